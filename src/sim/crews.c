#include "sim/crews.h"

/* For each task, the time from its start to the end of all that follow it. */
static void find_tails(const sp_scenario *scenario, sp_time *tails)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    size_t *followers = SP_NEW(scratch, size_t, scenario->task_count);
    size_t *ready = SP_NEW(scratch, size_t, scenario->task_count);
    size_t count = 0;
    for (size_t i = 0; i < scenario->task_count; i++) {
        for (size_t k = 0; k < scenario->tasks[i].after_count; k++) {
            if (scenario->tasks[i].after[k].kind == SP_AFTER_TASK) {
                followers[scenario->tasks[i].after[k].index]++;
            }
        }
    }
    for (size_t i = 0; i < scenario->task_count; i++) {
        if (followers[i] == 0) {
            ready[count++] = i;
        }
    }
    while (count > 0) {
        const size_t i = ready[--count];
        const sp_task *task = &scenario->tasks[i];
        tails[i] = MIN(tails[i] + task->duration + task->wait, SP_NEVER);
        for (size_t k = 0; k < task->after_count; k++) {
            const size_t before = task->after[k].index;
            if (task->after[k].kind != SP_AFTER_TASK) {
                continue;
            }
            tails[before] = MAX(tails[before], tails[i]);
            if (--followers[before] == 0) {
                ready[count++] = before;
            }
        }
    }
}

static int by_falling_tail(const void *a, const void *b, void *data)
{
    const sp_time *tails = data;
    return SP_COMPARE(tails[*(const size_t *)b], tails[*(const size_t *)a]);
}

void sp_crews_prepare(sp_site *site)
{
    const sp_scenario *scenario = site->scenario;
    for (size_t i = 0; i < scenario->crew_count; i++) {
        site->crews[i] = (sp_crew_state){scenario->crews[i].size, sp_reason_start()};
    }
    sp_time *tails = SP_NEW(site->scratch, sp_time, scenario->task_count);
    find_tails(scenario, tails);
    for (size_t i = 0; i < scenario->task_count; i++) {
        site->task_order[i] = i;
        site->tasks[i].left = scenario->tasks[i].duration;
    }
    g_qsort_with_data(site->task_order, (gint)scenario->task_count, sizeof(size_t), by_falling_tail,
                      tails);
}

/* When a task's gate is open and all that it uses is free. */
static sp_reason readiness(const sp_site *site, size_t index)
{
    const sp_task *task = &site->scenario->tasks[index];
    const sp_reason gate = sp_gates_reason(site->gates, SP_MAY_START, index);
    if (gate.time > site->now) {
        return gate;
    }
    sp_reason reason = task->crane != SP_NONE ? site->cranes[task->crane] : sp_reason_start();
    for (size_t k = 0; k < task->use_count; k++) {
        const sp_crew_state *crew = &site->crews[task->uses[k].crew];
        reason = crew->free < task->uses[k].count ? sp_reason_at(SP_NEVER, SP_NONE)
                                                  : sp_reason_later(reason, crew->released);
        if (reason.time == SP_NEVER) {
            break;
        }
    }
    return sp_reason_later(reason, gate);
}

/* A task of no duration is a milestone, and needs no working hours. */
static void try_task(sp_site *site, size_t index)
{
    const sp_task *task = &site->scenario->tasks[index];
    sp_task_state *state = &site->tasks[index];
    const sp_reason reason = state->begun ? state->part : readiness(site, index);
    const bool due = state->left == 0 && reason.time <= site->now;
    if (!due && sp_site_await(site, reason.time, 0) != site->now) {
        return;
    }
    for (size_t k = 0; k < task->use_count && !state->begun; k++) {
        site->crews[task->uses[k].crew].free -= task->uses[k].count;
    }
    sp_activity part = sp_site_activity(SP_ACTIVITY_TASK, reason);
    part.task = index;
    part.crane = task->crane;
    const sp_time duration = MIN(state->left, site->period.end - site->now);
    state->left -= duration;
    state->begun = state->working = true;
    sp_site_begin(site, part, duration);
}

void sp_crews_dispatch(sp_site *site)
{
    for (size_t i = 0; i < site->scenario->task_count; i++) {
        const sp_task_state *state = &site->tasks[site->task_order[i]];
        if (!state->working && !state->done) {
            try_task(site, site->task_order[i]);
        }
    }
}

void sp_crews_end_activity(sp_site *site, size_t activity)
{
    const size_t index = sp_site_activity_at(site, activity)->task;
    const sp_task *task = &site->scenario->tasks[index];
    sp_task_state *state = &site->tasks[index];
    state->part = sp_reason_at(site->now, activity);
    state->working = false;
    state->done = state->left == 0;
    if (!state->done) {
        return;
    }
    for (size_t k = 0; k < task->use_count; k++) {
        site->crews[task->uses[k].crew].free += task->uses[k].count;
        site->crews[task->uses[k].crew].released = state->part;
    }
    if (task->crane != SP_NONE) {
        site->cranes[task->crane] = state->part;
    }
    sp_reason cured = state->part;
    cured.time += task->wait;
    cured.delay = SP_USE_CURING;
    sp_gates_report(site->gates, SP_TASK_DONE, index, cured);
}
