#include "plan/bound/supply.h"

/* Allows for rounding in the lengths of beads. */
static const double SURE_SHARE = 1 - 1e-5;

static bool feeds_a_robot(const sp_scenario *scenario, const sp_supply *supply)
{
    bool found = false;
    for (size_t i = 0; i < scenario->robot_count; i++) {
        found |= scenario->robots[i].supply == supply;
    }
    return found;
}

static sp_time time_for(double amount, double in_stock, double rate)
{
    const double lacking = amount * SURE_SHARE - in_stock;
    return lacking > 0 && rate > 0
               ? sp_time_from_seconds(fmin(lacking / rate, sp_time_seconds(SP_HORIZON)))
               : 0;
}

sp_time sp_bound_mixing(const sp_scenario *scenario, double volume)
{
    double in_stock = 0;
    double rate = 0;
    for (size_t i = 0; i < scenario->supply_count; i++) {
        const sp_supply *supply = &scenario->supplies[i];
        if (feeds_a_robot(scenario, supply)) {
            in_stock += supply->hopper;
            rate += supply->rate;
        }
    }
    return time_for(volume, in_stock, rate);
}

sp_time sp_bound_refills(const sp_scenario *scenario, double mass)
{
    double in_stock = 0;
    double rate = 0;
    for (size_t i = 0; i < scenario->supply_count; i++) {
        const sp_supply *supply = &scenario->supplies[i];
        if (feeds_a_robot(scenario, supply)) {
            in_stock += supply->silo;
            rate += supply->refill > 0 ? supply->silo / sp_time_seconds(supply->refill) : INFINITY;
        }
    }
    return time_for(mass, in_stock, rate);
}
