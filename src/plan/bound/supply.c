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

/* What a service point has at hand, and what it adds each second. */
typedef struct source {
    double stock, rate;
} source;

static source mixer_of(const sp_supply *supply)
{
    return (source){supply->hopper, supply->rate};
}

static source silo_of(const sp_supply *supply)
{
    return (source){supply->silo,
                    supply->refill > 0 ? supply->silo / sp_time_seconds(supply->refill) : INFINITY};
}

static sp_time time_for(const sp_scenario *scenario, source (*of)(const sp_supply *), double amount)
{
    double lacking = amount * SURE_SHARE;
    double rate = 0;
    for (size_t i = 0; i < scenario->supply_count; i++) {
        if (feeds_a_robot(scenario, &scenario->supplies[i])) {
            const source own = of(&scenario->supplies[i]);
            lacking -= own.stock;
            rate += own.rate;
        }
    }
    return lacking > 0 && rate > 0
               ? sp_time_from_seconds(fmin(lacking / rate, sp_time_seconds(SP_HORIZON)))
               : 0;
}

sp_time sp_bound_mixing(const sp_scenario *scenario, double volume)
{
    return time_for(scenario, mixer_of, volume);
}

sp_time sp_bound_refills(const sp_scenario *scenario, double mass)
{
    return time_for(scenario, silo_of, mass);
}
