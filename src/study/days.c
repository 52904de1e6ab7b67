#include "study/days.h"

#include "sim/hire.h"

static sp_time **layer_ends_of(const sp_schedule *schedule, sp_arena *arena)
{
    const sp_plan *plan = schedule->plan;
    sp_time **ends = SP_NEW(arena, sp_time *, plan->job_count);
    for (size_t i = 0; i < plan->job_count; i++) {
        const sp_toolpath *toolpath = &plan->jobs[i].toolpath;
        ends[i] = SP_NEW(arena, sp_time, toolpath->bands[toolpath->band_count - 1].end_layer + 1);
    }
    for (size_t i = 0; i < schedule->layer_count; i++) {
        ends[schedule->layers[i].job][schedule->layers[i].number] = schedule->layers[i].end;
    }
    return ends;
}

/* `run` is the activity's first, and `ends` are those of its job's layers. */
static void add_printing(const sp_schedule *schedule, const sp_run *run, const sp_time *ends,
                         sp_day_work *work)
{
    for (; run < schedule->runs + schedule->run_count && run->activity == work->activity; run++) {
        const sp_time time = MIN(run->end, work->end) - MAX(run->start, work->start);
        if (time <= 0 || run->first_leg == run->end_leg) {
            continue;
        }
        work->first_layer = work->printing == 0 ? run->layer : work->first_layer;
        work->printing += time;
        if (run->layer >= work->end_layer) {
            work->end_layer = run->layer + 1;
            work->ends_within_layer = ends[run->layer] > work->end;
            work->layers_done += !work->ends_within_layer;
        }
    }
}

static void cut_activity(const sp_schedule *schedule, sp_day_work whole, const sp_run *run,
                         sp_time *const *ends, GArray **days)
{
    const sp_activity *activity = &schedule->activities[whole.activity];
    const sp_date start = schedule->scenario->calendar.start;
    const size_t last = MIN(sp_hire_day(schedule, MAX(activity->start, activity->end - 1)),
                            sp_hire_site_days(schedule) - 1);
    for (size_t day = MIN(last, sp_hire_day(schedule, activity->start)); day <= last; day++) {
        const sp_time midnight = sp_date_midnight(start) - start + (sp_time)day * SP_DAY;
        sp_day_work work = whole;
        work.start = MAX(activity->start, midnight);
        work.end = MIN(activity->end, midnight + SP_DAY);
        if (activity->kind == SP_ACTIVITY_PRINT) {
            add_printing(schedule, run, ends[activity->job], &work);
        }
        days[day] = days[day] ? days[day] : SP_ARRAY_OF(sp_day_work);
        g_array_append_val(days[day], work);
    }
}

const sp_day *sp_days_of(const sp_schedule *schedule, sp_arena *arena, size_t *count)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sp_quantities quantities = sp_quantities_of(schedule, scratch);
    sp_time *const *ends = layer_ends_of(schedule, scratch);
    GArray **work = SP_NEW(scratch, GArray *, quantities.day_count);
    size_t lift_count = 0;
    const sp_listed_lift *lifts = sp_lifts_of(schedule, arena, &lift_count);
    const sp_run *run = schedule->runs;
    for (size_t i = 0, lift = 0; i < schedule->activity_count; i++) {
        sp_day_work whole = {.activity = i};
        if (lift < lift_count && lifts[lift].activity == &schedule->activities[i]) {
            whole.lift = &lifts[lift];
            whole.lift_number = ++lift;
        }
        while (run < schedule->runs + schedule->run_count && run->activity < i) {
            run++;
        }
        cut_activity(schedule, whole, run, ends, work);
    }
    g_autoptr(GArray) days = SP_ARRAY_OF(sp_day);
    for (size_t i = 0; i < quantities.day_count; i++) {
        if (work[i]) {
            sp_day day = {.number = i,
                          .midnight = sp_quantities_date(&quantities, i) -
                                      schedule->scenario->calendar.start,
                          .amounts = quantities.days[i]};
            day.work = sp_arena_copy_array(arena, work[i], &day.work_count);
            g_array_append_val(days, day);
            g_array_unref(work[i]);
        } else if (days->len > 0) {
            /* What is cleaned out on the stroke of midnight was mixed before it. */
            g_array_index(days, sp_day, days->len - 1).amounts.waste += quantities.days[i].waste;
        }
    }
    return sp_arena_copy_array(arena, days, count);
}

const char *sp_crews_words(const sp_scenario *scenario, const sp_crew_use *uses, size_t count,
                           sp_arena *arena)
{
    GString *words = g_string_new(NULL);
    for (size_t i = 0; i < count; i++) {
        g_string_append_printf(words, "%s%u × %s", i > 0 ? ", " : "", uses[i].count,
                               scenario->crews[uses[i].crew].id);
    }
    return sp_arena_adopt(arena, g_string_free(words, FALSE));
}
