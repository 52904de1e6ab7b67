/* Where robots get their concrete, in SI. */
#ifndef SP_MODEL_SUPPLY_H
#define SP_MODEL_SUPPLY_H

#include "base/clock.h"
#include "base/error.h"
#include "geometry/point.h"

/* A service point: a silo, a mixer, and a hose for each of its robots. */
typedef struct sp_supply {
    const char *id;
    sp_origin origin;
    sp_point at;
    double z;
    double hose;    /* INFINITY for no limit, as are the rate and the silo */
    double rate;    /* m³/s */
    double hopper;  /* m³ that the mixer may be ahead of the nozzles */
    double silo;    /* kg of concrete that a full one makes */
    double reorder; /* kg left at which a refill is ordered */
    sp_time refill; /* working time from the order to the delivery */
} sp_supply;

/* The hose runs straight in plan, then up or down to the level, then along the whole arm. */
static inline double sp_supply_hose_needed(const sp_supply *supply, sp_point at, double z,
                                           double reach)
{
    return sp_point_distance(supply->at, at) + fabs(z - supply->z) + reach;
}

#endif
