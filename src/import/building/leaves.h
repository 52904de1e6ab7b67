/* From the cuts through one wall, band above band, to its centre lines, openings and beads. */
#ifndef SP_IMPORT_BUILDING_LEAVES_H
#define SP_IMPORT_BUILDING_LEAVES_H

#include "import/building/house.h"

/* A wall's own axes in plan: x runs along its longest face, and y across. */
typedef struct sp_wall_axes {
    sp_point origin, along;
} sp_wall_axes;

typedef struct sp_wall_band {
    double from, to; /* above the level */
    sp_region *cut;
} sp_wall_band;

/* The region must not be empty. */
sp_wall_axes sp_wall_axes_of(const sp_region *region);
sp_point sp_wall_axes_point(sp_wall_axes axes, double x, double y);
sp_box sp_wall_axes_box(sp_wall_axes axes, const sp_region *region);

/* Appends to `paths` (of sp_house_path), and returns the volume that is too thin to print. */
double sp_leaves_make(const sp_house *house, sp_wall_axes axes, const GArray *bands, GArray *paths);

#endif
