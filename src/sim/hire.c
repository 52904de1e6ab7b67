#include "sim/hire.h"

/* Dates are numbered from the start's, which is 0. */
static size_t day_of(const sp_schedule *schedule, sp_time time)
{
    const sp_date start = schedule->scenario->calendar.start;
    return (size_t)((start + time - sp_date_midnight(start)) / SP_DAY);
}

sp_hire sp_hire_of(const sp_schedule *schedule, size_t crane)
{
    sp_hire hire = {0};
    size_t uncounted = 0; /* the first date after those with a lift so far */
    for (size_t i = 0; i < schedule->activity_count; i++) {
        const sp_activity *use = &schedule->activities[i];
        if (use->crane != crane) {
            continue;
        }
        /* Work that ends at midnight takes nothing of the next day. */
        const size_t end_day = day_of(schedule, MAX(use->start, use->end - 1)) + 1;
        hire.first = hire.days == 0 ? use->start : hire.first;
        hire.last = use->end;
        hire.days = end_day - day_of(schedule, hire.first);
        hire.busy += use->end - use->start;
        if (use->kind != SP_ACTIVITY_TASK) {
            hire.lifts++;
            hire.lift_days += end_day - MAX(uncounted, day_of(schedule, use->start));
            uncounted = end_day;
        }
    }
    return hire;
}
