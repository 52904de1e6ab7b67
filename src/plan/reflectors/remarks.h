/* What the user is told of the sightings. */
#ifndef SP_PLAN_REFLECTORS_REMARKS_H
#define SP_PLAN_REFLECTORS_REMARKS_H

#include "sim/schedule.h"

/* Adds warnings to the schedule's findings, after those that it has. */
void sp_reflectors_remark(sp_schedule *schedule);

#endif
