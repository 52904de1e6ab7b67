/* Whether each position can find its place by the surveyed reflectors. */
#ifndef SP_PLAN_REFLECTORS_REFLECTORS_H
#define SP_PLAN_REFLECTORS_REFLECTORS_H

#include "sim/schedule.h"

/* Fills `sightings` and `proposals`, and adds findings. Does nothing if there is no reflector. */
void sp_reflectors_survey(sp_schedule *schedule);

#endif
