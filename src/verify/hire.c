/* The days on hire that a plan reports, counted anew date by date. */
#include "sim/hire.h"

#include "verify/hearing.h"

static void judge_crane(const sp_hearing *h, size_t crane)
{
    const sp_schedule *schedule = h->schedule;
    const sp_date start = h->scenario->calendar.start;
    g_autoptr(GHashTable) lifting = g_hash_table_new(NULL, NULL);
    size_t first = SP_NONE;
    size_t last = 0;
    for (size_t i = 0; i < schedule->activity_count; i++) {
        const sp_activity *use = &schedule->activities[i];
        if (use->crane != crane) {
            continue;
        }
        sp_date date = sp_date_midnight(start + use->start);
        do {
            const size_t day = (size_t)((date - sp_date_midnight(start)) / SP_DAY);
            first = MIN(first, day);
            last = MAX(last, day);
            if (use->task == SP_NONE) {
                g_hash_table_add(lifting, GSIZE_TO_POINTER(day));
            }
            date += SP_DAY;
        } while (date < start + use->end);
    }
    const size_t days = first != SP_NONE ? last + 1 - first : 0;
    const sp_hire reported = sp_hire_of(schedule, crane);
    if (reported.days != days || reported.lift_days != g_hash_table_size(lifting)) {
        sp_hearing_breach(h, "rule-hire", SP_NEVER,
                          "%s has been on hire for %s, %u with a lift, and the plan reports %zu "
                          "and %zu",
                          h->scenario->cranes[crane].id, sp_text_count(days, "day").text,
                          g_hash_table_size(lifting), reported.days, reported.lift_days);
    }
}

void sp_judge_hire(const sp_hearing *h)
{
    for (size_t crane = 0; crane < h->scenario->crane_count; crane++) {
        judge_crane(h, crane);
    }
}
