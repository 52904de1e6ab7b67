/* Where an arm would pass through a wall that another position has printed higher. */
#ifndef SP_PLAN_SEARCH_CROSSINGS_H
#define SP_PLAN_SEARCH_CROSSINGS_H

#include "plan/layout/layout.h"
#include "sim/simulate.h"

/* For each shadow of the layout, the most by which the wall stands above the arm; else 0. */
const double *sp_crossings_find(const sp_layout *layout, const sp_plan *plan,
                                const sp_outcome *outcome, sp_arena *arena);

#endif
