#include "model/pump.h"

#include "base/text.h"

/* The range of <process speed>. */
static const double SLOWEST = 0.001, FASTEST = 20;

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
        return (sp_speeds){.most = INFINITY};
    }
    const double density = scenario->material.density;
    const double section = sp_process_section(&scenario->process);
    const double pumped = sp_flow_speed(pump->most_flow, density, section);
    const double pressed = pump->nozzle ? nozzle_speed(pump->nozzle, section) : INFINITY;
    const sp_hopper *hopper = pump->hopper;
    const double screwed =
        hopper ? sp_flow_speed(hopper->load * sp_flow_share(hopper->mean, hopper->mix.fresh),
                               density, section)
               : INFINITY;
    return (sp_speeds){sp_flow_speed(pump->least_flow, density, section),
                       fmin(pumped, fmin(pressed, screwed)), pressed < fmin(pumped, screwed),
                       screwed < pumped && screwed <= pressed};
}

bool sp_speeds_exist(sp_speeds speeds)
{
    return fmax(speeds.least, SLOWEST) <= fmin(speeds.most, FASTEST);
}

static bool refuse_nozzle(const sp_nozzle *nozzle, sp_error **error)
{
    sp_error_add(
        error, SP_IMPOSSIBLE, nozzle->origin, "nozzle",
        "nothing flows under it: the mix yields only above %s Pa of pressure",
        sp_text_number(2 * nozzle->curve.yield_stress * nozzle->land / nozzle->gap, 0).text);
    return sp_error_remedy(error, "Raise the pressure or the gap, or shorten the land.");
}

static bool refuse_hopper(const sp_hopper *hopper, sp_error **error)
{
    sp_error_add(error, SP_IMPOSSIBLE, hopper->origin, "hopper",
                 "nothing flows from it: the mix needs a fluidity of more than %s mm",
                 sp_text_number(1000 * sp_flow_threshold(hopper->mean), 1).text);
    return sp_error_remedy(error, "Use a more fluid mix, or fit the law to your extruder.");
}

static bool refuse_speeds(sp_origin origin, const char *name, sp_speeds speeds, sp_error **error)
{
    if (speeds.least > speeds.most) {
        sp_error_add(error, SP_IMPOSSIBLE, origin, name,
                     "no speed lays the bead: the pump's least flow needs %s mm/s, and the %s "
                     "allows %s mm/s",
                     sp_text_number(1000 * speeds.least, 1).text, name,
                     sp_text_number(1000 * speeds.most, 1).text);
        return sp_error_remedy(error, "Lower flow-min, or let more through the %s.", name);
    }
    sp_error_add(error, SP_IMPOSSIBLE, origin, name, "its flow lays the bead at %s",
                 speeds.most < SLOWEST ? "less than 1 mm/s" : "more than 20 m/s");
    return sp_error_remedy(error, "Check its units, and the size of the bead.");
}

bool sp_pump_check(const sp_scenario *scenario, sp_error **error)
{
    const sp_pump *pump = scenario->material.pump;
    const sp_speeds speeds = sp_pump_speeds(scenario);
    if (!pump || sp_speeds_exist(speeds)) {
        return true;
    }
    if (speeds.by_nozzle && speeds.least <= FASTEST) {
        return speeds.most == 0 ? refuse_nozzle(pump->nozzle, error)
                                : refuse_speeds(pump->nozzle->origin, "nozzle", speeds, error);
    }
    if (speeds.by_hopper && speeds.least <= FASTEST) {
        return speeds.most == 0 ? refuse_hopper(pump->hopper, error)
                                : refuse_speeds(pump->hopper->origin, "hopper", speeds, error);
    }
    return refuse_speeds(pump->origin, "pump", (sp_speeds){.most = speeds.most}, error);
}
