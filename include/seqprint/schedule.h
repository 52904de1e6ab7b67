/* Planning and simulating a scenario, and reading the result. */
#ifndef SEQPRINT_SCHEDULE_H
#define SEQPRINT_SCHEDULE_H

#include <seqprint/options.h>
#include <seqprint/scenario.h>
#include <stdbool.h>

/* What happens when. It never changes once made. */
typedef struct sp_schedule sp_schedule;

/* Plans what the scenario leaves open and simulates it. Free with sp_schedule_free. */
SP_API sp_schedule *sp_simulate(const sp_scenario *scenario, sp_error **error);
/* The same, with a search by these options. NULL gives the defaults. */
SP_API sp_schedule *sp_simulate_with(const sp_scenario *scenario, const sp_options *options,
                                     sp_error **error);
SP_API void sp_schedule_free(sp_schedule *schedule);

/* From the scenario's start to the end of the last activity. */
SP_API double sp_schedule_makespan_s(const sp_schedule *schedule);

/* A time that no plan for the same scenario can beat. */
SP_API double sp_schedule_lower_bound_s(const sp_schedule *schedule);

/* A summary for people, and the whole result as JSON. Free both with sp_text_free. */
SP_API char *sp_schedule_summary(const sp_schedule *schedule);
SP_API char *sp_schedule_json(const sp_schedule *schedule);

/* Writes each nozzle's way as CSV. The file is replaced whole or not at all. */
SP_API bool sp_schedule_write_trace(const sp_schedule *schedule, const char *path,
                                    sp_error **error);

/* Writes, likewise, a scenario with every choice fixed, which simulates to this schedule. */
SP_API bool sp_schedule_write_plan(const sp_schedule *schedule, const char *path, sp_error **error);

#endif
