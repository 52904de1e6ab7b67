#include "material/fresh.h"

#include <glib.h>
#include <math.h>

static const double GRAVITY = 9.81;

double sp_fresh_bears_after(sp_paste paste, double height)
{
    return fmax(0, paste.density * GRAVITY * height / sqrt(3) - paste.yield_stress) /
           paste.structuration;
}

double sp_fresh_bonds_until(sp_paste paste, double layer_height, double speed)
{
    return hypot(paste.density * GRAVITY * layer_height / sqrt(12),
                 2 * paste.viscosity * speed / layer_height) /
           paste.structuration;
}

double sp_fresh_cohesion_ratio(double cohesion, double density, double layer_height)
{
    return cohesion / (density * GRAVITY * layer_height);
}

double sp_fresh_overhang(double cohesion_ratio, double friction)
{
    return cohesion_ratio > 1 ? G_PI_2 : friction + asin(cohesion_ratio * cos(friction));
}

static double bending_length(sp_free_wall wall)
{
    return cbrt(wall.modulus * wall.thickness * wall.thickness /
                (12 * (1 - wall.poisson * wall.poisson) * wall.density * GRAVITY));
}

double sp_fresh_stiffening_rate(sp_free_wall wall, double rise)
{
    return wall.stiffening * bending_length(wall) / rise;
}

double sp_fresh_buckling_height(sp_free_wall wall, double rise)
{
    return bending_length(wall) *
           (1.98635 + 0.996 * pow(sp_fresh_stiffening_rate(wall, rise), 0.793));
}

double sp_fresh_collapse_height(double strength, double hardening, double density, double rise)
{
    const double at_once = strength / (density * GRAVITY);
    const double gain = at_once * hardening / rise;
    return gain < 1 ? at_once / (1 - gain) : INFINITY;
}
