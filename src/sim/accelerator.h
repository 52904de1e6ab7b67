/* Which layers get accelerator. It follows from the plan, so that a crew can know beforehand. */
#ifndef SP_SIM_ACCELERATOR_H
#define SP_SIM_ACCELERATOR_H

#include "sim/schedule.h"

/*
 * For each of `count` layers. `paces` are their times with no wait, and `bare` is the longest that
 * the plan leaves each of them uncovered.
 */
const bool *sp_accelerator_layers(const sp_scenario *scenario, const sp_time *paces,
                                  const sp_time *bare, size_t count, sp_arena *arena);

/* The accelerator in a layer, in m³. */
double sp_accelerator_volume(const sp_schedule *schedule, const sp_layer *layer);

#endif
