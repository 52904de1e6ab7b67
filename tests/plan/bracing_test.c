#include "sim/fixture.h"

#define SUITE "bracing"

#define RULES "<process layer-height='100 mm'/><curing lift='0 s' bear='0 s' stand='0 s'/>"
#define BRACING "<bracing above='2.5 m' duration='3 h' remove='1 h'/>"

/* 16 m of bead in each of 20 layers: 1600 s. */
#define BOX(id, more)                                                                              \
    "<wall id='" id "' height='2 m' " more "><path closed='true' points='0,0 4,0 4,4 "             \
    "0,4'/></wall>"
#define PLANK(id, install)                                                                         \
    "<prefab id='" id "' height='0.1 m'><path points='1,3.5 3,3.5'/><install " install "/>"        \
    "</prefab>"
#define LID(id) PLANK(id, "covers='0,0 4,0 4,4 0,4'")
#define STOREY(id, z, parts) "<level id='" id "' z='" #z "'>" AT("P" id, 2, 2) parts "</level>"

/* The first activity of a task, or NULL if there is no such task. */
static const sp_activity *task_named(const sp_schedule *s, const char *id)
{
    for (size_t i = 0; i < s->activity_count; i++) {
        const size_t task = s->activities[i].task;
        if (task != SP_NONE && g_str_equal(s->scenario->tasks[task].id, id)) {
            return &s->activities[i];
        }
    }
    return NULL;
}

TEST(a_wall_up_to_the_limit_needs_none)
{
    g_autoptr(sp_schedule) s =
        simulated(RULES "<bracing above='2 m'/>" STOREY("A", 0, BOX("W", "")));
    ck_assert_uint_eq(s->scenario->task_count, 0);
}

/* The lid, of one layer, is printed before the wall's last. The robot is lifted out before it. */
TEST(braces_go_up_before_the_floor_and_come_down_after_it)
{
    g_autoptr(sp_schedule) s =
        simulated(RULES BRACING STOREY("A", 0, BOX("W", "brace-above='1.9 m'") LID("F")));
    const sp_time printed = s->elements[0].last_layer;
    ck_assert_int_eq(task_named(s, "brace-W")->start, printed);
    assert_seconds(nth_activity(s, SP_ACTIVITY_LIFT_PREFAB, 0)->start - printed, 3 * 3600 + 1200);
    assert_seconds(s->makespan - printed, 3 * 3600 + 2 * 1200 + 3600);
    ck_assert_double_eq_tol(sp_time_seconds(s->lower_bound), 3600 + 1600 + 4 * 3600 + 1200, 11);
    ck_assert_ptr_null(finding_of(s, "never-closed"));
}

TEST(free_height_adds_up_over_open_levels)
{
    g_autoptr(sp_schedule) s = simulated(RULES BRACING STOREY("A", 0, BOX("U", "")) STOREY(
        "B", 2, BOX("V", "")) STOREY("C", 4, BOX("W", "") LID("F")));
    ck_assert_ptr_null(task_named(s, "brace-U"));
    assert_contains(finding_of(s, "bracing"),
                    "2 walls are braced. The greatest free height is 6.00");
    ck_assert_int_eq(nth_activity(s, SP_ACTIVITY_LIFT_ROBOT, 1)->start,
                     task_named(s, "brace-V")->end);
    ck_assert_int_eq(task_named(s, "unbrace-V")->start,
                     nth_activity(s, SP_ACTIVITY_LIFT_PREFAB, 0)->end);
}

static const struct {
    const char *between;
    size_t tasks;
} FLOORS[] = {
    {LID("F"), 0},
    {PLANK("F", "x='2' y='0'"), 2},                  /* as a lintel */
    {PLANK("F", "covers='0,0 4,0 4,0.5 0,0.5'"), 2}, /* holds 5.7 m of 16 */
    {PLANK("F", "covers='0,0 4,0 4,2.5 0,2.5'"), 0}, /* holds 9.7 m */
    {PLANK("F", "covers='1,1 3,1 3,3 1,3'"), 2},     /* touches nothing */
};

PROPERTY(only_a_floor_over_half_of_a_wall_closes_it, G_N_ELEMENTS(FLOORS))
{
    g_autoptr(sp_schedule) s =
        simulated(RULES BRACING STOREY("A", 0, BOX("V", "") "%s") STOREY("B", 2.2, BOX("W", "")),
                  FLOORS[_i].between);
    ck_assert_uint_eq(s->scenario->task_count, FLOORS[_i].tasks);
}

TEST(a_floor_does_not_shorten_two_walls_of_its_own_level)
{
    g_autoptr(sp_schedule) s = simulated(RULES BRACING STOREY(
        "A", 0,
        BOX("V",
            "") "<wall id='W' height='3 m'><path from='2 m' points='0,0 4,0'/></wall>" LID("F")));
    assert_contains(finding_of(s, "bracing"), "3.00 m, at the top of W");
}

TEST(braces_that_nothing_relieves_stay_to_the_end_with_a_warning)
{
    g_autoptr(sp_schedule) s = simulated(
        RULES BRACING STOREY("A", 0, BOX("V", "brace-above='1 m'"))
            STOREY("B", 2, "<wall id='W' height='0.1 m'><path points='0,0 4,0'/></wall>"));
    ck_assert_int_eq(task_named(s, "unbrace-V")->start, s->jobs[1].done);
    assert_contains(finding_of(s, "never-closed"), "1 braced wall, such as V");
}

TEST(a_roof_task_relieves_them_with_no_warning)
{
    g_autoptr(sp_schedule) s =
        simulated(RULES "<task id='roof' after='W' duration='9 h'/>"
                        "<task id='strike' unbraces='W' after='roof' duration='1 h'/>%s",
                  STOREY("A", 0, BOX("W", "")));
    assert_seconds(s->makespan, 3600 + 1600 + 10 * 3600);
    ck_assert_ptr_null(finding_of(s, "never-closed"));
}

TEST(one_crew_braces_one_wall_at_a_time)
{
    g_autoptr(sp_schedule) s = simulated(
        RULES "<crew id='C'/><bracing above='1 m' duration='3 h' remove='1 h' uses='C'/>" STOREY(
            "A", 0,
            "<wall id='V' height='2 m'><path points='0,0 4,0'/></wall>"
            "<wall id='W' height='2 m'><path points='0,4 4,4'/></wall>"));
    assert_seconds(s->makespan - MIN(s->elements[0].last_layer, s->elements[1].last_layer),
                   8 * 3600);
}

TEST(a_task_of_the_user_takes_the_place_of_a_made_one_and_keeps_its_gates)
{
    g_autoptr(sp_schedule) s = simulated(
        RULES
        "<task id='strike' unbraces='W' duration='5 h'/>" STOREY("A", 0, BOX("W", "") LID("F")));
    ck_assert_ptr_null(task_named(s, "unbrace-W"));
    assert_seconds(s->makespan - s->elements[0].last_layer, 2 * 3600 + 2 * 1200 + 5 * 3600);
}

TEST(braces_that_wait_for_their_own_load_are_refused)
{
    g_autofree char *message = impossible(
        RULES
        "<task id='T' braces='W' after='F' duration='1 h'/>" STOREY("A", 0, BOX("W", "") LID("F")));
    assert_contains(message, "task T");
    assert_contains(message, "the lift of F");
}

static const char *spoil(sp_schedule *s, int which)
{
    sp_activity *up = (sp_activity *)task_named(s, "brace-W");
    sp_activity *down = (sp_activity *)task_named(s, "unbrace-W");
    sp_task *tasks = (sp_task *)s->scenario->tasks;
    /* As if the planner had forgotten these links. */
    tasks[down->task].after_count = 1;
    switch (which) {
    case 0:
        ((sp_element *)s->scenario->elements)[0].brace_above = 1.5;
        return "V stands 2.00 m free, and is never braced";
    case 1:
        tasks[up->task].role = SP_TASK_PLAIN;
        return "W stands 4.00 m free, and is never braced";
    case 2:
        up->end += SP_HOUR;
        return "W is loaded before it is braced";
    default:
        down->start -= SP_MINUTE;
        return "W loses its braces before it is closed";
    }
}

PROPERTY(the_verifier_catches_each_spoil, 4)
{
    g_autoptr(sp_schedule) s =
        simulated(RULES BRACING STOREY("A", 0, BOX("V", "")) STOREY("B", 2, BOX("W", "") LID("F")));
    const char *words = spoil(s, _i);
    g_autofree char *fault = judge_schedule(s);
    assert_contains(fault, words);
}

PROPERTY(random_sites_keep_the_rules_and_the_bound_and_replay, 30)
{
    g_autofree char *site = random_site((guint32)_i + 500);
    g_autoptr(sp_schedule) s =
        simulated("<crew id='C'/><bracing above='%d cm' uses='C'/>%s", _i % 2 ? 20 : 50, site);
    ck_assert(_i % 2 == 0 || s->scenario->task_count >= 2);
    ck_assert_int_le(s->lower_bound, s->makespan);
    assert_plan_takes_as_long(s);
}
