/* Turns floors and lintels into prefabs, and lays out those that are to be nested. */
#ifndef SP_PLAN_PREFABS_RESOLVE_H
#define SP_PLAN_PREFABS_RESOLVE_H

#include "model/scenario.h"

/*
 * A scenario with no floor, no opening with a bearing and no prefab to nest, which the caller
 * frees. It is a share of `scenario` if that has none of them.
 *
 * Elements and positions keep their indices, and new ones follow. So the positions from
 * `scenario->position_count` on are the planner's. On a level with nested prefabs all positions
 * are fixed, and each lists all that it prints. Other levels are left as they were.
 */
sp_scenario *sp_prefabs_resolve(const sp_scenario *scenario, sp_error **error);

#endif
