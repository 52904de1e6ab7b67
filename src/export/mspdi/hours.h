/* Working hours as MS Project can hold them: in whole minutes, and a few periods to a day. */
#ifndef SP_EXPORT_MSPDI_HOURS_H
#define SP_EXPORT_MSPDI_HOURS_H

#include "base/arena.h"
#include "model/calendar.h"

enum {
    SP_MOST_DAY_PERIODS = 5 /* the schema's limit */
};

/* Times since midnight. A night shift is part of two days. */
typedef struct sp_day_hours {
    sp_period periods[SP_MOST_DAY_PERIODS];
    size_t count; /* more than the limit, if there are too many to hold */
} sp_day_hours;

/* The nearest, of a date or a time. */
static inline sp_time sp_whole_minute(sp_time time)
{
    return (time + SP_MINUTE / 2) / SP_MINUTE * SP_MINUTE;
}

/* It has no shifts, and so works round the clock, where some day has too many periods. */
sp_calendar sp_hours_calendar(const sp_calendar *site, sp_arena *arena);

sp_day_hours sp_hours_on(const sp_calendar *calendar, sp_date midnight);

/* In a week with no holiday. Monday is 0. */
sp_day_hours sp_hours_of_weekday(const sp_calendar *calendar, int weekday);

/* The midnights of the days that holidays change, in order, as an array of sp_date. */
GArray *sp_hours_exceptions(const sp_calendar *calendar);

/* The working time between two times. */
sp_time sp_hours_between(const sp_calendar *calendar, sp_time start, sp_time end);

#endif
