/* How the plan's time for a part compares with that of the G-code that the part came from. */
#ifndef SP_PLAN_PROGRAMS_H
#define SP_PLAN_PROGRAMS_H

#include "sim/plan.h"

/* Appends a finding for each such part. */
void sp_programs_remark(const sp_plan *plan, GArray *findings);

#endif
