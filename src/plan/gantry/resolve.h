/* Settles what a scenario leaves open about its gantry. */
#ifndef SP_PLAN_GANTRY_RESOLVE_H
#define SP_PLAN_GANTRY_RESOLVE_H

#include "model/gantry.h"

/*
 * As sp_prefabs_resolve, and the gantry has its size, direction and placements. `nested` says
 * whether prefabs were made or laid out. The caller frees the result.
 */
sp_scenario *sp_gantry_resolve(const sp_scenario *scenario, bool *nested, sp_error **error);

#endif
