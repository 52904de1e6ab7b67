/* What stands on the site at a moment. */
#ifndef SP_STUDY_STANDING_H
#define SP_STUDY_STANDING_H

#include "sim/schedule.h"

/* For each job, the first layer that is not yet finished at `time`. The arena owns the array. */
const size_t *sp_standing_layers(const sp_schedule *schedule, sp_time time, sp_arena *arena);

/* Whether an element has left the place where it was printed, and whether it is in its own. */
bool sp_standing_is_taken(const sp_schedule *schedule, size_t element, sp_time time);
bool sp_standing_is_installed(const sp_schedule *schedule, size_t element, sp_time time);

/* How thick a floor unit is once it lies in its place. */
double sp_standing_unit_depth(const sp_scenario *scenario, const sp_element *unit);

#endif
