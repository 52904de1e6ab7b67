/* Where the partners of a team lay beads on each other's. */
#ifndef SP_PLAN_SEARCH_SEAMS_H
#define SP_PLAN_SEARCH_SEAMS_H

#include "sim/plan.h"

/* Fills the plan's seams from its jobs' toolpaths. */
void sp_seams_find(sp_plan *plan);

#endif
