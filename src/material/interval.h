/* Whether a pump can lay layers of different lengths in equal times, after Carneau and others. */
#ifndef SP_MATERIAL_INTERVAL_H
#define SP_MATERIAL_INTERVAL_H

/* Omega, from the range of speeds and of the layers' lengths. Above 1, one interval serves all. */
static inline double sp_interval_omega(double slowest, double fastest, double shortest,
                                       double longest)
{
    return fastest / slowest * shortest / longest;
}

/* Omega prime, where the interval may vary within a window. */
static inline double sp_interval_omega_prime(double omega, double soonest, double latest)
{
    return omega * latest / soonest;
}

#endif
