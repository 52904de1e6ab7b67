/* Equal layers that nothing can disturb follow at an even pace, and so need only one event. */
#ifndef SP_SIM_LEAP_H
#define SP_SIM_LEAP_H

#include "sim/site.h"

/* Whether no arm can meet another, and the concrete sets no pace but `min-layer-time`. */
bool sp_leap_is_possible(const sp_site *site);

/*
 * For an arm that has just ended a layer, and has the next of that band at hand: runs as many as
 * it can, and returns whether it ran any. It ends as if it were running the body of the last.
 */
bool sp_leap(sp_site *site, size_t robot);

#endif
