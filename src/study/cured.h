/* When concrete is old enough, whatever else the work on it must wait for. */
#ifndef SP_STUDY_CURED_H
#define SP_STUDY_CURED_H

#include "model/curing.h"
#include "sim/schedule.h"

/* For a level with all beneath it, and the waits of their tasks. -1 where nothing must cure. */
typedef struct sp_cured {
    sp_time bears;  /* its walls may take prefabs */
    sp_time stands; /* a robot may stand on what it carries */
} sp_cured;

/* One for each level. The arena owns them. */
const sp_cured *sp_cured_levels(const sp_schedule *schedule, sp_arena *arena);

/* When a robot may stand on a level, or -1. */
sp_time sp_cured_under(const sp_scenario *scenario, const sp_cured *levels, size_t level);

sp_time sp_cured_part(const sp_schedule *schedule, size_t element, sp_gate gate);

/* The end of a task's `wait`, or -1 if it has none. */
sp_time sp_cured_task(const sp_schedule *schedule, size_t task);

#endif
