/* The schedule, cut at each midnight. */
#ifndef SP_STUDY_DAYS_H
#define SP_STUDY_DAYS_H

#include "study/lifts.h"
#include "study/quantities.h"

/* What falls on one day of an activity. */
typedef struct sp_day_work {
    size_t activity;
    sp_time start, end;
    const sp_listed_lift *lift; /* or NULL */
    size_t lift_number;         /* from 1 */
    /* Of printing: */
    sp_time printing;              /* without the waits */
    size_t first_layer, end_layer; /* the numbers of those worked on; equal for none */
    size_t layers_done;            /* that end in this time */
    bool ends_within_layer;
} sp_day_work;

typedef struct sp_day {
    size_t number;           /* that of the start is 0 */
    sp_time midnight;        /* with which it begins; at most 0 for the first */
    const sp_day_work *work; /* at least one, by start */
    size_t work_count;
    sp_amounts amounts;
} sp_day;

/* Those with work, in order. Work that ends at midnight takes nothing of the next day. */
const sp_day *sp_days_of(const sp_schedule *schedule, sp_arena *arena, size_t *count);

/* "2 × masons, 1 × fitters". The arena owns the text. */
const char *sp_crews_words(const sp_scenario *scenario, const sp_crew_use *uses, size_t count,
                           sp_arena *arena);

#endif
