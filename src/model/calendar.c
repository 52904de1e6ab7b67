#include "model/calendar.h"

#include <stdlib.h>

#define WEEK (7 * SP_DAY)

static int compare_dates(const void *a, const void *b)
{
    const sp_date first = *(const sp_date *)a;
    const sp_date second = *(const sp_date *)b;
    return (first > second) - (first < second);
}

static bool works_on(const sp_calendar *calendar, const sp_shift *shift, sp_date day)
{
    return (shift->days >> sp_date_weekday(day) & 1U) &&
           (calendar->holiday_count == 0 ||
            !bsearch(&day, calendar->holidays, calendar->holiday_count, sizeof day, compare_dates));
}

/* After this date every week is like the last. */
static sp_date regular_from(const sp_calendar *calendar, sp_date date)
{
    const size_t count = calendar->holiday_count;
    return count > 0 ? MAX(date, calendar->holidays[count - 1] + 2 * SP_DAY) : date;
}

/* The latest end of a shift that is under way at `date`, or `date` itself. */
static sp_date shift_end(const sp_calendar *calendar, sp_date date)
{
    sp_date latest = date;
    for (sp_date day = sp_date_midnight(date) - SP_DAY; day <= date; day += SP_DAY) {
        for (size_t i = 0; i < calendar->shift_count; i++) {
            const sp_shift *shift = &calendar->shifts[i];
            if (day + shift->from <= date && works_on(calendar, shift, day)) {
                latest = MAX(latest, day + shift->to + (shift->to <= shift->from ? SP_DAY : 0));
            }
        }
    }
    return latest;
}

static sp_date next_shift_start(const sp_calendar *calendar, sp_date date)
{
    const sp_date last_day = regular_from(calendar, date) + WEEK;
    sp_date first = SP_NEVER;
    for (sp_date day = sp_date_midnight(date); day <= last_day && first == SP_NEVER;
         day += SP_DAY) {
        for (size_t i = 0; i < calendar->shift_count; i++) {
            const sp_shift *shift = &calendar->shifts[i];
            if (day + shift->from >= date && works_on(calendar, shift, day)) {
                first = MIN(first, day + shift->from);
            }
        }
    }
    return first;
}

sp_period sp_calendar_period(const sp_calendar *calendar, sp_time time)
{
    if (calendar->shift_count == 0 || time >= SP_NEVER) {
        return (sp_period){time, SP_NEVER};
    }
    sp_date start = calendar->start + time;
    if (shift_end(calendar, start) == start) {
        start = next_shift_start(calendar, start);
    }
    if (start == SP_NEVER) {
        return (sp_period){SP_NEVER, SP_NEVER};
    }
    const sp_date endless = regular_from(calendar, start) + WEEK;
    sp_date end = start;
    while (end <= endless && shift_end(calendar, end) > end) {
        end = shift_end(calendar, end);
    }
    return (sp_period){start - calendar->start, end > endless ? SP_NEVER : end - calendar->start};
}

sp_time sp_calendar_fit(const sp_calendar *calendar, sp_time time, sp_time duration)
{
    const sp_time hopeless =
        regular_from(calendar, calendar->start + time) - calendar->start + 2 * WEEK;
    while (time <= hopeless) {
        const sp_period period = sp_calendar_period(calendar, time);
        if (period.end == SP_NEVER || period.start + duration <= period.end) {
            return period.start;
        }
        time = period.end;
    }
    return SP_NEVER;
}

sp_time sp_calendar_longest_period(const sp_calendar *calendar)
{
    sp_calendar regular = *calendar;
    regular.holiday_count = 0;
    sp_time longest = 0;
    for (sp_time time = 0; time < 2 * WEEK;) {
        const sp_period period = sp_calendar_period(&regular, time);
        longest = MAX(longest, period.end - period.start);
        time = period.end;
    }
    return longest;
}

sp_time sp_calendar_work_end(const sp_calendar *calendar, sp_time time, sp_time duration)
{
    while (duration > 0 && time <= SP_HORIZON) {
        const sp_period period = sp_calendar_period(calendar, time);
        const sp_time worked = MIN(duration, period.end - period.start);
        time = period.start + worked;
        duration -= worked;
    }
    return MIN(time, SP_HORIZON + 1);
}
