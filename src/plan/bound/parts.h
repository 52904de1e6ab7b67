/* What the shape of the parts says, wherever the robots stand. */
#ifndef SP_PLAN_BOUND_PARTS_H
#define SP_PLAN_BOUND_PARTS_H

#include "sim/plan.h"

typedef struct sp_part_bound {
    size_t layers; /* so many lie straight on one another at some point */
    sp_time work;  /* the least that robots take to lay its beads and wait for its steel */
} sp_part_bound;

/* One for each element. */
sp_part_bound *sp_bound_parts(const sp_plan *plan, sp_arena *arena);

/* A number of positions that a level's walls cannot do without. */
size_t sp_bound_fewest_stays(const sp_plan *plan, size_t level, double reach);

#endif
