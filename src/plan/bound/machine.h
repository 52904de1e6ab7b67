/* One machine that may interrupt its work, and does the most urgent first (Jackson's rule). */
#ifndef SP_PLAN_BOUND_MACHINE_H
#define SP_PLAN_BOUND_MACHINE_H

#include "base/arena.h"
#include "base/clock.h"

typedef struct sp_machine_job {
    sp_time release, work, due;
} sp_machine_job;

/*
 * The least that the latest job can be late. It equals the greatest, over all sets of jobs, of the
 * first release plus all the work less the last due time. The jobs come by rising release, and are
 * overwritten. With none, it is -SP_NEVER.
 */
sp_time sp_machine_lateness(sp_machine_job *jobs, size_t count);

#endif
