/* Gates that are given as strengths. */
#ifndef SP_MODEL_CURING_H
#define SP_MODEL_CURING_H

#include "model/scenario.h"

/* The seconds at 20 C in which the mix reaches a strength, or INFINITY. */
double sp_curing_maturity(const sp_material *material, double strength);

/* The same in the scenario's weather; SP_NEVER where that is over ten years. */
sp_time sp_curing_age(const sp_scenario *scenario, double strength);

/* Fails where a gate's strength is never reached. */
bool sp_curing_check(const sp_scenario *scenario, sp_error **error);

#endif
