/* Lays out the prefabs that are to be nested, and fixes the positions that print them. */
#ifndef SP_PLAN_PREFABS_NEST_H
#define SP_PLAN_PREFABS_NEST_H

#include "plan/prefabs/draft.h"

/* Walls are divided between the positions as for a nozzle of this speed. */
bool sp_nest_all(sp_draft *draft, double speed);

#endif
