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

/* Suiker's fit for the height at which a free wall buckles, in bending lengths. */
static const double FIT_BASE = 1.98635;
static const double FIT_GAIN = 0.996;
static const double FIT_POWER = 0.793;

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
           (FIT_BASE + FIT_GAIN * pow(sp_fresh_stiffening_rate(wall, rise), FIT_POWER));
}

double sp_fresh_collapse_height(double strength, double hardening, double density, double rise)
{
    const double at_once = strength / (density * GRAVITY);
    const double gain = at_once * hardening / rise;
    return gain < 1 ? at_once / (1 - gain) : INFINITY;
}

double sp_fresh_buckling_rise(sp_free_wall wall, double height)
{
    const double length = bending_length(wall);
    const double excess = height / length - FIT_BASE;
    return excess > 0 ? wall.stiffening * length / pow(excess / FIT_GAIN, 1 / FIT_POWER) : INFINITY;
}

double sp_fresh_collapse_rise(double strength, double hardening, double density, double height)
{
    const double excess = density * GRAVITY * height / strength - 1;
    return excess > 0 ? hardening * height / excess : INFINITY;
}
