/* The tasks that brace tall walls, and free them again. */
#ifndef SP_PLAN_BRACING_H
#define SP_PLAN_BRACING_H

#include "model/scenario.h"

/*
 * The scenario with those tasks that it does not have yet, after its own. Its floors must be
 * divided. The caller frees it.
 */
sp_scenario *sp_bracing_resolve(const sp_scenario *scenario);

#endif
