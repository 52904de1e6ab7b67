/* Whether the cranes can lift the prefabs. */
#ifndef SP_PLAN_LOADS_H
#define SP_PLAN_LOADS_H

#include "sim/plan.h"

/* Reads only the plan's quantities and lifting. Names every prefab that is too heavy or too far. */
bool sp_loads_check(const sp_plan *plan, sp_error **error);

#endif
