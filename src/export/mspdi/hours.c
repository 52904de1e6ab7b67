#include "export/mspdi/hours.h"

#include <string.h>

sp_day_hours sp_hours_on(const sp_calendar *calendar, sp_date midnight)
{
    sp_calendar from_midnight = *calendar;
    from_midnight.start = midnight;
    sp_day_hours day = {0};
    for (sp_period period = sp_calendar_period(&from_midnight, 0); period.start < SP_DAY;
         period = sp_calendar_period(&from_midnight, period.end)) {
        if (day.count < SP_MOST_DAY_PERIODS) {
            day.periods[day.count] = (sp_period){period.start, MIN(period.end, SP_DAY)};
        }
        day.count++;
    }
    return day;
}

sp_day_hours sp_hours_of_weekday(const sp_calendar *calendar, int weekday)
{
    sp_calendar regular = *calendar;
    regular.holiday_count = 0;
    const int ahead = weekday - sp_date_weekday(calendar->start);
    return sp_hours_on(&regular, sp_date_midnight(calendar->start) + ahead * SP_DAY);
}

GArray *sp_hours_exceptions(const sp_calendar *calendar)
{
    GArray *days = SP_ARRAY_OF(sp_date);
    for (size_t i = 0; i < calendar->holiday_count; i++) {
        /* The day after loses the end of the holiday's night shift. */
        for (sp_date day = calendar->holidays[i]; day <= calendar->holidays[i] + SP_DAY;
             day += SP_DAY) {
            const sp_day_hours own = sp_hours_on(calendar, day);
            const sp_day_hours usual = sp_hours_of_weekday(calendar, sp_date_weekday(day));
            const bool differs = own.count != usual.count ||
                                 memcmp(own.periods, usual.periods, sizeof own.periods) != 0;
            if (differs && (days->len == 0 || g_array_index(days, sp_date, days->len - 1) < day)) {
                g_array_append_val(days, day);
            }
        }
    }
    return days;
}

static bool fits(const sp_calendar *calendar)
{
    size_t most = 0;
    for (int weekday = 0; weekday < 7; weekday++) {
        const size_t count = sp_hours_of_weekday(calendar, weekday).count;
        most = MAX(most, count);
    }
    g_autoptr(GArray) days = sp_hours_exceptions(calendar);
    for (guint i = 0; i < days->len; i++) {
        const size_t count = sp_hours_on(calendar, g_array_index(days, sp_date, i)).count;
        most = MAX(most, count);
    }
    return most <= SP_MOST_DAY_PERIODS;
}

sp_calendar sp_hours_calendar(const sp_calendar *site, sp_arena *arena)
{
    sp_shift *shifts = SP_NEW(arena, sp_shift, site->shift_count);
    sp_calendar calendar = {sp_whole_minute(site->start), shifts, 0, site->holidays,
                            site->holiday_count};
    for (const sp_shift *shift = site->shifts; calendar.shift_count < site->shift_count; shift++) {
        shifts[calendar.shift_count++] =
            (sp_shift){shift->days, sp_whole_minute(shift->from), sp_whole_minute(shift->to)};
    }
    return fits(&calendar) ? calendar : (sp_calendar){.start = calendar.start};
}

sp_time sp_hours_between(const sp_calendar *calendar, sp_time start, sp_time end)
{
    sp_time sum = 0;
    for (sp_period period = sp_calendar_period(calendar, start); period.start < end;
         period = sp_calendar_period(calendar, period.end)) {
        sum += MIN(period.end, end) - period.start;
    }
    return sum;
}
