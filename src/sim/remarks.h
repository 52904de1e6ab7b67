/* What the user should know of a schedule. */
#ifndef SP_SIM_REMARKS_H
#define SP_SIM_REMARKS_H

#include "sim/schedule.h"

/* Lists the findings of the scenario and the plan, `found` (of sp_finding), and what else it sees.
 */
void sp_remarks_conclude(sp_schedule *schedule, const GArray *found);

#endif
