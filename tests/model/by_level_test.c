#define SUITE "model"
#include "model/scenario.h"
#include "support/harness.h"

TEST(lists_follow_their_elements_when_those_are_put_by_level)
{
    const sp_level levels[2] = {{.id = "L"}, {.id = "M"}};
    const sp_element elements[] = {{.id = "A"}, {.id = "B", .level = 1}, {.id = "C"}};
    const sp_position position = {.prints = (const size_t[]){0, 2}, .print_count = 2};
    const sp_flooring floor = {.supports = (const size_t[]){1}, .support_count = 1};
    const sp_task task = {.after = (const sp_after[]){{SP_AFTER_ELEMENT, 1}, {SP_AFTER_LEVEL, 1}},
                          .after_count = 2};
    g_autoptr(sp_scenario) site = sp_scenario_new();
    *site = (sp_scenario){.arena = site->arena,
                          .levels = levels,
                          .level_count = 2,
                          .elements = elements,
                          .element_count = 3,
                          .positions = &position,
                          .position_count = 1,
                          .floors = &floor,
                          .floor_count = 1,
                          .tasks = &task,
                          .task_count = 1};
    g_autoptr(sp_scenario) sorted = sp_scenario_by_level(site);
    g_autofree char *ids =
        g_strconcat(sorted->elements[0].id, sorted->elements[1].id, sorted->elements[2].id, NULL);
    ck_assert_str_eq(ids, "ACB");
    ck_assert(sorted->positions[0].prints[0] == 0 && sorted->positions[0].prints[1] == 1);
    ck_assert_uint_eq(sorted->floors[0].supports[0], 2);
    ck_assert(sorted->tasks[0].after[0].index == 2 && sorted->tasks[0].after[1].index == 1);
}
