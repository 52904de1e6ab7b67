/* Where the time goes, found by following each activity's reason back. */
#ifndef SP_SIM_EXPLAIN_H
#define SP_SIM_EXPLAIN_H

#include "sim/schedule.h"

/*
 * Fills in the makespan, waits, chain, accounts and totals. `waits` (of sp_span) holds those within
 * print activities, and is added to.
 */
void sp_explain(sp_schedule *schedule, GArray *waits);

#endif
