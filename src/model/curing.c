#include "model/curing.h"

#include "base/text.h"

static const sp_time LONGEST_WAIT = 3650 * SP_DAY;

double sp_curing_maturity(const sp_material *material, double strength)
{
    return material->at_28_days > 0
               ? sp_strength_code_age(material->at_28_days, sp_strength_cement(material->cement),
                                      strength)
               : sp_strength_table_age(material->strengths, material->strength_count, strength);
}

sp_time sp_curing_age(const sp_scenario *scenario, double strength)
{
    const double seconds = sp_curing_maturity(&scenario->material, strength) /
                           sp_maturity_rate(scenario->material.activation, scenario->temperature);
    return seconds <= sp_time_seconds(LONGEST_WAIT) ? sp_time_from_seconds(seconds) : SP_NEVER;
}

static bool check_gate(const sp_scenario *scenario, const char *name, double strength,
                       sp_error **error)
{
    if (strength == 0 || sp_curing_age(scenario, strength) < SP_NEVER) {
        return true;
    }
    const sp_material *mix = &scenario->material;
    const double most =
        mix->at_28_days > 0
            ? sp_strength_code_value(mix->at_28_days, sp_strength_cement(mix->cement), INFINITY)
            : mix->strengths[mix->strength_count - 1].value;
    sp_error_add(error, SP_IMPOSSIBLE, scenario->curing.origin, NULL,
                 "the mix %s the %s MPa that `%s` asks for: its curve ends at %s MPa",
                 strength > most ? "never reaches" : "takes over ten years to reach",
                 sp_text_number(strength / 1e6, 1).text, name, sp_text_number(most / 1e6, 1).text);
    return sp_error_remedy(error, "Ask for less, use a stronger mix or warmer weather, or add "
                                  "the strengths of older samples.");
}

bool sp_curing_check(const sp_scenario *scenario, sp_error **error)
{
    const sp_curing *curing = &scenario->curing;
    bool sound = check_gate(scenario, "lift", curing->lift_strength, error);
    sound &= check_gate(scenario, "bear", curing->bear_strength, error);
    sound &= check_gate(scenario, "stand", curing->stand_strength, error);
    return sound;
}
