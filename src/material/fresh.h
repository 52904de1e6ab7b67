/* What fresh concrete bears. All values are in SI. docs/material.md gives the sources. */
#ifndef SP_MATERIAL_FRESH_H
#define SP_MATERIAL_FRESH_H

typedef struct sp_paste {
    double density;
    double yield_stress;  /* as it is laid */
    double structuration; /* its rise, in Pa/s */
    double viscosity;
} sp_paste;

/* The time until a layer bears a height of concrete; 0 if it does at once. */
double sp_fresh_bears_after(sp_paste paste, double height);

/* The time after which the next layer no longer mixes with it. */
double sp_fresh_bonds_until(sp_paste paste, double layer_height, double speed);

/* Cohesion over the weight of one layer: the most that a level layer steps out, over its height. */
double sp_fresh_cohesion_ratio(double cohesion, double density, double layer_height);

/* The greatest tilt of a layer, in radians. */
double sp_fresh_overhang(double cohesion_ratio, double friction);

typedef struct sp_free_wall {
    double thickness, density, poisson;
    double modulus;    /* as it is laid */
    double stiffening; /* its rise in a second, as a share of that */
} sp_free_wall;

/* The fit for buckling is made up to this rate of stiffening. */
#define SP_BUCKLING_FITTED 2.0

/* Suiker's rate of stiffening, which has no unit, for a wall that rises at `rise` m/s. */
double sp_fresh_stiffening_rate(sp_free_wall wall, double rise);
double sp_fresh_buckling_height(sp_free_wall wall, double rise);

/* `hardening` is the rise of `strength` in a second, as a share. INFINITY where it never fails. */
double sp_fresh_collapse_height(double strength, double hardening, double density, double rise);

/* The quickest rise at which a wall gets to a height: INFINITY if any will do, 0 if none. */
double sp_fresh_buckling_rise(sp_free_wall wall, double height);
double sp_fresh_collapse_rise(double strength, double hardening, double density, double height);

#endif
