/* Which layers get accelerator. It follows from the plan, so that a crew can know beforehand. */
#ifndef SP_SIM_ACCELERATOR_H
#define SP_SIM_ACCELERATOR_H

#include "sim/schedule.h"

/* For each of `count` layers, whose times with no wait are `paces`. NULL unless the user doses. */
const bool *sp_accelerator_layers(const sp_scenario *scenario, const sp_time *paces, size_t count,
                                  sp_arena *arena);

/* The accelerator in a layer, in m³. */
double sp_accelerator_volume(const sp_schedule *schedule, const sp_layer *layer);

#endif
