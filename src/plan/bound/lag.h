/* A time round the clock between two stages, which may depend on the weather in it. */
#ifndef SP_PLAN_BOUND_LAG_H
#define SP_PLAN_BOUND_LAG_H

#include "model/curing.h"

/* Concrete matures, and then `time` passes. That may be negative, but the whole is not. */
typedef struct sp_lag {
    double maturity; /* in seconds at 20 C; 0 for a fixed lag */
    sp_time time;
} sp_lag;

/* For what may start `lead` before a wait for concrete is over. */
sp_lag sp_lag_of(const sp_scenario *scenario, sp_cure cure, sp_time lead);

/*
 * The earliest end of a lag that begins at a time. Seen `backward`, with times negated, it is the
 * latest beginning of one that ends then.
 */
sp_time sp_lag_pass(const struct sp_weather *weather, sp_lag lag, sp_time time, bool backward);

#endif
