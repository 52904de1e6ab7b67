#include "sim/printing.h"

#include "sim/arm.h"
#include "sim/batches.h"
#include "sim/leap.h"
#include "sim/reinforcement.h"
#include "sim/shift.h"
#include "sim/stoppages.h"
#include "sim/supply.h"
#include "sim/team.h"
#include "sim/window.h"
#include "sim/zones.h"

void sp_printing_prepare(sp_site *site)
{
    const sp_plan *plan = site->plan;
    for (size_t i = 0; i < plan->piece_count; i++) {
        site->pieces[i] = (sp_piece_state){SP_NONE, SP_NONE};
    }
    for (size_t j = 0; j < plan->job_count; j++) {
        const sp_toolpath *toolpath = &plan->jobs[j].toolpath;
        for (size_t leg = 0; leg < toolpath->leg_count; leg++) {
            if (toolpath->legs[leg].piece != SP_NONE) {
                site->pieces[toolpath->legs[leg].piece].last_leg = leg;
            }
        }
    }
}

void sp_printing_rewind(sp_site *site, size_t robot)
{
    sp_arm *arm = &site->robots[robot].arm;
    arm->band = 0;
    arm->layer = sp_arm_band(site, robot)->first_layer;
}

bool sp_printing_is_complete(const sp_site *site, size_t robot)
{
    return site->robots[robot].arm.band == sp_arm_toolpath(site, robot)->band_count;
}

static void want_from(sp_site *site, size_t robot, size_t leg)
{
    sp_arm *arm = &site->robots[robot].arm;
    arm->leg = leg;
    arm->end_leg = sp_supply_stretch_end(site, robot, leg);
    arm->stopped = site->now;
    arm->blocker = SP_NONE;
}

static void plan_layer(sp_site *site, size_t robot, size_t leg)
{
    sp_arm *arm = &site->robots[robot].arm;
    const sp_toolpath *toolpath = sp_arm_toolpath(site, robot);
    const sp_band *band = sp_arm_band(site, robot);
    const sp_time approach =
        sp_arm_time_left(toolpath, band, leg) - sp_arm_time_left(toolpath, band, band->body);
    arm->reinforced =
        MAX(site->now, site->robots[robot].mended) +
        sp_reinforcement_pause(site->plan, &site->plan->jobs[site->robots[robot].job], arm->layer);
    arm->stiff = MAX(sp_window_opens(site, robot) - approach, arm->reinforced);
    const sp_time supplied = sp_supply_plan_layer(site, robot) - approach;
    const sp_time idle = MAX(arm->reinforced, sp_supply_stocked(site, robot) - approach);
    arm->opens = sp_batches_plan_layer(site, robot, idle, MAX(arm->stiff, supplied), approach);
    arm->started = SP_NEVER;
    want_from(site, robot, leg);
}

static void await_opening(sp_site *site, const sp_arm *arm)
{
    if (arm->opens > site->now) {
        sp_queue_push(&site->queue, arm->opens, SP_EVENT_ZONE_CLEARS, SP_NONE);
    }
}

/* An arm with partners only comes to wait here: sp_printing_release starts its layer. */
static bool start_layer(sp_site *site, size_t robot, size_t leg)
{
    sp_arm *arm = &site->robots[robot].arm;
    if (sp_team_has_partners(site, site->robots[robot].job)) {
        want_from(site, robot, leg);
        arm->opens = SP_NEVER;
        arm->rested = site->now;
        return true;
    }
    plan_layer(site, robot, leg);
    if (!sp_shift_admits(site, robot)) {
        return false;
    }
    await_opening(site, arm);
    return true;
}

bool sp_printing_begin(sp_site *site, size_t robot)
{
    sp_supply_start(site, robot);
    site->robots[robot].phase = SP_PHASE_PRINTING;
    site->robots[robot].arm.activity = SP_NONE;
    return start_layer(site, robot, sp_arm_band(site, robot)->body);
}

static bool end_layer(sp_site *site, size_t robot)
{
    sp_arm *arm = &site->robots[robot].arm;
    const sp_band *band = sp_arm_band(site, robot);
    sp_window_close_layer(site, robot);
    site->job_times[site->robots[robot].job].last_layer = site->now;
    sp_stoppages_wear(site, robot, 1);
    if (++arm->layer < band->end_layer) {
        sp_stoppages_strike(site, robot);
        return sp_leap(site, robot) || start_layer(site, robot, band->again);
    }
    arm->band++;
    if (sp_printing_is_complete(site, robot)) {
        site->jobs[site->robots[robot].job].laid = true;
        return false;
    }
    sp_stoppages_strike(site, robot);
    const sp_band *next = sp_arm_band(site, robot);
    arm->layer = next->first_layer;
    return start_layer(site, robot, band->leave < band->end ? band->leave : next->body);
}

bool sp_printing_arrive(sp_site *site, size_t robot)
{
    sp_robot_state *state = &site->robots[robot];
    sp_arm *arm = &state->arm;
    arm->moved = site->now;
    if (arm->pose == SP_POSE_YIELDING) {
        arm->pose = SP_POSE_AWAY;
        return true;
    }
    arm->pose = SP_POSE_RESTING;
    const sp_band *band = sp_arm_band(site, robot);
    if (arm->end_leg != band->leave) {
        want_from(site, robot, sp_arm_leg_after(band, arm->end_leg));
        return true;
    }
    if (end_layer(site, robot)) {
        return true;
    }
    arm->pose = SP_POSE_FOLDED;
    sp_site_activity_at(site, arm->activity)->end = site->now;
    state->free = sp_reason_at(site->now, arm->activity);
    return false;
}

static sp_point start_of_leg(const sp_toolpath *toolpath, size_t leg)
{
    return toolpath->moves[toolpath->legs[leg].first_move].segment.from;
}

/* Records the straight move to or from the haven, and returns when it ends. */
static sp_time move_radially(sp_site *site, size_t robot, bool inwards)
{
    sp_arm *arm = &site->robots[robot].arm;
    const size_t job = site->robots[robot].job;
    const sp_point out = start_of_leg(sp_arm_toolpath(site, robot), arm->leg);
    const sp_point in = sp_zones_haven(site, job, arm->leg);
    const sp_run run = {.activity = arm->activity,
                        .layer = arm->layer,
                        .start = site->now,
                        .end = site->now + sp_zones_yield_time(site, job, arm->leg),
                        .first_leg = arm->leg,
                        .end_leg = arm->leg,
                        .from = inwards ? out : in,
                        .to = inwards ? in : out};
    arm->last_run = SP_NONE;
    if (site->records_runs) {
        g_array_append_val(site->runs, run);
    }
    return run.end;
}

static void record_run(sp_site *site, size_t robot, sp_time start, sp_time end)
{
    sp_arm *arm = &site->robots[robot].arm;
    const sp_toolpath *toolpath = sp_arm_toolpath(site, robot);
    sp_run *last =
        arm->last_run != SP_NONE ? &g_array_index(site->runs, sp_run, arm->last_run) : NULL;
    if (!last || last->end != start || last->layer != arm->layer || last->end_leg != arm->leg) {
        const sp_run run = {.activity = arm->activity,
                            .layer = arm->layer,
                            .start = start,
                            .first_leg = arm->leg,
                            .from = start_of_leg(toolpath, arm->leg)};
        arm->last_run = site->runs->len;
        last = &g_array_index(g_array_append_val(site->runs, run), sp_run, arm->last_run);
    }
    last->end = end;
    last->end_leg = arm->end_leg;
    last->to = toolpath->moves[toolpath->legs[arm->end_leg].first_move - 1].segment.to;
}

/* Legs that follow on with no wait make one pass. */
static void record_pass(sp_site *site, size_t robot)
{
    sp_arm *arm = &site->robots[robot].arm;
    const sp_pass pass = {MAX(arm->leg, sp_arm_band(site, robot)->body), arm->end_leg, arm->shift};
    sp_pass *last =
        arm->passes->len > 0 ? &g_array_index(arm->passes, sp_pass, arm->passes->len - 1) : NULL;
    if (last && last->shift == pass.shift) {
        last->end = pass.end;
    } else if (pass.first < pass.end) {
        g_array_append_val(arm->passes, pass);
    }
}

static void record_wait(sp_site *site, size_t robot, sp_time start, sp_time end, sp_use use)
{
    const sp_arm *arm = &site->robots[robot].arm;
    const sp_span wait = {start,  end, use, robot, use == SP_USE_ZONE ? arm->blocker : SP_NONE,
                          SP_NONE};
    if (end > start && site->records_runs) {
        g_array_append_val(site->waits, wait);
    }
}

static void record_wait_for_partners(sp_site *site, size_t robot, sp_time end, size_t activity)
{
    const sp_span wait = {
        site->robots[robot].arm.rested, end, SP_USE_OTHER_ROBOT, robot, activity, SP_NONE};
    if (end > wait.start && site->records_runs) {
        g_array_append_val(site->waits, wait);
    }
}

bool sp_printing_release(sp_site *site, size_t job, size_t layer, sp_reason last)
{
    size_t robot = 0;
    for (size_t cursor = 0; sp_team_next(site, job, &cursor, &robot);) {
        if (site->robots[robot].arm.layer == layer) {
            plan_layer(site, robot, site->robots[robot].arm.leg);
        }
    }
    bool fits = true;
    for (size_t cursor = 0; sp_team_next(site, job, &cursor, &robot);) {
        fits = fits && sp_shift_admits(site, robot);
    }
    for (size_t cursor = 0; sp_team_next(site, job, &cursor, &robot);) {
        sp_robot_state *state = &site->robots[robot];
        sp_arm *arm = &state->arm;
        if (fits && arm->layer != layer) {
            continue;
        }
        if (arm->pose != SP_POSE_FOLDED) {
            record_wait_for_partners(site, robot, fits ? site->now : arm->moved, last.activity);
        }
        if (fits) {
            await_opening(site, arm);
        } else if (arm->pose != SP_POSE_FOLDED) {
            sp_site_activity_at(site, arm->activity)->end = arm->moved;
            state->free = sp_reason_at(arm->moved, arm->activity);
        }
        if (!fits || arm->pose == SP_POSE_FOLDED) {
            state->free = sp_reason_later(last, state->free);
        }
    }
    return fits;
}

/* Pieces start in the first layer of a band and end in the last. */
static void report_pieces(sp_site *site, size_t robot)
{
    const sp_arm *arm = &site->robots[robot].arm;
    const sp_band *band = sp_arm_band(site, robot);
    const sp_leg *legs = sp_arm_toolpath(site, robot)->legs;
    const bool last_layer = arm->layer + 1 == band->end_layer;
    for (size_t leg = arm->leg;
         leg < arm->end_leg && (last_layer || arm->layer == band->first_layer); leg++) {
        if (legs[leg].piece == SP_NONE) {
            continue;
        }
        const size_t element = site->plan->pieces[legs[leg].piece].element;
        sp_element_times *times = &site->element_times[element];
        times->first_layer = MIN(times->first_layer, legs[leg].offset + arm->shift);
        if (last_layer && leg == site->pieces[legs[leg].piece].last_leg) {
            sp_reason printed = sp_reason_at(legs[leg + 1].offset + arm->shift, arm->activity);
            printed.element = element;
            times->last_layer = MAX(times->last_layer, printed.time);
            sp_gates_report(site->gates, SP_PRINTED, element, printed);
            site->changed = true;
        }
    }
}

static void open_print(sp_site *site, size_t robot)
{
    sp_robot_state *state = &site->robots[robot];
    sp_activity print = sp_site_activity(SP_ACTIVITY_PRINT, state->free);
    print.robot = robot;
    print.job = state->job;
    print.reason.time = site->now;
    print.reason.delay = state->arm.opens > state->arm.reinforced ? SP_USE_WINDOW : SP_USE_TASK;
    if (MAX(state->arm.opens, state->arm.fed) > state->arm.stiff) {
        print.reason.delay = SP_USE_SUPPLY;
    }
    if (MAX(state->arm.opens, state->arm.fed) < site->now) {
        print.reason.delay = SP_USE_ZONE;
    }
    state->arm.activity = sp_site_begin(site, print, 0);
    state->arm.stopped = site->now;
    state->arm.last_run = SP_NONE;
    sp_job_times *times = &site->job_times[state->job];
    times->first_layer = MIN(times->first_layer, site->now);
}

static void run(sp_site *site, size_t robot)
{
    sp_arm *arm = &site->robots[robot].arm;
    const sp_leg *legs = sp_arm_toolpath(site, robot)->legs;
    if (arm->pose == SP_POSE_FOLDED) {
        open_print(site, robot);
    }
    const sp_time start = arm->pose == SP_POSE_AWAY ? move_radially(site, robot, false) : site->now;
    const sp_time opened = MAX(arm->stopped, MAX(arm->opens, arm->fed));
    const sp_time stiff = MAX(arm->stopped, arm->stiff);
    const sp_time reinforced = MAX(arm->stopped, arm->reinforced);
    record_wait(site, robot, arm->stopped, reinforced, SP_USE_TASK);
    record_wait(site, robot, reinforced, stiff, SP_USE_WINDOW);
    record_wait(site, robot, stiff, opened, SP_USE_SUPPLY);
    record_wait(site, robot, opened, start, SP_USE_ZONE);
    arm->pose = SP_POSE_RUNNING;
    arm->shift = start - legs[arm->leg].offset;
    arm->started = MIN(arm->started, start);
    sp_supply_draw(site, robot);
    sp_batches_draw(site, robot);
    const sp_time end = legs[arm->end_leg].offset + arm->shift;
    if (site->records_runs) {
        record_run(site, robot, start, end);
    }
    sp_time *starts = site->jobs[site->robots[robot].job].leg_starts;
    for (size_t leg = arm->leg; starts && leg < arm->end_leg; leg++) {
        starts[leg] = legs[leg].offset + arm->shift;
    }
    record_pass(site, robot);
    report_pieces(site, robot);
    sp_queue_push(&site->queue, end, SP_EVENT_ARM_STOPS, robot);
}

static void yield(sp_site *site, size_t robot, size_t to)
{
    sp_arm *arm = &site->robots[robot].arm;
    arm->pose = SP_POSE_YIELDING;
    arm->blocker = site->robots[to].arm.activity;
    sp_queue_push(&site->queue, move_radially(site, robot, true), SP_EVENT_ARM_STOPS, robot);
}

/* Lists the arms that ask for zones, those that have asked longest first. */
static size_t list_turns(sp_site *site)
{
    size_t count = 0;
    for (size_t robot = 0; robot < site->scenario->robot_count; robot++) {
        if (sp_zones_is_asking(site, robot)) {
            size_t at = count++;
            for (; at > 0 && sp_zones_asked_before(site, robot, site->turns[at - 1]); at--) {
                site->turns[at] = site->turns[at - 1];
            }
            site->turns[at] = robot;
        }
    }
    return count;
}

/* Arms that are among the zones go first, as they may be in the middle of a bead. */
static bool grant_one(sp_site *site, size_t count)
{
    for (size_t i = 0; i < 2 * count; i++) {
        const size_t robot = site->turns[i < count ? i : i - count];
        if (sp_zones_is_exposed(site, robot) == (i < count) && sp_zones_grant(site, robot)) {
            run(site, robot);
            return true;
        }
    }
    return false;
}

static bool yield_one(sp_site *site, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const size_t obstructor = sp_zones_obstructor(site, site->turns[i]);
        if (obstructor != SP_NONE) {
            yield(site, obstructor, site->turns[i]);
            return true;
        }
    }
    return false;
}

void sp_printing_dispatch(sp_site *site)
{
    for (bool moved = true; moved;) {
        sp_supply_hold_arms(site);
        const size_t count = list_turns(site);
        moved = grant_one(site, count) || yield_one(site, count);
    }
}
