/* Working hours. Times count from the scenario's start. */
#ifndef SP_MODEL_CALENDAR_H
#define SP_MODEL_CALENDAR_H

#include "base/clock.h"

/* No building takes so long: some number is wrong. */
#define SP_HORIZON_YEARS 100
#define SP_HORIZON (SP_DAY * 365 * SP_HORIZON_YEARS)

typedef struct sp_shift {
    unsigned days;    /* bit 0 is Monday; the day on which the shift starts */
    sp_time from, to; /* since midnight; a `to` not after `from` is on the next day */
} sp_shift;

typedef struct sp_calendar {
    sp_date start;
    const sp_shift *shifts; /* none: work round the clock */
    size_t shift_count;
    const sp_date *holidays; /* midnights, in order; no shift starts on these days */
    size_t holiday_count;
} sp_calendar;

/* Shifts that touch or overlap are one period. `end` may be SP_NEVER. */
typedef struct sp_period {
    sp_time start, end;
} sp_period;

/* What is left of the working period at `time`, or else the next one. */
sp_period sp_calendar_period(const sp_calendar *calendar, sp_time time);

/* The first time from `time` on at which `duration` fits in one period, or SP_NEVER. */
sp_time sp_calendar_fit(const sp_calendar *calendar, sp_time time, sp_time duration);

/* When work that starts at `time`, and pauses outside working hours, ends. At most a little past
 * the horizon. */
sp_time sp_calendar_work_end(const sp_calendar *calendar, sp_time time, sp_time duration);

/* The longest period of a week with no holiday. */
sp_time sp_calendar_longest_period(const sp_calendar *calendar);

#endif
