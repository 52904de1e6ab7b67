#include "model/curing.h"

#include "base/text.h"
#include "model/gantry.h"
#include "model/weather.h"

static const sp_time LONGEST_WAIT = 3650 * SP_DAY;

const char *sp_gate_name(sp_gate gate)
{
    static const char *const names[SP_GATE_COUNT] = {"lift", "bear", "stand"};
    return names[gate];
}

sp_cure sp_curing_gate(const sp_scenario *scenario, sp_gate gate)
{
    const sp_curing *curing = &scenario->curing;
    if (gate == SP_GATE_STAND) {
        return sp_scenario_gantry(scenario) ? (sp_cure){0}
                                            : (sp_cure){curing->stand, curing->stand_strength};
    }
    return gate == SP_GATE_LIFT ? (sp_cure){curing->lift, curing->lift_strength}
                                : (sp_cure){curing->bear, curing->bear_strength};
}

double sp_curing_maturity(const sp_material *material, double strength)
{
    return material->at_28_days > 0
               ? sp_strength_code_age(material->at_28_days, sp_strength_cement(material->cement),
                                      strength)
               : sp_strength_table_age(material->strengths, material->strength_count, strength);
}

double sp_curing_strength(const sp_material *material, double maturity)
{
    if (material->at_28_days > 0 && maturity > 0) {
        return sp_strength_code_value(material->at_28_days, sp_strength_cement(material->cement),
                                      maturity);
    }
    sp_strength before = {0};
    for (size_t i = 0; i < material->strength_count; i++) {
        const sp_strength *row = &material->strengths[i];
        if (maturity < sp_time_seconds(row->age)) {
            return before.value + (row->value - before.value) *
                                      (maturity - sp_time_seconds(before.age)) /
                                      sp_time_seconds(row->age - before.age);
        }
        before = *row;
    }
    return before.value;
}

sp_time sp_curing_age(const sp_scenario *scenario, double strength)
{
    const sp_material *mix = &scenario->material;
    const double maturity = sp_curing_maturity(mix, strength);
    const sp_time age =
        sp_weather_varies(scenario->weather)
            ? sp_weather_matured(scenario->weather, 0, maturity)
            : sp_time_from_seconds(maturity /
                                   sp_maturity_rate(mix->activation, scenario->temperature));
    return age <= LONGEST_WAIT ? age : SP_NEVER;
}

sp_time sp_curing_end(const sp_scenario *scenario, sp_cure cure, sp_time laid)
{
    return cure.strength > 0 && sp_weather_varies(scenario->weather)
               ? sp_weather_matured(scenario->weather, laid,
                                    sp_curing_maturity(&scenario->material, cure.strength))
               : MIN(laid + cure.age, SP_NEVER);
}

sp_time sp_curing_opens(const sp_scenario *scenario, sp_gate gate, sp_time laid)
{
    return sp_curing_end(scenario, sp_curing_gate(scenario, gate), laid);
}

bool sp_curing_by_strength(const sp_scenario *scenario)
{
    bool found = false;
    for (sp_gate gate = 0; gate < SP_GATE_COUNT; gate++) {
        found |= sp_curing_gate(scenario, gate).strength > 0;
    }
    for (size_t i = 0; i < scenario->task_count; i++) {
        found |= scenario->tasks[i].wait_strength > 0;
    }
    return found;
}

bool sp_curing_varies(const sp_scenario *scenario)
{
    return sp_weather_varies(scenario->weather) && sp_curing_by_strength(scenario);
}

static bool check_wait(const sp_scenario *scenario, sp_origin origin, const char *id,
                       const char *name, double strength, sp_error **error)
{
    if (strength == 0 || sp_curing_age(scenario, strength) < SP_NEVER) {
        return true;
    }
    const double most = sp_curing_strength(&scenario->material, INFINITY);
    sp_error_add(error, SP_IMPOSSIBLE, origin, id,
                 "the mix %s the %s MPa that `%s` asks for: its curve ends at %s MPa",
                 strength > most ? "never reaches" : "takes over ten years to reach",
                 sp_text_number(strength / 1e6, 1).text, name, sp_text_number(most / 1e6, 1).text);
    return sp_error_remedy(error,
                           "Ask for less, use a stronger mix%s, or add the strengths of "
                           "older samples.",
                           strength > most ? "" : " or warmer weather");
}

bool sp_curing_check(const sp_scenario *scenario, sp_error **error)
{
    bool sound = true;
    for (sp_gate gate = 0; gate < SP_GATE_COUNT; gate++) {
        sound &= check_wait(scenario, scenario->curing.origin, NULL, sp_gate_name(gate),
                            sp_curing_gate(scenario, gate).strength, error);
    }
    for (size_t i = 0; i < scenario->task_count && sound; i++) {
        const sp_task *task = &scenario->tasks[i];
        sound = check_wait(scenario, task->origin, task->id, "wait", task->wait_strength, error);
    }
    return sound;
}
