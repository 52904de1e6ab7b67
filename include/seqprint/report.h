/* What makes a plan impossible or risky. */
#ifndef SEQPRINT_REPORT_H
#define SEQPRINT_REPORT_H

#include <seqprint/schedule.h>

typedef struct sp_report sp_report;

/*
 * Runs the verifier, which judges the schedule by the rules of the site with none of the
 * simulation's logic, and adds the schedule's own findings. Free with sp_report_free.
 */
SP_API sp_report *sp_report_of_schedule(const sp_schedule *schedule);

/* Lists why sp_simulate found no plan. Free with sp_report_free. */
SP_API sp_report *sp_report_of_failure(const sp_scenario *scenario, const sp_error *error);

SP_API void sp_report_free(sp_report *report);

/* Whether there is a plan, and it keeps every rule. It may still have warnings. */
SP_API bool sp_report_is_sound(const sp_report *report);

/* For people, and as JSON. Free both with sp_text_free. */
SP_API char *sp_report_summary(const sp_report *report);
SP_API char *sp_report_json(const sp_report *report);

#endif
