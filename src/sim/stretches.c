#include "sim/stretches.h"

static bool is_of_stay(const sp_activity *activity)
{
    return activity->kind == SP_ACTIVITY_PRINT || sp_activity_use(activity->kind) == SP_USE_SETUP;
}

/* A robot that is set up may wait for its first layer, and the stretch goes on meanwhile. */
static bool goes_on(const sp_schedule *schedule, const sp_activity *last, const sp_activity *next)
{
    if (!is_of_stay(next)) {
        return last->end == next->start;
    }
    const sp_period hours = sp_calendar_period(&schedule->scenario->calendar, last->start);
    return last->job == next->job && next->start < hours.end &&
           (next->kind == SP_ACTIVITY_PRINT || next->kind == SP_ACTIVITY_CLEAN);
}

const sp_work_stretch *sp_work_stretches(const sp_schedule *schedule, sp_arena *arena,
                                         size_t *count)
{
    const sp_scenario *scenario = schedule->scenario;
    g_autoptr(GPtrArray) lists = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    /* The latest stretch of each robot, then of each crane. */
    GArray **open = SP_NEW(arena, GArray *, scenario->robot_count + scenario->crane_count);
    for (size_t i = 0; i < schedule->activity_count; i++) {
        const sp_activity *next = &schedule->activities[i];
        GArray *alone = NULL;
        GArray **list = is_of_stay(next) ? &open[next->robot]
                        : next->kind == SP_ACTIVITY_LIFT_PREFAB
                            ? &open[scenario->robot_count + next->crane]
                            : &alone;
        if (!*list ||
            !goes_on(schedule,
                     &schedule->activities[g_array_index(*list, size_t, (*list)->len - 1)], next)) {
            *list = SP_ARRAY_OF(size_t);
            g_ptr_array_add(lists, *list);
        }
        g_array_append_val(*list, i);
    }
    sp_work_stretch *stretches = SP_NEW(arena, sp_work_stretch, lists->len);
    for (guint i = 0; i < lists->len; i++) {
        sp_work_stretch *own = &stretches[i];
        own->activities = sp_arena_copy_array(arena, lists->pdata[i], &own->activity_count);
        own->start = schedule->activities[own->activities[0]].start;
        own->end = schedule->activities[own->activities[own->activity_count - 1]].end;
    }
    *count = lists->len;
    return stretches;
}

char *sp_work_stretch_describe(const sp_schedule *schedule, const sp_work_stretch *stretch)
{
    const sp_activity *first = &schedule->activities[stretch->activities[0]];
    if (first->kind == SP_ACTIVITY_LIFT_PREFAB && stretch->activity_count > 1) {
        return g_strdup_printf("%s makes %zu lifts of prefabs",
                               schedule->scenario->cranes[first->crane].id,
                               stretch->activity_count);
    }
    for (size_t i = 0; i < stretch->activity_count; i++) {
        if (schedule->activities[stretch->activities[i]].kind == SP_ACTIVITY_PRINT) {
            return sp_activity_describe(schedule, stretch->activities[i]);
        }
    }
    return sp_activity_describe(schedule, stretch->activities[0]);
}
