/* What the service points let the arms lay. With none, nothing here holds an arm up. */
#ifndef SP_SIM_SUPPLY_H
#define SP_SIM_SUPPLY_H

#include "sim/site.h"

void sp_supply_prepare(sp_site *site);
void sp_supply_close(sp_site *site);

/* The refills, which the schedule's arena owns. */
const sp_delivery *sp_supply_deliveries(const sp_site *site, size_t *count);

/* A robot's setup or restart has ended. Its hopper was empty when that began, unless in use. */
void sp_supply_start(sp_site *site, size_t robot);

/*
 * Sets aside the concrete of an arm's layer in the silo, and returns when its body should start.
 * Ends the simulation if the silo can never hold so much.
 */
sp_time sp_supply_plan_layer(sp_site *site, size_t robot);

/* When the silo has the last layer that was set aside for a robot. */
sp_time sp_supply_stocked(const sp_site *site, size_t robot);

/* The end of the legs that an arm asks for at once: what the zones allow and the hopper can feed.
 */
size_t sp_supply_stretch_end(const sp_site *site, size_t robot, size_t leg);

/* Sets `fed` for each arm whose next stretch the hopper cannot feed yet, and wakes it then. */
void sp_supply_hold_arms(sp_site *site);

/* Takes from the hopper the stretch that an arm has begun. */
void sp_supply_draw(sp_site *site, size_t robot);

/* The most that the mixer will hold an arm up in what is left of its layer, once that opens. */
sp_time sp_supply_delay(const sp_site *site, size_t robot);

/*
 * Adds the mixer's delay to `rest`, the time of a restart, a layer and the cleaning. Ends the
 * simulation if that is why they fit in no working period.
 */
sp_time sp_supply_time_to_restart(sp_site *site, size_t robot, sp_time rest);

/* Whether two robots can hold each other up at one mixer. */
bool sp_supply_is_shared(const sp_site *site, size_t robot, size_t other);

/* Whether any other robot can. */
bool sp_supply_has_company(const sp_site *site, size_t robot);

#endif
