/* Lays the beads of a quick band more slowly, so that the nozzle need not wait. */
#ifndef SP_TOOLPATH_PACE_H
#define SP_TOOLPATH_PACE_H

#include "toolpath/toolpath.h"

/* The same toolpath, unless the user chose to slow down. The arena owns what is new. */
sp_toolpath sp_pace_slow(const sp_scenario *scenario, sp_toolpath toolpath, sp_arena *arena);

/* The most time under a band's first layer, if no point comes sooner than `least`; 0 with none. */
sp_time sp_pace_longest_under(const sp_toolpath *toolpath, const sp_band *band, sp_time least);

/* The time of one of a band's layers with no wait, had it not been slowed. */
static inline sp_time sp_pace_unhindered(const sp_toolpath *toolpath, const sp_band *band)
{
    return sp_toolpath_time(toolpath, band->again, band->leave) - band->slowed;
}

#endif
