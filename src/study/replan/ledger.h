/* A log's entries, booked against a plan. */
#ifndef SP_STUDY_REPLAN_LEDGER_H
#define SP_STUDY_REPLAN_LEDGER_H

#include "import/log/log.h"
#include "sim/past.h"

/* The lines that the past's times come from. */
typedef struct sp_part_lines {
    sp_origin printed, stored, installed;
} sp_part_lines;

typedef struct sp_ledger {
    const sp_plan *plan;
    sp_arena *arena; /* owns the past, and the findings' text */
    GArray *findings;
    sp_error **error; /* NULL within until there is a mistake */
    sp_past past;
    sp_part_lines *part_lines;
    sp_origin *task_lines;
} sp_ledger;

/* Fills the past and the lines. `today` is SP_NEVER for the log's last date. */
bool sp_ledger_book(sp_ledger *ledger, const sp_log *log, sp_time today);

/* Refuses a past that cannot have happened, and warns of one that broke a gate. */
bool sp_ledger_audit(sp_ledger *ledger);

/* Adds a mistake with its remedy, and returns false. */
bool sp_ledger_refuse(const sp_ledger *ledger, sp_origin origin, const char *id, const char *remedy,
                      const char *cause, ...) G_GNUC_PRINTF(5, 6);

static inline sp_words sp_ledger_date(const sp_ledger *ledger, sp_time time)
{
    return sp_date_words(ledger->plan->scenario->calendar.start + time);
}

#endif
