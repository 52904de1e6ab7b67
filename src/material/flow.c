#include "material/flow.h"

#include <glib.h>
#include <math.h>

double sp_flow_round_section(double width, double height)
{
    return (G_PI / 4 - 1) * height * height + width * height;
}

double sp_flow_speed(double mass_flow, double density, double section)
{
    return mass_flow / density / section;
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

double sp_flow_hopper_mean(double fluidity, double load)
{
    return fmax(0, 0.268 * fluidity - 0.035) * load;
}

double sp_flow_hopper_peak(double fluidity, double load)
{
    return fmax(0, 0.314 * fluidity - 0.041) * load;
}
