/* Renumbers a scenario's elements by level. */
#include "model/scenario.h"

/* For each element, its new index. */
static const size_t *find_places(sp_arena *arena, const sp_scenario *scenario)
{
    size_t *places = SP_NEW(arena, size_t, scenario->element_count);
    size_t next = 0;
    for (size_t level = 0; level < scenario->level_count; level++) {
        for (size_t i = 0; i < scenario->element_count; i++) {
            if (scenario->elements[i].level == level) {
                places[i] = next++;
            }
        }
    }
    return places;
}

static const size_t *renumbered(sp_arena *arena, const size_t *places, const size_t *list,
                                size_t count)
{
    size_t *copy = SP_NEW(arena, size_t, count);
    for (size_t i = 0; i < count; i++) {
        copy[i] = places[list[i]];
    }
    return copy;
}

static sp_task renumbered_task(sp_arena *arena, const size_t *places, sp_task task)
{
    sp_after *after = SP_NEW(arena, sp_after, task.after_count);
    for (size_t i = 0; i < task.after_count; i++) {
        after[i] = task.after[i];
        if (after[i].kind == SP_AFTER_ELEMENT) {
            after[i].index = places[after[i].index];
        }
    }
    task.after = after;
    return task;
}

sp_scenario *sp_scenario_by_level(const sp_scenario *scenario)
{
    sp_scenario *sorted = sp_scenario_derive(scenario);
    sp_arena *arena = sorted->arena;
    const size_t *places = find_places(arena, scenario);
    sp_element *elements = SP_NEW(arena, sp_element, scenario->element_count);
    for (size_t i = 0; i < scenario->element_count; i++) {
        elements[places[i]] = scenario->elements[i];
    }
    sp_position *positions = SP_NEW(arena, sp_position, scenario->position_count);
    for (size_t i = 0; i < scenario->position_count; i++) {
        positions[i] = scenario->positions[i];
        positions[i].prints =
            renumbered(arena, places, positions[i].prints, positions[i].print_count);
    }
    sp_flooring *floors = SP_NEW(arena, sp_flooring, scenario->floor_count);
    for (size_t i = 0; i < scenario->floor_count; i++) {
        floors[i] = scenario->floors[i];
        floors[i].supports = renumbered(arena, places, floors[i].supports, floors[i].support_count);
    }
    sp_task *tasks = SP_NEW(arena, sp_task, scenario->task_count);
    for (size_t i = 0; i < scenario->task_count; i++) {
        tasks[i] = renumbered_task(arena, places, scenario->tasks[i]);
    }
    sorted->elements = elements;
    sorted->positions = positions;
    sorted->floors = floors;
    sorted->tasks = tasks;
    return sorted;
}
