/* The time that the weather costs. */
#ifndef SP_SIM_HALTED_H
#define SP_SIM_HALTED_H

#include "sim/schedule.h"

/*
 * Appends, as sp_span, the time from when an activity was ready, or `from`, until it started: off
 * hours, or weather. A working period that is lost whole takes the break after it along.
 */
void sp_halted_divide(const sp_scenario *scenario, const sp_activity *activity, sp_time from,
                      GArray *spans);

void sp_halted_remark(const sp_schedule *schedule, GArray *findings);

#endif
