/* What the user should know of a schedule. */
#ifndef SP_SIM_REMARKS_H
#define SP_SIM_REMARKS_H

#include "sim/schedule.h"

/* Lists the findings of the scenario and the plan, and those that the simulation shows. */
void sp_remarks_conclude(sp_schedule *schedule);

#endif
