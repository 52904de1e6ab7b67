/* Makes the choices that a scenario leaves open. */
#ifndef SP_PLAN_PLANNER_H
#define SP_PLAN_PLANNER_H

#include "sim/plan.h"

/* The caller frees the plan with sp_plan_free. */
sp_plan *sp_plan_make(const sp_scenario *scenario, sp_error **error);

#endif
