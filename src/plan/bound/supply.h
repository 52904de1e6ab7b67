/* The least working time in which the service points, all together, give some concrete. */
#ifndef SP_PLAN_BOUND_SUPPLY_H
#define SP_PLAN_BOUND_SUPPLY_H

#include "model/scenario.h"

/* From the first bead on, with every hopper full. */
sp_time sp_bound_mixing(const sp_scenario *scenario, double volume);

/* From the start, with every silo full. */
sp_time sp_bound_refills(const sp_scenario *scenario, double mass);

#endif
