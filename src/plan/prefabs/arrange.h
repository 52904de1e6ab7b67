/* The search for positions round which all of a level's prefabs find room. */
#ifndef SP_PLAN_PREFABS_ARRANGE_H
#define SP_PLAN_PREFABS_ARRANGE_H

#include "plan/prefabs/packing.h"

/* Whether the planner may add positions to the level. */
bool sp_arrange_may_add(const sp_yard *yard);

/* The best packing that was found, which may still leave prefabs without a place. */
sp_packing *sp_arrange(sp_yard *yard);

#endif
