/* Judges whether each part stands while it is printed. It changes no time. */
#ifndef SP_PLAN_STABILITY_STABILITY_H
#define SP_PLAN_STABILITY_STABILITY_H

#include "sim/schedule.h"

/* Puts its warnings first among the findings. Only open rings need no <stability>. */
void sp_stability_survey(sp_schedule *schedule);

#endif
