/*
 * Each platform serves its jobs in the plan's order, and a job waits only for earlier ones to be
 * cleared. A robot that is done leaves its platform at once, and a platform that cannot go straight
 * on is taken down. So platforms add no deadlock.
 */
#include "sim/platforms.h"

#include "sim/cranes.h"

typedef struct platform_state {
    size_t at, leaving, next; /* jobs */
    sp_reason free;           /* SP_NEVER while it hangs on the hook */
} platform_state;

typedef struct job_use {
    size_t platform, next; /* SP_NONE without a platform, and after its last job */
    sp_reason set, cleared;
    const size_t *clashes; /* jobs that another platform, or none, serves */
    size_t clash_count;
} job_use;

struct sp_platforms {
    platform_state *states;
    size_t count;
    job_use *uses;
};

static sp_segment line_of(sp_footprint footprint)
{
    return footprint.platform ? *footprint.platform : sp_segment_line(footprint.at, footprint.at);
}

bool sp_platforms_clash(const sp_scenario *scenario, sp_footprint a, sp_footprint b)
{
    if (!a.platform && !b.platform) {
        return false;
    }
    double other = a.platform && b.platform ? scenario->platform.width : 0;
    for (size_t r = 0; r < scenario->robot_count; r++) {
        other = fmax(other, scenario->robots[r].width);
    }
    return sp_segment_gap(line_of(a), line_of(b)) < (scenario->platform.width + other) / 2;
}

static sp_footprint footprint_of(const sp_job *job)
{
    return (sp_footprint){job->position.at, job->platform};
}

/* With enough to go round, each robot takes its own in turn. Otherwise all jobs take them in turn.
 */
static void deal(const sp_site *site, struct sp_platforms *all)
{
    const size_t robots = site->scenario->robot_count;
    const size_t pools = robots > 1 && all->count >= robots ? robots : 1;
    size_t *turns = SP_NEW(site->scratch, size_t, pools);
    size_t *last = SP_NEW(site->scratch, size_t, all->count);
    for (size_t j = 0; j < site->plan->job_count; j++) {
        const sp_job *job = &site->plan->jobs[j];
        const sp_reason never = sp_reason_at(SP_NEVER, SP_NONE);
        all->uses[j] = (job_use){SP_NONE, SP_NONE, never, never, NULL, 0};
        if (!job->platform) {
            continue;
        }
        const size_t pool = job->robot % pools;
        const size_t p = pool + pools * turns[pool];
        turns[pool] = p + pools < all->count ? turns[pool] + 1 : 0;
        all->uses[j].platform = p;
        if (all->states[p].next == SP_NONE) {
            all->states[p].next = j;
        } else {
            all->uses[last[p]].next = j;
        }
        last[p] = j;
    }
}

static void list_clashes(const sp_site *site, struct sp_platforms *all)
{
    const sp_job *jobs = site->plan->jobs;
    g_autoptr(GArray) clashes = SP_ARRAY_OF(size_t);
    for (size_t j = 0; j < site->plan->job_count; j++) {
        g_array_set_size(clashes, 0);
        for (size_t i = 0; i < site->plan->job_count; i++) {
            if (all->uses[i].platform != all->uses[j].platform &&
                sp_platforms_clash(site->scenario, footprint_of(&jobs[i]),
                                   footprint_of(&jobs[j]))) {
                g_array_append_val(clashes, i);
            }
        }
        all->uses[j].clashes =
            sp_arena_copy_array(site->scratch, clashes, &all->uses[j].clash_count);
    }
}

void sp_platforms_prepare(sp_site *site)
{
    bool needed = false;
    for (size_t j = 0; j < site->plan->job_count; j++) {
        needed |= site->plan->jobs[j].platform != NULL;
    }
    if (!needed) {
        return;
    }
    struct sp_platforms *all = site->platforms = SP_NEW(site->scratch, struct sp_platforms, 1);
    all->count = sp_scenario_platform_count(site->scenario);
    all->states = SP_NEW(site->scratch, platform_state, all->count);
    all->uses = SP_NEW(site->scratch, job_use, site->plan->job_count);
    for (size_t p = 0; p < all->count; p++) {
        all->states[p] = (platform_state){SP_NONE, SP_NONE, SP_NONE, sp_reason_start()};
    }
    deal(site, all);
    list_clashes(site, all);
}

sp_reason sp_platforms_vacated(const sp_site *site, size_t job)
{
    return site->plan->jobs[job].platform ? site->platforms->uses[job].cleared
                                          : site->jobs[job].left;
}

static sp_reason place_is_clear(const sp_site *site, size_t job)
{
    const job_use *use = &site->platforms->uses[job];
    sp_reason reason = sp_reason_start();
    for (size_t i = 0; i < use->clash_count && use->clashes[i] < job; i++) {
        reason = sp_reason_later(reason, sp_platforms_vacated(site, use->clashes[i]));
    }
    return reason;
}

sp_reason sp_platforms_ready(const sp_site *site, size_t job)
{
    if (!site->platforms) {
        return sp_reason_start();
    }
    return site->plan->jobs[job].platform ? site->platforms->uses[job].set
                                          : place_is_clear(site, job);
}

sp_time sp_platforms_need_gone(const sp_site *site, size_t job)
{
    sp_time due = site->plan->jobs[job].platform ? 0 : SP_NEVER;
    for (size_t i = 0; site->platforms && i < site->platforms->uses[job].clash_count; i++) {
        const size_t other = site->platforms->uses[job].clashes[i];
        if (other > job) {
            due = MIN(due, sp_gates_reason(site->gates, SP_MAY_ENTER, other).time);
        }
    }
    return due;
}

static sp_reason may_be_set(const sp_site *site, size_t job)
{
    return job != SP_NONE ? sp_reason_later(place_is_clear(site, job),
                                            sp_gates_reason(site->gates, SP_MAY_ENTER, job))
                          : sp_reason_at(SP_NEVER, SP_NONE);
}

static sp_reason is_free(const sp_site *site, const platform_state *state)
{
    return state->at != SP_NONE ? sp_reason_later(site->jobs[state->at].left, state->free)
                                : state->free;
}

bool sp_platforms_must_move(const sp_site *site, size_t platform, sp_cargo *cargo)
{
    if (!site->platforms) {
        return false;
    }
    const platform_state *state = &site->platforms->states[platform];
    const size_t to = may_be_set(site, state->next).time <= site->now ? state->next : SP_NONE;
    *cargo = sp_cargo_platform(platform, state->at, to);
    return is_free(site, state).time <= site->now && (to != SP_NONE || state->at != SP_NONE);
}

static void take_up(const sp_site *site, platform_state *state, size_t to)
{
    state->leaving = state->at;
    state->at = to;
    state->next = to != SP_NONE ? site->platforms->uses[to].next : state->next;
    state->free.time = SP_NEVER;
}

size_t sp_platforms_of(const sp_site *site, size_t job)
{
    return site->platforms ? site->platforms->uses[job].platform : SP_NONE;
}

void sp_platforms_recall(sp_site *site, size_t activity)
{
    const sp_activity *lift = sp_site_activity_at(site, activity);
    take_up(site, &site->platforms->states[lift->platform], lift->job);
    site->now = lift->end;
    sp_platforms_end_activity(site, activity);
}

static void try_lift(sp_site *site, sp_cargo cargo)
{
    platform_state *state = &site->platforms->states[cargo.platform];
    const sp_reason reason = sp_reason_later(
        cargo.to != SP_NONE ? may_be_set(site, cargo.to) : sp_reason_start(), is_free(site, state));
    sp_activity lift = sp_site_activity(SP_ACTIVITY_LIFT_PLATFORM, reason);
    sp_time duration = 0;
    lift.crane = sp_cranes_choose(site, cargo, reason.time, &duration);
    if (lift.crane == SP_NONE) {
        return;
    }
    lift.platform = cargo.platform;
    lift.job = cargo.to;
    take_up(site, state, cargo.to);
    sp_site_begin(site, lift, duration);
}

void sp_platforms_dispatch(sp_site *site)
{
    for (size_t p = 0; site->platforms && p < site->platforms->count; p++) {
        sp_cargo cargo;
        if (sp_platforms_must_move(site, p, &cargo)) {
            try_lift(site, cargo);
        }
        const sp_time onward = may_be_set(site, site->platforms->states[p].next).time;
        if (onward > site->now) {
            sp_site_await(site, onward, 0);
        }
    }
}

void sp_platforms_end_activity(sp_site *site, size_t activity)
{
    platform_state *state = &site->platforms->states[sp_site_activity_at(site, activity)->platform];
    state->free = sp_reason_at(site->now, activity);
    if (state->leaving != SP_NONE) {
        site->platforms->uses[state->leaving].cleared = state->free;
    }
    if (state->at != SP_NONE) {
        site->platforms->uses[state->at].set = state->free;
    }
}
