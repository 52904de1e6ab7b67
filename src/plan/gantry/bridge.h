/* A gantry's bridge spans its whole workspace, so it passes over what other sittings have left. */
#ifndef SP_PLAN_GANTRY_BRIDGE_H
#define SP_PLAN_GANTRY_BRIDGE_H

#include "sim/simulate.h"

/* The centimetres that a gantry's nozzle-length lacks, summed over the jobs. 0 for robots. */
size_t sp_gantry_bridge_lack(const sp_plan *plan, const sp_outcome *outcome);

/* Fails if the bridge would strike something. With no nozzle-length, it notes the one needed. */
bool sp_gantry_check_bridge(sp_schedule *schedule, sp_error **error);

#endif
