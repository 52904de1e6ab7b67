#include "sim/gates.h"

#include "sim/precedence.h"

struct sp_gates {
    const sp_plan *plan;
    sp_network *network;
    size_t first[SP_MILESTONE_KINDS + 1];
    size_t *step_above; /* for each level, the first step on a level above it, or SP_NONE */
    bool *built_over;
};

static size_t count_of(const sp_plan *plan, sp_milestone kind)
{
    switch (kind) {
    case SP_PRINTED:
    case SP_INSTALLED:
    case SP_TAKEN:
    case SP_MAY_TAKE:
    case SP_MAY_INSTALL:
        return plan->scenario->element_count;
    case SP_JOB_DONE:
    case SP_MAY_ENTER:
    case SP_MAY_PRINT:
        return plan->job_count;
    case SP_TASK_DONE:
    case SP_MAY_START:
        return plan->scenario->task_count;
    case SP_STEP_DONE:
        return plan->scenario->step_count;
    default:
        return plan->scenario->level_count;
    }
}

static size_t node(const sp_gates *gates, sp_milestone kind, size_t index)
{
    return gates->first[kind] + index;
}

static void precede(sp_gates *gates, sp_milestone kind, size_t index, size_t later)
{
    sp_network_link(gates->network, node(gates, kind, index), later, (sp_cure){0});
}

static void cure_before(sp_gates *gates, size_t element, sp_gate gate, size_t later)
{
    sp_network_link(gates->network, node(gates, SP_PRINTED, element), later,
                    sp_curing_gate(gates->plan->scenario, gate));
}

/* The work that a gate lets start, and that is reported when it ends. */
static void lead_to(sp_gates *gates, sp_milestone gate, size_t index, size_t work)
{
    precede(gates, gate, index, work);
    sp_network_expect(gates->network, work);
}

static void mark_beneath(sp_gates *gates, size_t level, size_t step)
{
    const sp_level *above = &gates->plan->scenario->levels[level];
    for (size_t k = 0; k < above->on_count; k++) {
        const size_t beneath = above->on[k];
        if (!gates->built_over[beneath] || step < gates->step_above[beneath]) {
            gates->built_over[beneath] = true;
            gates->step_above[beneath] = step;
            mark_beneath(gates, beneath, step);
        }
    }
}

static void link_level(sp_gates *gates, size_t index)
{
    const sp_level *level = &gates->plan->scenario->levels[index];
    precede(gates, SP_LEVEL_PRINTED, index, node(gates, SP_LEVEL_DONE, index));
    precede(gates, SP_LEVEL_DONE, index, node(gates, SP_LEVEL_CLOSED, index));
    precede(gates, SP_LEVEL_CLOSED, index, node(gates, SP_LEVEL_STANDS, index));
    for (size_t k = 0; k < level->on_count; k++) {
        precede(gates, SP_LEVEL_BEARS, level->on[k], node(gates, SP_LEVEL_BEARS, index));
        precede(gates, SP_LEVEL_CLOSED, level->on[k], node(gates, SP_LEVEL_PRINTED, index));
        precede(gates, SP_LEVEL_STANDS, level->on[k], node(gates, SP_LEVEL_STANDS, index));
    }
}

static void link_way(sp_gates *gates, size_t index)
{
    const sp_prefab_way *ways = gates->plan->lifting.prefabs;
    const size_t install = node(gates, SP_MAY_INSTALL, index);
    for (size_t k = 0; k < ways[index].over_count; k++) {
        const size_t under = ways[index].over[k];
        precede(gates, ways[under].handled ? SP_TAKEN : SP_INSTALLED, under, install);
    }
    if (ways[index].handled) {
        const size_t take = node(gates, SP_MAY_TAKE, index);
        cure_before(gates, index, SP_GATE_LIFT, take);
        precede(gates, SP_LEVEL_PRINTED, gates->plan->scenario->elements[index].level, take);
        lead_to(gates, SP_MAY_TAKE, index, node(gates, SP_TAKEN, index));
        precede(gates, SP_TAKEN, index, install);
    }
}

static void link_element(sp_gates *gates, size_t index)
{
    const sp_scenario *scenario = gates->plan->scenario;
    const sp_element *element = &scenario->elements[index];
    if (element->kind == SP_ELEMENT_WALL) {
        cure_before(gates, index, SP_GATE_BEAR, node(gates, SP_LEVEL_BEARS, element->level));
        cure_before(gates, index, SP_GATE_STAND, node(gates, SP_LEVEL_STANDS, element->level));
        return;
    }
    const size_t gate = node(gates, SP_MAY_INSTALL, index);
    link_way(gates, index);
    cure_before(gates, index, SP_GATE_LIFT, gate);
    precede(gates, SP_LEVEL_BEARS, element->install_on, gate);
    precede(gates, SP_LEVEL_PRINTED, element->install_on, gate);
    lead_to(gates, SP_MAY_INSTALL, index, node(gates, SP_INSTALLED, index));
    precede(gates, SP_INSTALLED, index, node(gates, SP_LEVEL_DONE, element->install_on));
    cure_before(gates, index, SP_GATE_STAND, node(gates, SP_LEVEL_STANDS, element->install_on));
}

static void link_job(sp_gates *gates, size_t index)
{
    const sp_plan *plan = gates->plan;
    const sp_job *job = &plan->jobs[index];
    const sp_position *position = &job->position;
    const sp_level *level = &plan->scenario->levels[position->level];
    const size_t gate = node(gates, SP_MAY_ENTER, index);
    for (size_t k = 0; k < level->on_count; k++) {
        precede(gates, SP_LEVEL_STANDS, level->on[k], gate);
        precede(gates, SP_LEVEL_BEARS, level->on[k], node(gates, SP_MAY_PRINT, index));
    }
    if (sp_gates_is_late(gates, index)) {
        precede(gates, SP_LEVEL_DONE, position->level, gate);
    } else {
        precede(gates, SP_JOB_DONE, index, node(gates, SP_LEVEL_PRINTED, position->level));
    }
    if (position->step != SP_NONE) {
        precede(gates, SP_JOB_DONE, index, node(gates, SP_STEP_DONE, position->step));
        sp_network_expect(gates->network, gate); /* its day in the rhythm */
        if (position->step > 0) {
            precede(gates, SP_STEP_DONE, position->step - 1, gate);
        }
    }
    lead_to(gates, SP_MAY_ENTER, index, node(gates, SP_JOB_DONE, index));
    for (size_t p = job->first_piece; p < job->end_piece; p++) {
        const size_t element = plan->pieces[p].element;
        lead_to(gates, SP_MAY_ENTER, index, node(gates, SP_PRINTED, element));
        if (plan->scenario->elements[element].kind == SP_ELEMENT_PREFAB) {
            const sp_milestone lift =
                plan->lifting.prefabs[element].handled ? SP_MAY_TAKE : SP_MAY_INSTALL;
            precede(gates, SP_JOB_DONE, index, node(gates, lift, element));
        }
    }
}

static sp_milestone awaited(const sp_scenario *scenario, sp_after after)
{
    if (after.kind == SP_AFTER_ELEMENT) {
        return scenario->elements[after.index].kind == SP_ELEMENT_WALL ? SP_PRINTED : SP_INSTALLED;
    }
    return after.kind == SP_AFTER_TASK ? SP_TASK_DONE : SP_LEVEL_DONE;
}

static void link_task(sp_gates *gates, size_t index)
{
    const sp_scenario *scenario = gates->plan->scenario;
    const sp_task *task = &scenario->tasks[index];
    const size_t gate = node(gates, SP_MAY_START, index);
    for (size_t k = 0; k < task->after_count; k++) {
        precede(gates, awaited(scenario, task->after[k]), task->after[k].index, gate);
    }
    if (task->on != SP_NONE) {
        precede(gates, SP_LEVEL_DONE, task->on, gate);
        precede(gates, SP_TASK_DONE, index, node(gates, SP_LEVEL_CLOSED, task->on));
    }
    if (task->role == SP_TASK_BRACES) {
        const size_t level = scenario->elements[task->after[0].index].level;
        precede(gates, SP_TASK_DONE, index, node(gates, SP_LEVEL_BEARS, level));
        precede(gates, SP_TASK_DONE, index, node(gates, SP_LEVEL_STANDS, level));
    }
    lead_to(gates, SP_MAY_START, index, node(gates, SP_TASK_DONE, index));
}

static void report_rhythm(sp_gates *gates)
{
    const sp_plan *plan = gates->plan;
    const sp_time first = sp_calendar_period(&plan->scenario->calendar, 0).start;
    const sp_time rhythm = plan->scenario->rhythm;
    for (size_t i = 0; i < plan->job_count; i++) {
        const size_t step = plan->jobs[i].position.step;
        if (step != SP_NONE) {
            sp_reason day = sp_reason_start();
            day.time = step > 0 && rhythm > 0 ? first + (sp_time)step * rhythm : 0;
            day.delay = SP_USE_RHYTHM;
            sp_gates_report(gates, SP_MAY_ENTER, i, day);
        }
    }
}

sp_gates *sp_gates_new(const sp_plan *plan)
{
    const sp_scenario *scenario = plan->scenario;
    sp_gates *gates = g_new0(sp_gates, 1);
    gates->plan = plan;
    for (sp_milestone kind = 0; kind < SP_MILESTONE_KINDS; kind++) {
        gates->first[kind + 1] = gates->first[kind] + count_of(plan, kind);
    }
    gates->network = sp_network_new(scenario, gates->first[SP_MILESTONE_KINDS]);
    gates->step_above = g_new(size_t, scenario->level_count);
    gates->built_over = g_new0(bool, scenario->level_count);
    for (size_t i = 0; i < scenario->level_count; i++) {
        gates->step_above[i] = SP_NONE;
        link_level(gates, i);
    }
    for (size_t i = 0; i < plan->job_count; i++) {
        mark_beneath(gates, plan->jobs[i].position.level, plan->jobs[i].position.step);
    }
    for (size_t i = 0; i < plan->job_count; i++) {
        link_job(gates, i);
    }
    for (size_t i = 0; i < scenario->element_count; i++) {
        link_element(gates, i);
    }
    for (size_t i = 0; i < scenario->task_count; i++) {
        link_task(gates, i);
    }
    for (size_t i = 1; i < scenario->step_count; i++) {
        precede(gates, SP_STEP_DONE, i - 1, node(gates, SP_STEP_DONE, i));
    }
    sp_network_open(gates->network);
    report_rhythm(gates);
    return gates;
}

sp_gates *sp_gates_copy(const sp_gates *gates)
{
    const size_t levels = gates->plan->scenario->level_count;
    sp_gates *copy = g_memdup2(gates, sizeof *gates);
    copy->network = sp_network_copy(gates->network);
    copy->step_above = g_memdup2(gates->step_above, levels * sizeof(size_t));
    copy->built_over = g_memdup2(gates->built_over, levels * sizeof(bool));
    return copy;
}

void sp_gates_free(sp_gates *gates)
{
    if (gates) {
        sp_network_free(gates->network);
        g_free(gates->step_above);
        g_free(gates->built_over);
        g_free(gates);
    }
}

void sp_gates_report(sp_gates *gates, sp_milestone kind, size_t index, sp_reason reason)
{
    sp_network_report(gates->network, node(gates, kind, index), reason);
}

void sp_gates_force(sp_gates *gates, sp_milestone kind, size_t index, sp_reason reason)
{
    sp_network_force(gates->network, node(gates, kind, index), reason);
}

sp_reason sp_gates_reason(const sp_gates *gates, sp_milestone kind, size_t index)
{
    return sp_network_reason(gates->network, node(gates, kind, index));
}

size_t sp_gates_next(const sp_gates *gates, sp_milestone kind, size_t index)
{
    const size_t found =
        sp_network_next(gates->network, node(gates, kind, index), gates->first[kind + 1]);
    return found != SP_NONE ? found - gates->first[kind] : SP_NONE;
}

void sp_gates_tick_off(sp_gates *gates, sp_milestone kind, size_t index)
{
    sp_network_tick_off(gates->network, node(gates, kind, index));
}

bool sp_gates_is_late(const sp_gates *gates, size_t job)
{
    const sp_position *position = &gates->plan->jobs[job].position;
    return position->step != SP_NONE && position->step > gates->step_above[position->level];
}

bool sp_gates_is_built_over(const sp_gates *gates, size_t level)
{
    return gates->built_over[level];
}

sp_time sp_gates_release(const sp_gates *gates, size_t task)
{
    const sp_scenario *scenario = gates->plan->scenario;
    const sp_task *own = &scenario->tasks[task];
    sp_time release = own->on != SP_NONE ? sp_gates_reason(gates, SP_LEVEL_DONE, own->on).time : 0;
    for (size_t k = 0; k < own->after_count; k++) {
        const sp_after after = own->after[k];
        if (after.kind != SP_AFTER_TASK) {
            const sp_time time = sp_gates_reason(gates, awaited(scenario, after), after.index).time;
            release = MAX(release, time);
        }
    }
    return release;
}

const sp_network *sp_gates_network(const sp_gates *gates)
{
    return gates->network;
}

size_t sp_gates_number(const sp_gates *gates, sp_milestone kind, size_t index)
{
    return node(gates, kind, index);
}

sp_milestone sp_gates_kind(const sp_gates *gates, size_t number)
{
    sp_milestone kind = 0;
    while (number >= gates->first[kind + 1]) {
        kind++;
    }
    return kind;
}

typedef struct work {
    const char *kind, *id;
    sp_origin origin;
} work;

/* What the user would call a milestone; no `id` for those that only lie between. */
static work work_of(const sp_gates *gates, size_t milestone)
{
    const sp_scenario *scenario = gates->plan->scenario;
    const sp_milestone kind = sp_gates_kind(gates, milestone);
    const size_t i = milestone - gates->first[kind];
    switch (kind) {
    case SP_MAY_ENTER:
        return (work){"position", gates->plan->jobs[i].position.id,
                      gates->plan->jobs[i].position.origin};
    case SP_MAY_TAKE:
    case SP_MAY_INSTALL:
        return (work){"the lift of", scenario->elements[i].id, scenario->elements[i].origin};
    case SP_MAY_START:
        return (work){"task", scenario->tasks[i].id, scenario->tasks[i].origin};
    case SP_STEP_DONE:
        return (work){"step", scenario->steps[i].id, scenario->steps[i].origin};
    default:
        return (work){0};
    }
}

static bool refuse_circle(const sp_gates *gates, size_t milestone, sp_error **error)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    bool *seen = SP_NEW(scratch, bool, gates->first[SP_MILESTONE_KINDS]);
    while (!seen[milestone] || !work_of(gates, milestone).id) {
        seen[milestone] = true;
        milestone = sp_network_blocker(gates->network, milestone);
    }
    const work first = work_of(gates, milestone);
    g_autoptr(GString) circle = g_string_new(NULL);
    size_t at = milestone;
    do {
        at = sp_network_blocker(gates->network, at);
        const work next = work_of(gates, at);
        if (next.id) {
            g_string_append_printf(circle, "%s waits for %s %s", circle->len ? ", which" : "",
                                   next.kind, next.id);
        }
    } while (at != milestone);
    sp_error_add(error, SP_IMPOSSIBLE, first.origin, first.id, "%s %s%s", first.kind, first.id,
                 circle->str);
    return sp_error_remedy(error, "Order the steps so that each level's walls and prefabs are "
                                  "printed before a robot stands on them.");
}

bool sp_gates_check_all_open(const sp_gates *gates, sp_error **error)
{
    for (size_t i = gates->first[SP_MAY_ENTER]; i < gates->first[SP_LEVEL_BEARS]; i++) {
        if (!sp_network_is_reached(gates->network, i)) {
            return refuse_circle(gates, i, error);
        }
    }
    return true;
}
