/* Where an arm's joints slow the work. */
#ifndef SP_PLAN_SLOWING_H
#define SP_PLAN_SLOWING_H

#include "sim/plan.h"

/* Appends a note to an array of sp_finding if they cost the job a second or more. */
void sp_slowing_remark(const sp_plan *plan, const sp_job *job, GArray *findings);

#endif
