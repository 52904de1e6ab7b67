#include "model/rheology.h"

#include "base/text.h"

const char *const SP_REMEDY_NAMES[] = {"wait", "slow", "accelerate", NULL};

const sp_paste *sp_rheology_paste(const sp_material *mix)
{
    return mix->rheology && mix->rheology->paste.structuration > 0 ? &mix->rheology->paste : NULL;
}

sp_remedy sp_rheology_remedy(const sp_material *mix)
{
    return mix->rheology ? mix->rheology->remedy : SP_REMEDY_WAIT;
}

static sp_time time_of(double seconds)
{
    return sp_time_from_seconds(fmin(fmax(seconds, 0), sp_time_seconds(SP_HORIZON)));
}

void sp_rheology_narrow(sp_material *mix, const sp_process *process)
{
    const sp_paste *paste = sp_rheology_paste(mix);
    if (paste) {
        const sp_time least = time_of(sp_fresh_bears_after(*paste, process->layer_height));
        const sp_time most =
            time_of(sp_fresh_bonds_until(*paste, process->layer_height, process->speed));
        mix->min_layer_time = MAX(mix->rheology->given_min, least);
        mix->max_layer_time = MIN(mix->rheology->given_max, most);
    }
}

bool sp_rheology_check(const sp_scenario *scenario, sp_error **error)
{
    const sp_material *mix = &scenario->material;
    if (!mix->rheology || mix->min_layer_time <= mix->max_layer_time) {
        return true;
    }
    const bool given_min = mix->min_layer_time == mix->rheology->given_min;
    const bool given_max = mix->max_layer_time == mix->rheology->given_max;
    sp_error_add(error, SP_IMPOSSIBLE, mix->rheology->origin, NULL,
                 "the layer window is empty: its minimum of %s (%s) exceeds its maximum of %s (%s)",
                 sp_time_words(mix->min_layer_time).text,
                 given_min ? "min-layer-time" : "until a layer bears the next",
                 sp_time_words(mix->max_layer_time).text,
                 given_max ? "max-layer-time" : "while two layers still mix");
    return sp_error_remedy(error, "%s, or %s.",
                           given_min ? "Lower min-layer-time"
                                     : "Use thinner layers or a higher yield-stress",
                           given_max ? "raise max-layer-time" : "print faster");
}

sp_time sp_rheology_least(const sp_scenario *scenario, bool dosed)
{
    const sp_material *mix = &scenario->material;
    return dosed ? time_of(sp_time_seconds(mix->min_layer_time) / mix->rheology->factor)
                 : mix->min_layer_time;
}

sp_time sp_rheology_most(const sp_scenario *scenario, bool dosed, double speed)
{
    const sp_material *mix = &scenario->material;
    const sp_paste *paste = sp_rheology_paste(mix);
    sp_time most = mix->max_layer_time;
    if (paste) {
        const double bonds = sp_fresh_bonds_until(*paste, scenario->process.layer_height, speed);
        most = MIN(most, time_of(bonds));
    }
    return dosed ? time_of(sp_time_seconds(most) / mix->rheology->factor) : most;
}

sp_bearing sp_rheology_bearing(const sp_scenario *scenario, bool dosed)
{
    const sp_paste *paste = sp_rheology_paste(&scenario->material);
    if (!paste) {
        return (sp_bearing){0, 0};
    }
    const double rate = paste->structuration * (dosed ? scenario->material.rheology->factor : 1);
    const sp_paste weak = {.density = paste->density, .structuration = rate};
    return (sp_bearing){sp_fresh_bears_after(weak, scenario->process.layer_height),
                        paste->yield_stress / rate};
}

sp_time sp_rheology_pace(const sp_scenario *scenario, bool dosed, size_t count)
{
    const sp_time least = sp_rheology_least(scenario, dosed);
    const sp_bearing bearing = sp_rheology_bearing(scenario, dosed);
    const sp_time even = count > 0 ? time_of(bearing.toll - bearing.head_start / (double)count) : 0;
    return MAX(least, even);
}

sp_time sp_burden_interval(const sp_scenario *scenario, sp_burden burden)
{
    sp_time least = sp_rheology_least(scenario, burden.dosed);
    for (size_t kind = 0; kind < 2; kind++) {
        if (isfinite(burden.reserve[kind])) {
            const sp_time needed =
                time_of(sp_rheology_bearing(scenario, kind).toll - burden.reserve[kind]);
            least = MAX(least, needed);
        }
    }
    return least;
}

sp_burden sp_burden_add(const sp_scenario *scenario, sp_burden burden, sp_time interval, bool dosed)
{
    sp_burden next = SP_NO_BURDEN;
    for (size_t kind = 0; kind < 2 && interval != SP_NEVER; kind++) {
        if (isfinite(burden.reserve[kind])) {
            next.reserve[kind] = burden.reserve[kind] + sp_time_seconds(interval) -
                                 sp_rheology_bearing(scenario, kind).toll;
        }
    }
    next.dosed = dosed;
    next.reserve[dosed] =
        fmin(next.reserve[dosed], sp_rheology_bearing(scenario, dosed).head_start);
    return next;
}
