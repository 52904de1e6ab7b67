/* Strength by age, and age by temperature. */
#ifndef SP_MATERIAL_STRENGTH_H
#define SP_MATERIAL_STRENGTH_H

#include "base/clock.h"

/* In kelvins: the temperature of a strength curve, and those between which maturity is trusted. */
#define SP_MATURITY_REFERENCE 293.15
#define SP_MATURITY_COLDEST 273.15
#define SP_MATURITY_WARMEST 313.15

/* In kelvins, where the user gives none. */
#define SP_MATURITY_ACTIVATION 5000.0

/* The range of a fitted coefficient s. */
#define SP_CEMENT_LEAST 0.01
#define SP_CEMENT_MOST 2.0

/* The EN 1992 curve is not trusted for younger concrete. */
#define SP_CODE_CURVE_YOUNGEST (3 * SP_DAY)

typedef struct sp_strength {
    sp_time age;
    double value; /* Pa */
} sp_strength;

/* How much an hour at a temperature counts, in hours at the reference. Both are in kelvins. */
double sp_maturity_rate(double activation, double temperature);

/*
 * The seconds at the reference temperature until a strength is reached, or INFINITY. A table is by
 * rising age, starts from nothing, is linear between rows and stays level after the last.
 */
double sp_strength_table_age(const sp_strength *rows, size_t count, double strength);
double sp_strength_code_age(double at_28_days, double cement, double strength);

/* The EN 1992 curve, whose `cement` is its coefficient s. An infinite age gives its limit. */
double sp_strength_code_value(double at_28_days, double cement, double seconds);

/* That coefficient for the class "R", "N" or "S", in either case, or as a number. Else 0. */
double sp_strength_cement(const char *class_name);

/* The 3D STAR project's mix. */
const sp_strength *sp_strength_3d_star(size_t *count);

#endif
