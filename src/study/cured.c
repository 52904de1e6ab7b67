#include "study/cured.h"

sp_time sp_cured_part(const sp_schedule *schedule, size_t element, sp_gate gate)
{
    return sp_curing_opens(schedule->scenario, gate, schedule->elements[element].last_layer);
}

sp_time sp_cured_task(const sp_schedule *schedule, size_t task)
{
    const sp_cure cure = sp_curing_task(&schedule->scenario->tasks[task]);
    for (size_t i = schedule->activity_count; cure.age > 0 && i-- > 0;) {
        if (schedule->activities[i].task == task) {
            return sp_curing_end(schedule->scenario, cure, schedule->activities[i].end);
        }
    }
    return -1;
}

static bool delay(sp_time *time, sp_time until)
{
    const bool later = until > *time;
    *time = MAX(*time, until);
    return later;
}

/* Levels come in any order, so this is repeated until nothing changes. */
static bool pass_up(const sp_scenario *scenario, sp_cured *levels, const sp_time *closed)
{
    bool changed = false;
    for (size_t i = 0; i < scenario->level_count; i++) {
        const sp_level *level = &scenario->levels[i];
        for (size_t k = 0; k < level->on_count; k++) {
            const size_t under = level->on[k];
            changed |= delay(&levels[i].bears, MAX(levels[under].bears, closed[under]));
            changed |= delay(&levels[i].stands, levels[under].stands);
        }
    }
    return changed;
}

const sp_cured *sp_cured_levels(const sp_schedule *schedule, sp_arena *arena)
{
    const sp_scenario *scenario = schedule->scenario;
    sp_cured *levels = SP_NEW(arena, sp_cured, scenario->level_count);
    sp_time *closed = SP_NEW(arena, sp_time, scenario->level_count);
    for (size_t i = 0; i < scenario->level_count; i++) {
        levels[i] = (sp_cured){-1, -1};
        closed[i] = -1;
    }
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element *part = &scenario->elements[i];
        const bool is_wall = part->kind == SP_ELEMENT_WALL;
        sp_cured *level = &levels[is_wall ? part->level : part->install_on];
        delay(&level->bears, is_wall ? sp_cured_part(schedule, i, SP_GATE_BEAR) : -1);
        delay(&level->stands, sp_cured_part(schedule, i, SP_GATE_STAND));
    }
    for (size_t i = 0; i < scenario->task_count; i++) {
        const size_t on = scenario->tasks[i].on;
        if (on != SP_NONE) {
            delay(&closed[on], sp_cured_task(schedule, i));
            delay(&levels[on].stands, closed[on]);
        }
    }
    while (pass_up(scenario, levels, closed)) {
    }
    return levels;
}

sp_time sp_cured_under(const sp_scenario *scenario, const sp_cured *levels, size_t level)
{
    sp_time time = -1;
    for (size_t k = 0; k < scenario->levels[level].on_count; k++) {
        delay(&time, levels[scenario->levels[level].on[k]].stands);
    }
    return time;
}
