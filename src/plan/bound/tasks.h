/* Tasks and crews in the relaxation. */
#ifndef SP_PLAN_BOUND_TASKS_H
#define SP_PLAN_BOUND_TASKS_H

#include "plan/bound/relaxation.h"

/*
 * Fills an empty relaxation so that stage i is task i, pool c is crane c, and the pool after those
 * is all cranes. Of what a task waits for, only other tasks are linked.
 */
void sp_bound_add_tasks(sp_relaxation *relaxation, const sp_scenario *scenario);

/*
 * A bound on the latest end of a task plus its tail. `release` and `tail` have a time for each
 * task, or are NULL.
 */
sp_bound sp_bound_tasks(const sp_scenario *scenario, const sp_time *release, const sp_time *tail);

#endif
