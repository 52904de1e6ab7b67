#define SUITE "model"
#include "model/validate.h"
#include "support/harness.h"

#include <string.h>

static void assert_invalid(const sp_scenario *scenario, const char *words)
{
    g_autoptr(sp_error) error = NULL;
    ck_assert(!sp_validate(scenario, &error));
    ck_assert_int_eq(sp_error_status(error), SP_BAD_INPUT);
    assert_contains(sp_error_text(error), words);
}

static sp_task task_after(const sp_after *after, size_t count)
{
    return (sp_task){.id = "T", .after = after, .after_count = count, .on = SP_NONE};
}

PROPERTY(circles_are_those_that_the_transitive_closure_finds, 5)
{
    enum {
        TASKS = 7
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    for (int round = 0; round < 100; round++) {
        sp_task tasks[TASKS];
        sp_after afters[TASKS][TASKS];
        unsigned awaits[TASKS] = {0};
        for (size_t i = 0; i < TASKS; i++) {
            tasks[i] = task_after(afters[i], 0);
            for (size_t k = 0; k < TASKS; k++) {
                if (k != i && g_rand_double(random) < 0.17) {
                    afters[i][tasks[i].after_count++] = (sp_after){SP_AFTER_TASK, k};
                    awaits[i] |= 1U << k;
                }
            }
        }
        bool circular = false;
        for (size_t via = 0; via < TASKS; via++) {
            for (size_t i = 0; i < TASKS; i++) {
                awaits[i] |= awaits[i] >> via & 1U ? awaits[via] : 0;
                circular |= awaits[i] >> i & 1U;
            }
        }
        const sp_scenario scenario = {.tasks = tasks, .task_count = TASKS};
        ck_assert(sp_validate(&scenario, NULL) == !circular);
    }
}

TEST(a_long_chain_of_tasks_is_followed_and_its_time_is_bounded)
{
    const size_t count = 100000;
    g_autofree sp_task *tasks = g_new(sp_task, count);
    g_autofree sp_after *afters = g_new(sp_after, count);
    for (size_t i = 0; i < count; i++) {
        afters[i] = (sp_after){SP_AFTER_TASK, (i + 1) % count};
        tasks[i] = task_after(&afters[i], 1);
    }
    const sp_scenario scenario = {.tasks = tasks, .task_count = count};
    assert_invalid(&scenario, "T: it waits for itself");
    tasks[count - 1].after_count = 0;
    ck_assert(sp_validate(&scenario, NULL));
    for (size_t i = 0; i < count; i++) {
        tasks[i].wait = 3650 * SP_DAY;
    }
    assert_invalid(&scenario, "more than 1000 years");
}

/* Two levels, one on the other, and two walls on the lower that lie 1 m apart. */
typedef struct house {
    size_t ground;
    sp_level levels[2];
    sp_segment segments[2];
    sp_bead beads[2];
    sp_element elements[2];
    sp_scenario scenario;
} house;

static void build(house *made)
{
    *made =
        (house){.levels = {{.id = "L1"}, {.id = "L2", .z = 2, .on = &made->ground, .on_count = 1}},
                .segments = {{{0, 0}, {4, 0}, 0}, {{0, 1}, {4, 1}, 0}}};
    for (size_t i = 0; i < 2; i++) {
        made->beads[i] = (sp_bead){.curve = {&made->segments[i], 1, false}, .to = 2};
        made->elements[i] = (sp_element){
            .id = i ? "B" : "A", .height = 2, .beads = &made->beads[i], .bead_count = 1};
    }
    made->scenario = (sp_scenario){.process.layer_height = 0.01,
                                   .levels = made->levels,
                                   .level_count = 2,
                                   .elements = made->elements,
                                   .element_count = 2};
    ck_assert(sp_validate(&made->scenario, NULL));
}

TEST(a_prefab_cannot_be_printed_on_what_it_carries)
{
    house made;
    build(&made);
    made.elements[1].kind = SP_ELEMENT_PREFAB;
    made.elements[1].install_on = 1;
    ck_assert(sp_validate(&made.scenario, NULL));
    made.elements[1].level = 1;
    made.elements[1].install_on = 0;
    assert_invalid(&made.scenario, "B: it waits for itself: B after L2 after L1 after B");
}

TEST(a_task_between_two_levels_cannot_follow_the_upper)
{
    house made;
    build(&made);
    const sp_after upper = {SP_AFTER_LEVEL, 1};
    sp_task task = task_after(&upper, 1);
    made.scenario.tasks = &task;
    made.scenario.task_count = 1;
    ck_assert(sp_validate(&made.scenario, NULL));
    task.on = 0;
    assert_invalid(&made.scenario, "T after L2 after T");
}

TEST(a_late_step_on_a_low_level_may_print_only_for_higher_ones)
{
    house made;
    build(&made);
    const size_t second = 1;
    const sp_step steps[] = {{.id = "S1"}, {.id = "S2"}, {.id = "S3"}};
    const sp_position positions[] = {
        {.step = 0}, {.level = 1, .step = 1}, {.step = 2, .prints = &second, .print_count = 1}};
    made.scenario.steps = steps;
    made.scenario.positions = positions;
    made.scenario.step_count = made.scenario.position_count = 3;
    assert_invalid(&made.scenario, "S2 after L2 after L1 after B after S2");
    made.elements[1].kind = SP_ELEMENT_PREFAB;
    made.elements[1].install_on = 1;
    ck_assert(sp_validate(&made.scenario, NULL));
}

TEST(walls_coincide_only_with_one_course_level_and_height)
{
    house made;
    build(&made);
    made.segments[0] = (sp_segment){{0, 0}, {4, 4}, 0};
    made.segments[1] = (sp_segment){{0, 4}, {4, 0}, 0};
    ck_assert(sp_validate(&made.scenario, NULL));
    made.segments[1] = (sp_segment){{4, 4}, {0, 0}, 1};
    ck_assert(sp_validate(&made.scenario, NULL));
    made.segments[1] = (sp_segment){{4, 4 + 1e-9}, {-1e-9, 0}, 0};
    assert_invalid(&made.scenario, "B: it has a path that lies on one of A");
    made.elements[1].level = 1;
    ck_assert(sp_validate(&made.scenario, NULL));
    made.elements[1].level = 0;
    made.beads[0].from = made.beads[1].to = 1;
    ck_assert(sp_validate(&made.scenario, NULL));
}

TEST(the_extent_counts_and_not_the_distance_from_the_origin)
{
    house made;
    build(&made);
    made.segments[0] = (sp_segment){{700000, 0}, {700004, 0}, 0};
    made.segments[1] = (sp_segment){{701996, 0}, {702000, 0}, 0};
    ck_assert(sp_validate(&made.scenario, NULL));
    made.segments[1].to.x += 1;
    assert_invalid(&made.scenario, "B: with this the site is 2001 m across");
}
