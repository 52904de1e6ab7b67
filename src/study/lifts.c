#include "study/lifts.h"

#include "study/cured.h"

static const char HANDLING_AREA[] = "handling area";

typedef struct lister {
    const sp_schedule *schedule;
    sp_arena *arena;
    const sp_cured *levels;
    size_t *printed_at;         /* the job of each element */
    size_t *robots, *platforms; /* the job at which each is now, or SP_NONE */
} lister;

static const char *place_words(const lister *list, size_t job)
{
    return job != SP_NONE ? list->schedule->plan->jobs[job].position.id : "parking";
}

static void list_prefab(const lister *list, sp_listed_lift *lift)
{
    static const double turns[] = {[SP_STANCE_SIDE] = 90, [SP_STANCE_INVERTED] = 180};
    const sp_schedule *schedule = list->schedule;
    const sp_lifting *lifting = &schedule->plan->lifting;
    const size_t element = lift->activity->element;
    const sp_element *prefab = &schedule->scenario->elements[element];
    const bool installs = !lift->activity->to_handling;
    const bool handled = lifting->prefabs[element].handled;
    lift->kind = "prefab";
    lift->load = prefab->id;
    lift->from = installs && handled ? HANDLING_AREA : place_words(list, list->printed_at[element]);
    lift->to = installs ? schedule->scenario->levels[prefab->install_on].id : HANDLING_AREA;
    lift->mass = schedule->plan->quantities[element].mass;
    lift->turn = installs ? turns[prefab->stance] : 0;
    lift->cured = MAX(sp_cured_part(schedule, element, SP_GATE_LIFT),
                      installs ? list->levels[prefab->install_on].bears : -1);
    if (handled && isinf(lifting->room)) {
        lift->radii[installs ? 0 : 1] = NAN;
    }
}

static void list_machine(const lister *list, sp_listed_lift *lift)
{
    const sp_scenario *scenario = list->schedule->scenario;
    const sp_activity *activity = lift->activity;
    const size_t from = activity->platform != SP_NONE ? list->platforms[activity->platform]
                                                      : list->robots[activity->robot];
    if (activity->platform != SP_NONE) {
        lift->kind = "platform";
        lift->load = sp_arena_printf(list->arena, "platform %zu", activity->platform + 1);
        lift->mass = scenario->platform.mass;
    } else {
        lift->kind = "robot";
        lift->load = scenario->robots[activity->robot].id;
        lift->mass = scenario->robots[activity->robot].mass;
    }
    lift->from = place_words(list, from);
    lift->to = place_words(list, activity->job);
    lift->radii[0] = from != SP_NONE ? lift->radii[0] : NAN;
    lift->radii[1] = activity->job != SP_NONE ? lift->radii[1] : NAN;
    if (activity->job != SP_NONE) {
        const size_t level = list->schedule->plan->jobs[activity->job].position.level;
        const sp_time cured = sp_cured_under(scenario, list->levels, level);
        lift->cured = cured >= 0 ? cured : SP_NEVER;
    }
}

static sp_listed_lift list_lift(const lister *list, const sp_activity *activity)
{
    const sp_crane *crane = &list->schedule->scenario->cranes[activity->crane];
    const sp_point ends[] = {activity->ends.from, activity->ends.to};
    sp_listed_lift lift = {.activity = activity, .capacity = INFINITY, .cured = SP_NEVER};
    for (size_t i = 0; i < 2; i++) {
        lift.radii[i] = crane->fixed ? sp_point_distance(crane->mast, ends[i]) : NAN;
        lift.capacity = fmin(lift.capacity, sp_crane_chart_load(crane, ends[i]));
    }
    if (activity->kind == SP_ACTIVITY_LIFT_PREFAB) {
        list_prefab(list, &lift);
    } else {
        list_machine(list, &lift);
    }
    lift.capacity = isinf(lift.capacity) ? NAN : lift.capacity;
    lift.hook = lift.mass + crane->rigging_mass;
    lift.share = lift.hook / lift.capacity;
    return lift;
}

static size_t *nowhere(sp_arena *arena, size_t count)
{
    size_t *jobs = SP_NEW(arena, size_t, count);
    for (size_t i = 0; i < count; i++) {
        jobs[i] = SP_NONE;
    }
    return jobs;
}

const sp_listed_lift *sp_lifts_of(const sp_schedule *schedule, sp_arena *arena, size_t *count)
{
    const sp_scenario *scenario = schedule->scenario;
    const lister list = {schedule,
                         arena,
                         sp_cured_levels(schedule, arena),
                         nowhere(arena, scenario->element_count),
                         nowhere(arena, scenario->robot_count),
                         nowhere(arena, sp_scenario_platform_count(scenario))};
    for (size_t i = 0; i < schedule->plan->piece_count; i++) {
        list.printed_at[schedule->plan->pieces[i].element] = schedule->plan->pieces[i].job;
    }
    g_autoptr(GArray) lifts = SP_ARRAY_OF(sp_listed_lift);
    for (size_t i = 0; i < schedule->activity_count; i++) {
        const sp_activity *activity = &schedule->activities[i];
        if (sp_activity_use(activity->kind) == SP_USE_CRANE) {
            const sp_listed_lift lift = list_lift(&list, activity);
            g_array_append_val(lifts, lift);
        }
        if (activity->platform != SP_NONE) {
            list.platforms[activity->platform] = activity->job;
        } else if (activity->robot != SP_NONE) {
            list.robots[activity->robot] = activity->job;
        }
    }
    return sp_arena_copy_array(arena, lifts, count);
}

const char *sp_lift_share_words(const sp_listed_lift *lift, sp_arena *arena)
{
    return sp_arena_printf(arena, "%s %%",
                           sp_text_number(ceil(100 * lift->share - SP_EPSILON), 0).text);
}
