/* What a replan holds, for those who write it out. */
#ifndef SP_STUDY_REPLAN_REPLAN_H
#define SP_STUDY_REPLAN_REPLAN_H

#include "sim/past.h"
#include "sim/schedule.h"

#include <seqprint/replan.h>

typedef enum sp_slip_kind {
    SP_SLIP_LEVEL,    /* ends when its walls are printed and its prefabs installed */
    SP_SLIP_POSITION, /* ends with its last layer */
    SP_SLIP_TASK,
    SP_SLIP_KIND_COUNT,
} sp_slip_kind;

typedef enum sp_slip_state {
    SP_SLIP_TO_DO,
    SP_SLIP_UNDER_WAY,
    SP_SLIP_DONE,
} sp_slip_state;

typedef struct sp_slip {
    sp_slip_kind kind;
    const char *id;
    sp_slip_state state;
    sp_period first;
    sp_period now; /* begun work starts with the first that the log knows of it */
    /* Of a position. */
    const char *robot;
    size_t layers, layers_laid;
} sp_slip;

/* Work with no break, or a link of the chain that sets the finish. */
typedef struct sp_replan_line {
    sp_time start, end;
    const char *words;
} sp_replan_line;

struct sp_replan {
    sp_arena *arena;
    sp_schedule *first;
    sp_schedule *rest; /* borrows its plan. Its accounts and totals mean nothing before today */
    sp_past past;
    const char *log;
    const sp_slip *slips; /* by kind */
    size_t slip_count;
    const sp_replan_line *work, *chain; /* from today */
    size_t work_count, chain_count;
    const sp_finding *findings;
    size_t finding_count;
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_replan, sp_replan_free)

/* Fills the slips, the work and the chain. */
void sp_replan_compare(sp_replan *replan);

/* "level" */
const char *sp_slip_kind_name(sp_slip_kind kind);

/* "done", "to do", "under way", "120 of 300 layers". */
sp_words sp_slip_progress(const sp_slip *slip);

/* To the minute: "2 d 3 h late", "40 min early", "on time". */
sp_words sp_slip_words(sp_time slip);

#endif
