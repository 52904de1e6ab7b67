/* A load crosses above the arms at work, but must go up and come down where none of them sweeps. */
#ifndef SP_SIM_LANDING_H
#define SP_SIM_LANDING_H

#include "sim/cargo.h"

/* What is learnt of where prefabs land. A `lasting` one serves many simulations of one plan. */
struct sp_landing *sp_landing_new(const sp_plan *plan, bool lasting, sp_arena *arena);

/* It keeps the site's own, if it has one. */
void sp_landing_prepare(sp_site *site);

/* Whether no arm can be at work over either end of a lift that starts now. */
bool sp_landing_is_clear(const sp_site *site, sp_cargo cargo, size_t crane, sp_time duration);

/* For a lift that is clear: the later of `since` and the last arm there that folded after `due`. */
sp_reason sp_landing_clear_since(const sp_site *site, sp_cargo cargo, size_t crane, sp_time due,
                                 sp_reason since);

/* The later of `reason` and the moment from which a robot's setup ends after all loads near it. */
sp_reason sp_landing_allows_setup(const sp_site *site, size_t robot, sp_reason reason);

#endif
