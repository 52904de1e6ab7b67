#include "study/trial.h"

#include "base/copy.h"
#include "sim/landing.h"
#include "sim/simulate.h"
#include "study/mishaps.h"
#include "study/varied.h"
#include "toolpath/retime.h"

#include <string.h>

/* Drives that the memo keeps, at most. They depend on the order in which things come about. */
static const size_t MEMO_BYTES = (size_t)16 << 20;

struct sp_trial {
    const sp_schedule *planned;
    sp_varied *varied;
    sp_plan *plan; /* borrows all that does not vary; its arena owns the arrays below */
    sp_job *jobs;
    sp_retiming **retimings; /* one for each job; NULL if the nozzle's times do not vary */
    sp_bond **seam_bonds;
    sp_mishaps *mishaps;
    struct sp_landing *landings;
    bool *critical;
    sp_error *failure;
};

/* Whether a job's arm never has to stop within a layer, and nothing counts its legs. */
static bool is_undisturbed(const sp_plan *plan, size_t job)
{
    const sp_scenario *scenario = plan->scenario;
    bool alone =
        plan->jobs[job].team == 0 && scenario->supply_count == 0 && !scenario->material.pump;
    for (const sp_contact *contact = plan->contacts;
         alone && contact < plan->contacts + plan->contact_count; contact++) {
        alone = contact->jobs[0] != job && contact->jobs[1] != job;
    }
    return alone;
}

static void copy_jobs(sp_trial *trial, bool whole)
{
    sp_plan *plan = trial->plan;
    const sp_scenario *scenario = trial->planned->scenario;
    const bool retimes = sp_varied_retimes(trial->varied);
    plan->jobs = trial->jobs =
        sp_arena_copy(plan->arena, plan->jobs, plan->job_count, sizeof(sp_job));
    trial->retimings = retimes ? SP_NEW(plan->arena, sp_retiming *, plan->job_count) : NULL;
    for (size_t i = 0; i < plan->job_count; i++) {
        sp_toolpath *toolpath = &trial->jobs[i].toolpath;
        const sp_robot *robot = &scenario->robots[trial->jobs[i].robot];
        if (!whole && is_undisturbed(plan, i) &&
            (!retimes || sp_retime_is_even(toolpath, &scenario->process, robot))) {
            *toolpath = sp_retime_condense(toolpath, plan->arena);
        }
        if (retimes) {
            trial->retimings[i] =
                sp_retiming_new(toolpath, &scenario->process, robot, whole, plan->arena);
        }
    }
}

static size_t count_bonds(const sp_plan *plan, const sp_seam *seam)
{
    return seam->firsts[plan->jobs[seam->above].toolpath.band_count];
}

static void copy_seams(sp_trial *trial)
{
    sp_plan *plan = trial->plan;
    sp_seam *seams = sp_arena_copy(plan->arena, plan->seams, plan->seam_count, sizeof(sp_seam));
    trial->seam_bonds = SP_NEW(plan->arena, sp_bond *, plan->seam_count);
    for (size_t i = 0; i < plan->seam_count; i++) {
        seams[i].bonds = trial->seam_bonds[i] =
            SP_NEW(plan->arena, sp_bond, count_bonds(plan, &seams[i]));
    }
    plan->seams = seams;
}

/* A `whole` one keeps every leg and move, as the verifier needs them. */
static sp_trial *make(const sp_schedule *planned, bool whole, sp_error **error)
{
    sp_varied *varied = sp_varied_new(planned->scenario, error);
    if (!varied) {
        return NULL;
    }
    sp_plan *plan = sp_plan_new(sp_varied_scenario(varied));
    const sp_plan own = *plan;
    *plan = *planned->plan;
    plan->arena = own.arena;
    plan->scenario = own.scenario;
    plan->memo = own.memo;
    sp_trial *trial = g_new(sp_trial, 1);
    *trial = (sp_trial){.planned = planned,
                        .varied = varied,
                        .plan = plan,
                        .mishaps = sp_mishaps_new(plan->scenario, plan->arena),
                        .landings = sp_landing_new(plan, true, plan->arena),
                        .critical = SP_NEW(plan->arena, bool, sp_trial_critical_count(plan))};
    copy_jobs(trial, whole);
    if (trial->retimings) {
        copy_seams(trial);
    }
    return trial;
}

sp_trial *sp_trial_new(const sp_schedule *planned, sp_error **error)
{
    return make(planned, false, error);
}

void sp_trial_free(sp_trial *trial)
{
    if (trial) {
        sp_error_free(trial->failure);
        sp_plan_free(trial->plan);
        sp_varied_free(trial->varied);
        g_free(trial);
    }
}

static void retime(const sp_trial *trial)
{
    const sp_plan *plan = trial->planned->plan;
    for (size_t i = 0; i < plan->job_count; i++) {
        trial->jobs[i].toolpath = sp_retime(trial->retimings[i], &trial->plan->scenario->process);
    }
    for (size_t s = 0; s < plan->seam_count; s++) {
        const sp_seam *seam = &plan->seams[s];
        for (size_t i = 0; i < count_bonds(plan, seam); i++) {
            trial->seam_bonds[s][i] = sp_retime_bond(trial->retimings[seam->above],
                                                     trial->retimings[seam->below], seam->bonds[i]);
        }
    }
}

static bool apply(const sp_trial *trial, const sp_trial_draw *draw, sp_error **error)
{
    if (!sp_varied_set(trial->varied, draw->values, error)) {
        return false;
    }
    if (trial->retimings) {
        retime(trial);
    }
    sp_mishaps_start(trial->mishaps, draw->seed, draw->run);
    return true;
}

sp_trial_result sp_trial_run(sp_trial *trial, const sp_trial_draw *draw)
{
    g_clear_pointer(&trial->failure, sp_error_free);
    sp_memo_limit(trial->plan->memo, MEMO_BYTES);
    memset(trial->critical, 0, sp_trial_critical_count(trial->plan) * sizeof(bool));
    sp_replay replay = {.critical = trial->critical, .landings = trial->landings};
    const sp_mishaps *mishaps = trial->mishaps;
    if (!apply(trial, draw, &trial->failure) ||
        !sp_plan_replay(trial->plan, &mishaps->stoppages, &replay, &trial->failure)) {
        return (sp_trial_result){.failure = sp_error_cause(trial->failure, 0)};
    }
    return (sp_trial_result){.makespan = replay.makespan,
                             .cold_joints = replay.cold_joints,
                             .breakdowns = mishaps->breakdowns,
                             .blockages = mishaps->blockages,
                             .stopped = mishaps->stopped,
                             .critical = trial->critical};
}

sp_schedule *sp_trial_schedule(const sp_trial *trial, const sp_trial_draw *draw, sp_error **error)
{
    sp_trial *whole = make(trial->planned, true, error);
    sp_schedule *schedule = NULL;
    if (whole && apply(whole, draw, error)) {
        schedule = sp_schedule_make_stopped(g_steal_pointer(&whole->plan),
                                            &whole->mishaps->stoppages, error);
    }
    sp_trial_free(whole);
    return schedule;
}
