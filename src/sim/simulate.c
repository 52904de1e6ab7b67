#include "sim/simulate.h"

#include "sim/batches.h"
#include "sim/cranes.h"
#include "sim/crews.h"
#include "sim/explain.h"
#include "sim/landing.h"
#include "sim/leap.h"
#include "sim/platforms.h"
#include "sim/printing.h"
#include "sim/pumping.h"
#include "sim/remarks.h"
#include "sim/resume.h"
#include "sim/rise.h"
#include "sim/robots.h"
#include "sim/stall.h"
#include "sim/supply.h"
#include "sim/team.h"
#include "sim/ways.h"
#include "sim/zones.h"

static void allocate(sp_site *site)
{
    const sp_scenario *scenario = site->scenario;
    const sp_plan *plan = site->plan;
    site->robots = SP_NEW(site->scratch, sp_robot_state, scenario->robot_count);
    site->turns = SP_NEW(site->scratch, size_t, scenario->robot_count);
    site->cranes = SP_NEW(site->scratch, sp_reason, scenario->crane_count);
    site->jobs = SP_NEW(site->scratch, sp_job_state, plan->job_count);
    site->pieces = SP_NEW(site->scratch, sp_piece_state, plan->piece_count);
    site->tasks = SP_NEW(site->scratch, sp_task_state, scenario->task_count);
    site->job_times = SP_NEW(site->arena, sp_job_times, plan->job_count);
    site->element_times = SP_NEW(site->arena, sp_element_times, scenario->element_count);
    site->activities = SP_ARRAY_OF(sp_activity);
    site->layers = SP_ARRAY_OF(sp_layer);
    site->runs = SP_ARRAY_OF(sp_run);
    site->waits = SP_ARRAY_OF(sp_span);
    for (size_t i = 0; i < scenario->robot_count; i++) {
        site->robots[i].arm.passes = SP_ARRAY_OF(sp_pass);
        site->robots[i].arm.passes_below = SP_ARRAY_OF(sp_pass);
    }
}

static void open_site(sp_site *site)
{
    allocate(site);
    site->gates = sp_gates_new(site->plan);
    site->box = sp_ways_box(site->plan);
    site->latest = site->yard.changed = sp_reason_start();
    for (size_t i = 0; i < site->scenario->crane_count; i++) {
        site->cranes[i] = sp_reason_start();
    }
    for (size_t i = 0; i < site->plan->job_count; i++) {
        site->job_times[i] = (sp_job_times){SP_NEVER, SP_NEVER, SP_NEVER, SP_NEVER, SP_NEVER};
    }
    for (size_t i = 0; i < site->scenario->element_count; i++) {
        site->element_times[i] = (sp_element_times){.first_layer = SP_NEVER,
                                                    .lift = SP_NONE,
                                                    .taken = SP_NONE,
                                                    .first_cold_layer = SP_NONE};
    }
    sp_team_prepare(site);
    sp_zones_prepare(site);
    sp_printing_prepare(site);
    sp_platforms_prepare(site);
    sp_landing_prepare(site);
    sp_robots_prepare(site);
    sp_crews_prepare(site);
    sp_supply_prepare(site);
    sp_batches_prepare(site);
    sp_queue_push(&site->queue, 0, SP_EVENT_GATE_OPENS, SP_NONE);
}

static void close_site(sp_site *site)
{
    for (size_t i = 0; i < site->scenario->robot_count; i++) {
        g_array_unref(site->robots[i].arm.passes);
        g_array_unref(site->robots[i].arm.passes_below);
    }
    g_array_unref(site->activities);
    g_array_unref(site->layers);
    g_array_unref(site->runs);
    g_array_unref(site->waits);
    sp_supply_close(site);
    sp_batches_close(site);
    sp_queue_clear(&site->queue);
    sp_gates_free(site->gates);
    sp_arena_free(site->scratch);
}

static void end_activity(sp_site *site, size_t index)
{
    const sp_activity activity = *sp_site_activity_at(site, index);
    site->latest = sp_reason_at(site->now, index);
    if (activity.kind == SP_ACTIVITY_TASK) {
        sp_crews_end_activity(site, index);
        return;
    }
    if (activity.crane != SP_NONE) {
        site->cranes[activity.crane] = site->latest;
    }
    if (activity.kind == SP_ACTIVITY_LIFT_PREFAB) {
        sp_cranes_end_activity(site, index);
    } else if (activity.kind == SP_ACTIVITY_LIFT_PLATFORM) {
        sp_platforms_end_activity(site, index);
    } else {
        sp_robots_end_activity(site, index);
    }
}

static void take_event(sp_site *site, sp_event event)
{
    const sp_event_kind kind = sp_event_priority(event);
    if (kind == SP_EVENT_ACTIVITY_ENDS) {
        end_activity(site, event.subject);
    } else if (kind == SP_EVENT_ARM_STOPS) {
        sp_robots_stop_arm(site, event.subject);
    }
    site->changed |= kind == SP_EVENT_ACTIVITY_ENDS || kind == SP_EVENT_GATE_OPENS;
}

/* A crane serves robots first, then platforms, then prefabs, then tasks. */
static void dispatch(sp_site *site)
{
    sp_printing_dispatch(site);
    while (site->changed && !site->failed) {
        site->changed = false;
        sp_robots_dispatch(site);
        sp_platforms_dispatch(site);
        sp_cranes_dispatch(site);
        sp_crews_dispatch(site);
    }
}

static bool refuse_length(const sp_site *site)
{
    sp_error_add(site->error, SP_IMPOSSIBLE, site->scenario->origin, NULL,
                 "the work would take more than %d years", SP_HORIZON_YEARS);
    return sp_error_remedy(site->error, "Check the units of the speeds and durations.");
}

static bool run(sp_site *site)
{
    while (site->queue.count > 0 && !site->failed) {
        site->now = sp_queue_next_time(&site->queue);
        if (site->now > SP_HORIZON) {
            return refuse_length(site);
        }
        if (site->now >= site->period.end) {
            site->period = sp_calendar_period(&site->scenario->calendar, site->now);
        }
        if (site->now >= site->printing.end) {
            site->printing = sp_halts_period(site->scenario, SP_WORK_PRINTING, site->now);
        }
        while (sp_queue_next_time(&site->queue) == site->now) {
            take_event(site, sp_queue_pop(&site->queue));
        }
        dispatch(site);
    }
    return !site->failed && sp_stall_check(site);
}

static int by_activity(const void *a, const void *b)
{
    return SP_COMPARE(((const sp_run *)a)->activity, ((const sp_run *)b)->activity);
}

static void collect(sp_site *site, sp_schedule *schedule)
{
    g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
    sp_stall_remark(site, findings);
    sp_cargo_record_ends(site);
    g_array_sort(site->runs, by_activity);
    schedule->activities =
        sp_arena_copy_array(site->arena, site->activities, &schedule->activity_count);
    schedule->layers = sp_arena_copy_array(site->arena, site->layers, &schedule->layer_count);
    schedule->runs = sp_arena_copy_array(site->arena, site->runs, &schedule->run_count);
    schedule->deliveries = sp_supply_deliveries(site, &schedule->delivery_count);
    schedule->waste = sp_batches_waste(site, &schedule->waste_count);
    schedule->jobs = site->job_times;
    schedule->elements = site->element_times;
    schedule->handling = site->yard.peak;
    sp_explain(schedule, site->waits);
    sp_pumping_remark(schedule, findings);
    sp_rise_find(schedule, findings);
    sp_remarks_conclude(schedule, findings);
}

sp_schedule *sp_schedule_make(sp_plan *plan, sp_error **error)
{
    return sp_schedule_make_stopped(plan, NULL, error);
}

sp_schedule *sp_schedule_make_stopped(sp_plan *plan, const sp_stoppages *stoppages,
                                      sp_error **error)
{
    sp_schedule *schedule = g_new(sp_schedule, 1);
    *schedule = (sp_schedule){.arena = sp_arena_new(), .plan = plan, .scenario = plan->scenario};
    sp_site site = {.plan = plan,
                    .scenario = plan->scenario,
                    .arena = schedule->arena,
                    .scratch = sp_arena_new(),
                    .error = error,
                    .stoppages = stoppages,
                    .records_runs = true};
    open_site(&site);
    const bool done = run(&site);
    if (done) {
        collect(&site, schedule);
    }
    close_site(&site);
    if (!done) {
        g_clear_pointer(&schedule, sp_schedule_free);
    }
    return schedule;
}

static void mark_critical(const sp_site *site, const sp_activity *activity, bool *critical)
{
    const size_t jobs = site->plan->job_count;
    if (activity->task != SP_NONE) {
        critical[jobs + site->scenario->element_count + activity->task] = true;
    } else if (activity->element != SP_NONE) {
        critical[jobs + activity->element] = true;
    } else if (activity->job != SP_NONE) {
        critical[activity->job] = true;
    }
}

/* It follows the reasons back from the last activity, as the schedule's chain does. */
static void sum_up_replay(const sp_site *site, sp_replay *replay)
{
    const sp_activity *next = NULL;
    for (size_t i = 0; i < site->activities->len; i++) {
        const sp_activity *activity = sp_site_activity_at(site, i);
        next = !next || activity->end >= next->end ? activity : next;
    }
    replay->makespan = next ? next->end : 0;
    for (sp_time until = replay->makespan; next;) {
        if (until > next->start) {
            mark_critical(site, next, replay->critical);
        }
        until = next->reason.since;
        next = next->start > 0 && next->reason.activity != SP_NONE
                   ? sp_site_activity_at(site, next->reason.activity)
                   : NULL;
    }
    replay->cold_joints = 0;
    for (size_t i = 0; i < site->scenario->element_count; i++) {
        replay->cold_joints += site->element_times[i].cold_joints;
    }
}

bool sp_plan_replay(const sp_plan *plan, const sp_stoppages *stoppages, sp_replay *replay,
                    sp_error **error)
{
    sp_arena *arena = sp_arena_new();
    sp_site site = {.plan = plan,
                    .scenario = plan->scenario,
                    .arena = arena,
                    .scratch = arena,
                    .error = error,
                    .stoppages = stoppages,
                    .landings = replay->landings};
    open_site(&site);
    site.leaps = sp_leap_is_possible(&site);
    const bool done = run(&site);
    if (done) {
        sum_up_replay(&site, replay);
    }
    close_site(&site);
    return done;
}

sp_schedule *sp_schedule_resume(const sp_plan *plan, const sp_past *past, sp_error **error)
{
    sp_schedule *schedule = g_new(sp_schedule, 1);
    *schedule = (sp_schedule){.arena = sp_arena_new(), .scenario = plan->scenario};
    schedule->plan = SP_NEW(schedule->arena, sp_plan, 1);
    *schedule->plan = *plan;
    sp_site site = {.plan = plan,
                    .scenario = plan->scenario,
                    .arena = schedule->arena,
                    .scratch = sp_arena_new(),
                    .error = error,
                    .records_runs = true};
    open_site(&site);
    sp_resume_site(&site, past);
    if (run(&site)) {
        sp_resume_settle_reasons(&site, past);
        collect(&site, schedule);
    } else {
        g_clear_pointer(&schedule, sp_schedule_free_resumed);
    }
    close_site(&site);
    return schedule;
}

void sp_schedule_free_resumed(sp_schedule *schedule)
{
    if (schedule) {
        schedule->plan = NULL;
        sp_schedule_free(schedule);
    }
}

static void sum_up(const sp_site *site, sp_outcome *outcome)
{
    const sp_scenario *scenario = site->scenario;
    for (size_t i = 0; i < site->activities->len; i++) {
        const sp_activity *activity = sp_site_activity_at(site, i);
        outcome->makespan = MAX(outcome->makespan, activity->end);
        outcome->crane_lifts += sp_activity_use(activity->kind) == SP_USE_CRANE;
    }
    sp_time *taken = SP_NEW(site->arena, sp_time, scenario->element_count);
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element_times *times = &site->element_times[i];
        outcome->cold_joints += times->cold_joints;
        taken[i] =
            times->taken != SP_NONE ? sp_site_activity_at(site, times->taken)->end : SP_NEVER;
    }
    for (size_t i = 0; i < site->plan->job_count; i++) {
        outcome->unfinished += site->job_times[i].done == SP_NEVER;
    }
    sp_time *releases = SP_NEW(site->arena, sp_time, scenario->task_count);
    sp_time *tails = SP_NEW(site->arena, sp_time, scenario->task_count);
    for (size_t i = 0; i < scenario->task_count; i++) {
        const size_t on = scenario->tasks[i].on;
        releases[i] = sp_gates_release(site->gates, i);
        if (on != SP_NONE && sp_gates_is_built_over(site->gates, on)) {
            tails[i] =
                scenario->tasks[i].wait +
                MAX(0, outcome->makespan - sp_gates_reason(site->gates, SP_LEVEL_STANDS, on).time);
        }
    }
    outcome->taken = taken;
    outcome->releases = releases;
    outcome->tails = tails;
}

/* Growing the list in every evaluation would have the threads queue for the system's pages. */
static void reserve_layers(sp_site *site)
{
    size_t count = 0;
    for (size_t j = 0; j < site->plan->job_count; j++) {
        const sp_toolpath *toolpath = &site->plan->jobs[j].toolpath;
        for (size_t b = 0; b < toolpath->band_count; b++) {
            count += toolpath->bands[b].end_layer - toolpath->bands[b].first_layer;
        }
    }
    const guint held = site->layers->len;
    g_array_set_size(g_array_set_size(site->layers, held + (guint)count), held);
}

sp_outcome sp_plan_try(const sp_plan *plan, sp_arena *arena)
{
    sp_site site = {
        .plan = plan, .scenario = plan->scenario, .arena = arena, .scratch = sp_arena_new()};
    open_site(&site);
    reserve_layers(&site);
    sp_outcome outcome = {.unfinished = run(&site) ? 0 : 1, .jobs = site.job_times};
    outcome.events = site.queue.arrivals;
    outcome.layers = sp_arena_adopt(arena, g_array_steal(site.layers, &outcome.layer_count));
    sum_up(&site, &outcome);
    close_site(&site);
    return outcome;
}
