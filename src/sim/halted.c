#include "sim/halted.h"

#include "base/text.h"
#include "model/halts.h"

static sp_work work_of(const sp_activity *activity)
{
    if (activity->crane != SP_NONE) {
        return SP_WORK_LIFTING;
    }
    return sp_activity_use(activity->kind) == SP_USE_SETUP ? SP_WORK_PRINTING : SP_WORK_SHELTERED;
}

static void extend(GArray *spans, size_t first, sp_time start, sp_time end, sp_use use)
{
    sp_span *last = spans->len > first ? &g_array_index(spans, sp_span, spans->len - 1) : NULL;
    const sp_span span = {start, end, use, SP_NONE, SP_NONE, SP_NONE};
    if (last && last->use == use) {
        last->end = MAX(last->end, end);
    } else if (end > start) {
        g_array_append_val(spans, span);
    }
}

void sp_halted_divide(const sp_scenario *scenario, const sp_activity *activity, sp_time from,
                      GArray *spans)
{
    const sp_work work = work_of(activity);
    const sp_time end = activity->start;
    const size_t first = spans->len;
    sp_time time = MAX(activity->reason.time, from);
    sp_use in_break = SP_USE_OFF_HOURS;
    while (scenario->halts && time < end) {
        const sp_period hours = sp_calendar_period(&scenario->calendar, time);
        const sp_period allowed = sp_halts_period(scenario, work, time);
        const bool cut = allowed.start > hours.start || allowed.end < hours.end;
        const sp_time opens = MIN(hours.start, end);
        extend(spans, first, time, opens, in_break);
        const bool whole =
            sp_calendar_period(&scenario->calendar, hours.start - 1).start >= hours.start;
        in_break = cut && whole ? SP_USE_WEATHER : SP_USE_OFF_HOURS;
        time = MIN(hours.end, end);
        extend(spans, first, opens, time, cut ? SP_USE_WEATHER : SP_USE_OFF_HOURS);
    }
    extend(spans, first, MIN(time, end), end, SP_USE_OFF_HOURS);
}

void sp_halted_remark(const sp_schedule *schedule, GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    for (sp_work work = SP_WORK_PRINTING; scenario->halts && work < SP_WORK_COUNT; work++) {
        size_t count = 0;
        sp_span longest = {0};
        for (size_t i = 0; i < schedule->activity_count; i++) {
            g_autoptr(GArray) spans = SP_ARRAY_OF(sp_span);
            if (work_of(&schedule->activities[i]) == work) {
                sp_halted_divide(scenario, &schedule->activities[i], 0, spans);
            }
            bool halted = false;
            for (size_t k = 0; k < spans->len; k++) {
                const sp_span *span = &g_array_index(spans, sp_span, k);
                halted |= span->use == SP_USE_WEATHER;
                if (span->use == SP_USE_WEATHER &&
                    span->end - span->start > longest.end - longest.start) {
                    longest = *span;
                }
            }
            count += halted;
        }
        if (count > 0) {
            g_autofree char *limits = sp_halts_words(scenario->halts, work);
            sp_finding_add(findings, schedule->arena, SP_SEVERITY_NOTE, "weather-halt", NULL,
                           "%s goes on only %s. That holds it up %s, for up to %s from %s.",
                           work == SP_WORK_PRINTING ? "Printing" : "Lifting", limits,
                           count == 1 ? "once" : sp_text_count(count, "time").text,
                           sp_time_words(longest.end - longest.start).text,
                           sp_date_words(scenario->calendar.start + longest.start).text);
        }
    }
}
