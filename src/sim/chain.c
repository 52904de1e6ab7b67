#include "sim/chain.h"

enum {
    MOST_PREFABS_NAMED = 3
};

static const sp_activity *activity_of(const sp_schedule *schedule, size_t span)
{
    const size_t activity = schedule->chain[span].activity;
    return activity == SP_NONE ? NULL : &schedule->activities[activity];
}

static bool go_together(const sp_activity *a, const sp_activity *b)
{
    if (a->kind == SP_ACTIVITY_LIFT_PREFAB || b->kind == SP_ACTIVITY_LIFT_PREFAB) {
        return a->kind == b->kind && a->crane == b->crane;
    }
    return (a->job != SP_NONE && a->job == b->job) || (a->task != SP_NONE && a->task == b->task);
}

static size_t entry_end(const sp_schedule *schedule, size_t first)
{
    const sp_activity *opening = activity_of(schedule, first);
    size_t end = first + 1;
    for (size_t i = end; opening && i < schedule->chain_count; i++) {
        const sp_activity *activity = activity_of(schedule, i);
        if (activity && go_together(opening, activity)) {
            end = i + 1;
        } else if (activity || (schedule->chain[i].use != SP_USE_OFF_HOURS &&
                                schedule->chain[i].use != SP_USE_WEATHER)) {
            break;
        }
    }
    return end;
}

static char *lifts_words(const sp_schedule *schedule, const sp_chain_entry *entry, size_t crane)
{
    const sp_scenario *scenario = schedule->scenario;
    g_autoptr(GString) names = g_string_new(NULL);
    g_autoptr(GHashTable) lifted = g_hash_table_new(NULL, NULL);
    size_t count = 0;
    for (size_t i = entry->first; i < entry->end; i++) {
        const sp_activity *lift = activity_of(schedule, i);
        if (lift && g_hash_table_add(lifted, GSIZE_TO_POINTER(lift->element)) &&
            ++count <= MOST_PREFABS_NAMED) {
            g_string_append_printf(names, "%s%s", count > 1 ? ", " : "",
                                   scenario->elements[lift->element].id);
        }
    }
    if (count > MOST_PREFABS_NAMED) {
        g_string_append_printf(names, " and %zu more", count - MOST_PREFABS_NAMED);
    }
    return g_strdup_printf("%s lifts %s", scenario->cranes[crane].id, names->str);
}

static char *stay_words(const sp_schedule *schedule, const sp_chain_entry *entry, const sp_job *job)
{
    static const char *const verbs[] = {
        [SP_ACTIVITY_ERECT] = "is erected",
        [SP_ACTIVITY_MOVE_GANTRY] = "is moved there",
        [SP_ACTIVITY_DRIVE] = "drives there",
        [SP_ACTIVITY_LIFT_ROBOT] = "is lifted there",
        [SP_ACTIVITY_SETUP] = "is set up",
        [SP_ACTIVITY_RESTART] = "restarts",
        [SP_ACTIVITY_PRINT] = "prints",
        [SP_ACTIVITY_CLEAN] = "is cleaned",
        [SP_ACTIVITY_LIFT_PLATFORM] = "gets its platform",
    };
    g_autoptr(GString) text = g_string_new(NULL);
    unsigned said = 0;
    for (size_t i = entry->first; i < entry->end; i++) {
        const sp_activity *activity = activity_of(schedule, i);
        if (activity && !(said >> activity->kind & 1U)) {
            g_string_append_printf(text, "%s%s", said ? ", " : "", verbs[activity->kind]);
            said |= 1U << activity->kind;
        }
    }
    return g_strdup_printf("%s: %s %s", job->position.id, schedule->scenario->robots[job->robot].id,
                           text->str);
}

static char *entry_words(const sp_schedule *schedule, const sp_chain_entry *entry)
{
    const sp_activity *opening = activity_of(schedule, entry->first);
    if (opening && opening->kind == SP_ACTIVITY_LIFT_PREFAB) {
        return lifts_words(schedule, entry, opening->crane);
    }
    if (opening && opening->job != SP_NONE) {
        return stay_words(schedule, entry, &schedule->plan->jobs[opening->job]);
    }
    return sp_span_describe(schedule, &schedule->chain[entry->first]);
}

const sp_chain_entry *sp_chain_entries(const sp_schedule *schedule, sp_arena *arena, size_t *count)
{
    g_autoptr(GArray) entries = SP_ARRAY_OF(sp_chain_entry);
    for (size_t first = 0; first < schedule->chain_count;) {
        sp_chain_entry entry = {first, entry_end(schedule, first), schedule->chain[first].start, 0,
                                NULL};
        entry.duration = schedule->chain[entry.end - 1].end - entry.start;
        entry.words = sp_arena_adopt(arena, entry_words(schedule, &entry));
        g_array_append_val(entries, entry);
        first = entry.end;
    }
    return sp_arena_copy_array(arena, entries, count);
}
