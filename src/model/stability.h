/* What the fresh mix bears while a part rises, in SI. */
#ifndef SP_MODEL_STABILITY_H
#define SP_MODEL_STABILITY_H

/* Each line is one check, which is left out where its first value is 0. */
typedef struct sp_stability {
    double strength, hardening; /* as it is laid; its rise in a second, as a share of that */
    double modulus, stiffening, poisson; /* likewise */
    double cohesion, friction;           /* friction in radians */
} sp_stability;

#endif
