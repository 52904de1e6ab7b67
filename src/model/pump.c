#include "model/pump.h"

#include "base/text.h"

double sp_process_section(const sp_process *process)
{
    return process->round_bead ? sp_flow_round_section(process->bead_width, process->layer_height)
                               : process->bead_width * process->layer_height;
}

double sp_pump_bead_width(const sp_scenario *scenario, double flow)
{
    const sp_process *process = &scenario->process;
    const double section = flow / scenario->material.density / process->speed;
    return process->round_bead ? sp_flow_round_width(section, process->layer_height)
                               : section / process->layer_height;
}

/* A nozzle that outruns the mix in its slit tears the bead. The slit must also fill the bead. */
static double nozzle_speed(const sp_nozzle *nozzle, double section)
{
    const double slit = G_PI * nozzle->diameter * nozzle->gap;
    return sp_flow_slit_speed(nozzle->curve, nozzle->gap, nozzle->land, nozzle->pressure) *
           fmin(1, slit / section);
}

sp_speeds sp_pump_speeds(const sp_scenario *scenario)
{
    const sp_pump *pump = scenario->material.pump;
    if (!pump) {
        return (sp_speeds){0, INFINITY, false};
    }
    const double density = scenario->material.density;
    const double section = sp_process_section(&scenario->process);
    const double pumped = sp_flow_speed(pump->most_flow, density, section);
    const double pressed = pump->nozzle ? nozzle_speed(pump->nozzle, section) : INFINITY;
    return (sp_speeds){sp_flow_speed(pump->least_flow, density, section), fmin(pumped, pressed),
                       pressed < pumped};
}

bool sp_pump_check(const sp_scenario *scenario, sp_error **error)
{
    const sp_pump *pump = scenario->material.pump;
    const sp_speeds speeds = sp_pump_speeds(scenario);
    if (speeds.by_nozzle && speeds.most == 0) {
        const sp_nozzle *nozzle = pump->nozzle;
        sp_error_add(
            error, SP_IMPOSSIBLE, nozzle->origin, "nozzle",
            "nothing flows under it: the mix yields only above %s Pa of pressure",
            sp_text_number(2 * nozzle->curve.yield_stress * nozzle->land / nozzle->gap, 0).text);
        return sp_error_remedy(error, "Raise the pressure or the gap, or shorten the land.");
    }
    if (speeds.by_nozzle && speeds.least > speeds.most) {
        sp_error_add(error, SP_IMPOSSIBLE, pump->nozzle->origin, "nozzle",
                     "no speed lays the bead: the pump's least flow needs %s mm/s, and the flow "
                     "under the nozzle allows %s mm/s",
                     sp_text_number(1000 * speeds.least, 1).text,
                     sp_text_number(1000 * speeds.most, 1).text);
        return sp_error_remedy(error, "Raise the pressure or the gap, or lower flow-min.");
    }
    const sp_hopper *hopper = pump ? pump->hopper : NULL;
    if (hopper && sp_flow_share(hopper->mean, hopper->mix.fresh) == 0) {
        sp_error_add(error, SP_IMPOSSIBLE, hopper->origin, "hopper",
                     "nothing flows from it: the mix needs a fluidity of more than %s mm",
                     sp_text_number(1000 * sp_flow_threshold(hopper->mean), 1).text);
        return sp_error_remedy(error, "Use a more fluid mix, or fit the law to your extruder.");
    }
    return true;
}
