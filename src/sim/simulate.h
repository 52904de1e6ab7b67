/* Runs a plan by the rules of the site. */
#ifndef SP_SIM_SIMULATE_H
#define SP_SIM_SIMULATE_H

#include "sim/schedule.h"

/* Takes the plan over, even on failure. */
sp_schedule *sp_schedule_make(sp_plan *plan, sp_error **error);

#endif
