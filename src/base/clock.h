/* Time as an integer, and dates on the site's wall clock, which has no zone. */
#ifndef SP_BASE_CLOCK_H
#define SP_BASE_CLOCK_H

#include "base/text.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* Microseconds: a duration, or a time counted from the scenario's start. */
typedef int64_t sp_time;

/* Microseconds since 1970-01-01T00:00 on the wall clock. A date plus a time is a date. */
typedef int64_t sp_date;

#define SP_SECOND INT64_C(1000000)
#define SP_MINUTE (60 * SP_SECOND)
#define SP_HOUR (60 * SP_MINUTE)
#define SP_DAY (24 * SP_HOUR)

/* Later than any plan, and small enough that a few can be added. */
#define SP_NEVER (INT64_MAX / 8)

static inline sp_time sp_time_from_seconds(double seconds)
{
    return (sp_time)llround(fmin(seconds * (double)SP_SECOND, (double)SP_NEVER));
}

static inline double sp_time_seconds(sp_time time)
{
    return (double)time / (double)SP_SECOND;
}

/* False if there is no such day. */
bool sp_date_make(int year, int month, int day, sp_date *midnight);

sp_date sp_date_midnight(sp_date date);

/* Monday is 0. */
int sp_date_weekday(sp_date date);

/* In the manner of strftime, with %a and %b in English in any locale. */
sp_words sp_date_format(sp_date date, const char *format);

/* "2027-04-05T07:00:00" */
sp_words sp_date_iso(sp_date date);

/* "Mon 5 Apr 2027 07:00" */
sp_words sp_date_words(sp_date date);

/* The two largest units: "45 s", "12 min 30 s", "3 h 43 min", "14 d 13 h". */
sp_words sp_time_words(sp_time duration);

/* "1512 h", and with a decimal below a hundred: "3.7 h". */
sp_words sp_time_hours(sp_time duration);

#endif
