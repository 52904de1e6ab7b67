/* Whether a layer may start before the working period, or the weather, ends. */
#ifndef SP_SIM_SHIFT_H
#define SP_SIM_SHIFT_H

#include "sim/site.h"

/*
 * Whether the layer that a robot is about to start, every other layer under way, and the cleaning
 * after each are sure to end within the period, however the arms hold each other up.
 */
bool sp_shift_admits(const sp_site *site, size_t robot);

#endif
