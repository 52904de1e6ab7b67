/* Only curing goes on outside working hours. */
#include "verify/hearing.h"

static bool is_holiday(const sp_calendar *calendar, sp_date day)
{
    bool found = false;
    for (size_t i = 0; i < calendar->holiday_count; i++) {
        found |= calendar->holidays[i] == day;
    }
    return found;
}

/* The end of some shift that is under way at a date, or the date itself. */
static sp_date covered_until(const sp_calendar *calendar, sp_date date)
{
    for (size_t i = 0; i < 2 * calendar->shift_count; i++) {
        const sp_shift *shift = &calendar->shifts[i / 2];
        const sp_date day = sp_date_midnight(date) - (sp_date)(i % 2) * SP_DAY;
        const sp_date end = day + shift->to + (shift->to <= shift->from ? SP_DAY : 0);
        if (day + shift->from <= date && date < end && (shift->days >> sp_date_weekday(day) & 1U) &&
            !is_holiday(calendar, day)) {
            return end;
        }
    }
    return date;
}

void sp_judge_hours(const sp_hearing *h)
{
    const sp_calendar *calendar = &h->scenario->calendar;
    for (size_t i = 0; i < h->schedule->activity_count && calendar->shift_count > 0; i++) {
        const sp_activity *activity = &h->schedule->activities[i];
        for (sp_date date = calendar->start + activity->start;
             date < calendar->start + activity->end;) {
            const sp_date until = covered_until(calendar, date);
            if (until == date) {
                sp_hearing_breach(h, "rule-hours", date - calendar->start,
                                  "a %s goes on outside working hours",
                                  sp_activity_kind_name(activity->kind));
                break;
            }
            date = until;
        }
    }
}
