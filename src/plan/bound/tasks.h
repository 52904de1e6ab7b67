/* Tasks, crews and cranes in the relaxation. */
#ifndef SP_PLAN_BOUND_TASKS_H
#define SP_PLAN_BOUND_TASKS_H

#include "plan/bound/relaxation.h"

/*
 * Fills an empty relaxation with the pools of cranes and crews, and makes task i its stage i. Of
 * what a task waits for, only other tasks are linked.
 */
void sp_bound_add_tasks(sp_relaxation *relaxation, const sp_scenario *scenario);

/* More work for those pools. `crane` is SP_NONE where several could do it. */
void sp_bound_load_crane(sp_relaxation *relaxation, const sp_scenario *scenario, size_t stage,
                         size_t crane, sp_time time);
void sp_bound_load_crews(sp_relaxation *relaxation, const sp_scenario *scenario, size_t stage,
                         const sp_crew_use *uses, size_t use_count, sp_time time);

/*
 * A bound on the latest end of a task plus its tail. `release` and `tail` have a time for each
 * task, or are NULL.
 */
sp_bound sp_bound_tasks(const sp_scenario *scenario, const sp_time *release, const sp_time *tail);

#endif
