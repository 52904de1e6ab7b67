#include "material/flow.h"

#include <glib.h>
#include <math.h>

double sp_flow_round_section(double width, double height)
{
    return (G_PI / 4 - 1) * height * height + width * height;
}

double sp_flow_round_width(double section, double height)
{
    return section < G_PI / 4 * height * height ? sqrt(4 * section / G_PI)
                                                : section / height + (1 - G_PI / 4) * height;
}

double sp_flow_speed(double mass_flow, double density, double section)
{
    return mass_flow / density / section;
}

double sp_flow_steps_per_mm3(double steps, double volume_per_turn)
{
    return steps / (volume_per_turn * 1e9);
}

double sp_flow_slit_speed(sp_flow_curve mix, double gap, double land, double pressure)
{
    const double wall = pressure * gap / 2 / land;
    if (wall <= mix.yield_stress) {
        return 0;
    }
    const double n = 1 / mix.index;
    const double sheared = 1 - mix.yield_stress / wall;
    return gap / 2 * pow((wall - mix.yield_stress) / mix.consistency, n) * sheared / (n + 1) *
           (1 - sheared / (n + 2));
}

double sp_flow_share(sp_flow_line law, double fluidity)
{
    return fmax(0, law.slope * fluidity + law.offset);
}

double sp_flow_threshold(sp_flow_line law)
{
    return -law.offset / law.slope;
}

double sp_flow_fluidity(sp_flow_ageing mix, double age)
{
    return fmax(0, mix.fresh - mix.loss * age);
}

double sp_flow_age_at(sp_flow_ageing mix, double fluidity)
{
    if (mix.fresh <= fluidity) {
        return 0;
    }
    return mix.loss > 0 ? (mix.fresh - fluidity) / mix.loss : INFINITY;
}

double sp_flow_within_load(double mean, double peak, double share)
{
    const double off = 2 * share - 1;
    return fmax(0, peak - 3 * (peak - mean) * off * off);
}

double sp_flow_hopper_mean(double fluidity, double load)
{
    return sp_flow_share(SP_HOPPER_MEAN, fluidity) * load;
}

double sp_flow_hopper_peak(double fluidity, double load)
{
    return sp_flow_share(SP_HOPPER_PEAK, fluidity) * load;
}
