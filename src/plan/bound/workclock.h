/*
 * Working time: the clock with the breaks between working periods taken out. Outside the span that
 * it was made for, work goes round the clock.
 */
#ifndef SP_PLAN_BOUND_WORKCLOCK_H
#define SP_PLAN_BOUND_WORKCLOCK_H

#include "base/arena.h"
#include "model/calendar.h"

typedef struct sp_break {
    sp_time from, to;
    sp_time worked; /* the working time at which it falls */
} sp_break;

/* All zero: no breaks. */
typedef struct sp_workclock {
    const sp_break *breaks;
    size_t count;
} sp_workclock;

/* The breaks from the scenario's start until `work` is done, or until the horizon. */
sp_workclock sp_workclock_make(const sp_calendar *calendar, sp_time work, sp_arena *arena);

/* The same with each period opening later and closing sooner. */
sp_workclock sp_workclock_narrowed(const sp_workclock *clock, sp_time opening, sp_time closing,
                                   sp_arena *arena);

/* The clock of negated times, on which a latest start is an earliest end. */
sp_workclock sp_workclock_mirrored(const sp_workclock *clock, sp_arena *arena);

sp_time sp_workclock_worked(const sp_workclock *clock, sp_time time);

/* The first time at which so much has been worked. */
sp_time sp_workclock_time(const sp_workclock *clock, sp_time worked);

/* The end of work that may start at `time`. Work of no duration waits for no working period. */
sp_time sp_workclock_end(const sp_workclock *clock, sp_time time, sp_time duration);

/* The earliest last of `gaps` + 1 working moments from `time` on that lie at least `gap` apart. */
sp_time sp_workclock_spaced(const sp_workclock *clock, sp_time time, size_t gaps, sp_time gap);

#endif
