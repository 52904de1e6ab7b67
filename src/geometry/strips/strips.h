/* The strips of even thickness that a region is made of, as walls in plan are. */
#ifndef SP_GEOMETRY_STRIPS_STRIPS_H
#define SP_GEOMETRY_STRIPS_STRIPS_H

#include "geometry/region/region.h"

typedef struct sp_strip {
    sp_curve centre; /* of lines */
    double thickness;
} sp_strip;

/*
 * Appends to `strips` (of sp_strip) those between two thicknesses. They do not overlap: equal ones
 * turn corners and pass junctions as one, and any other ends at the face that it meets. They may
 * leave some of the region uncovered. The arena owns their curves.
 */
void sp_strips_find(const sp_region *region, double thinnest, double thickest, sp_arena *arena,
                    GArray *strips);

/* What strips leave of a region. */
sp_region *sp_strips_rest(const sp_region *region, const sp_strip *strips, size_t count);

#endif
