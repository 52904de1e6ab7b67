/* Tower cranes whose jibs could meet. */
#ifndef SP_SIM_AIRSPACE_H
#define SP_SIM_AIRSPACE_H

#include "sim/cargo.h"

/* The sector, of at most half a turn, that a jib passes over in one lift. */
typedef struct sp_jib_sweep {
    sp_point mast;
    double length;
    sp_point sides[2]; /* unit vectors; the second is to the left of the first */
} sp_jib_sweep;

/* A jib ends at the chart's last radius, or with none at the farther end of the lift. */
sp_jib_sweep sp_airspace_sweep(const sp_crane *crane, sp_segment ends);

/* Sectors that touch meet. */
bool sp_airspace_meet(const sp_jib_sweep *a, const sp_jib_sweep *b);

/* Whether no lift that is under way meets this one. */
bool sp_airspace_is_clear(const sp_site *site, size_t crane, sp_segment ends);

/* For a free crane with clear airspace: since when both have been so. */
sp_reason sp_airspace_clear_since(const sp_site *site, size_t crane, sp_segment ends);

#endif
