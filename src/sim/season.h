/* What the user should know of the weather over a plan's dates. */
#ifndef SP_SIM_SEASON_H
#define SP_SIM_SEASON_H

#include "sim/schedule.h"

/* Warns where the plan leaves a series, or the temperatures at which maturity is trusted. */
void sp_season_remark(const sp_schedule *schedule, GArray *findings);

#endif
