#include "sim/hire.h"

size_t sp_hire_day(const sp_schedule *schedule, sp_time time)
{
    const sp_date start = schedule->scenario->calendar.start;
    return (size_t)((start + time - sp_date_midnight(start)) / SP_DAY);
}

size_t sp_hire_site_days(const sp_schedule *schedule)
{
    return sp_hire_day(schedule, MAX(0, schedule->makespan - 1)) + 1;
}

static sp_hire hire_of(const sp_schedule *schedule, bool is_crane, size_t machine)
{
    sp_hire hire = {0};
    size_t uncounted = 0; /* the first date after those with a lift so far */
    for (size_t i = 0; i < schedule->activity_count; i++) {
        const sp_activity *use = &schedule->activities[i];
        if ((is_crane ? use->crane : use->robot) != machine) {
            continue;
        }
        /* Work that ends at midnight takes nothing of the next day. */
        const size_t end_day = sp_hire_day(schedule, MAX(use->start, use->end - 1)) + 1;
        hire.first = hire.days == 0 ? use->start : hire.first;
        hire.last = use->end;
        hire.days = end_day - sp_hire_day(schedule, hire.first);
        hire.busy += use->end - use->start;
        if (use->crane != SP_NONE && use->kind != SP_ACTIVITY_TASK) {
            hire.lifts++;
            hire.lift_days += end_day - MAX(uncounted, sp_hire_day(schedule, use->start));
            uncounted = end_day;
        }
    }
    return hire;
}

sp_hire sp_hire_of(const sp_schedule *schedule, size_t crane)
{
    return hire_of(schedule, true, crane);
}

sp_hire sp_hire_of_robot(const sp_schedule *schedule, size_t robot)
{
    return hire_of(schedule, false, robot);
}
