/* What the shape of the parts says, wherever the robots stand. */
#ifndef SP_PLAN_BOUND_PARTS_H
#define SP_PLAN_BOUND_PARTS_H

#include "sim/plan.h"

/* For each element, a number of layers that lie straight on one another at some point. */
size_t *sp_bound_stacked_layers(const sp_plan *plan, sp_arena *arena);

/* A number of positions that a level's walls cannot do without. */
size_t sp_bound_fewest_stays(const sp_plan *plan, size_t level, double reach);

#endif
