#include "plan/search/score.h"

#include "plan/gantry/bridge.h"
#include "plan/search/assemble.h"
#include "plan/search/crossings.h"

/* What the rest of an evaluation costs beside its events, as measured by a profile. */
enum {
    EVENTS_A_JOB = 200,
    EVENTS_A_PART = 10,
};

sp_score sp_score_of(const sp_stock *stock, const sp_agenda *agenda, unsigned threads)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_plan plan = sp_assemble(stock, agenda, arena, threads);
    const sp_outcome outcome = sp_plan_try(&plan, arena);
    const double *overlaps = sp_crossings_find(stock->layout, &plan, &outcome, arena);
    sp_score score = {.unfinished = outcome.unfinished,
                      .crossings = sp_gantry_bridge_lack(&plan, &outcome),
                      .makespan = outcome.makespan,
                      .cold_joints = outcome.cold_joints,
                      .crane_lifts = outcome.crane_lifts,
                      .work = outcome.events + EVENTS_A_JOB * plan.job_count +
                              EVENTS_A_PART * (plan.piece_count + stock->turn_count)};
    for (size_t i = 0; i < stock->layout->shadow_count; i++) {
        score.crossings +=
            overlaps[i] > 0 ? 1 + (size_t)(100 * stock->layout->shadows[i].length) : 0;
    }
    for (size_t job = 0; job < plan.job_count; job++) {
        score.haste += MIN(outcome.jobs[job].done, SP_HORIZON) / SP_SECOND;
    }
    return score;
}

int sp_score_compare(const sp_score *a, const sp_score *b)
{
    const int signs[] = {SP_COMPARE(a->unfinished, b->unfinished),
                         SP_COMPARE(a->crossings, b->crossings),
                         SP_COMPARE(a->makespan / SP_MINUTE, b->makespan / SP_MINUTE),
                         SP_COMPARE(a->cold_joints, b->cold_joints),
                         SP_COMPARE(a->crane_lifts, b->crane_lifts),
                         SP_COMPARE(a->makespan, b->makespan)};
    size_t i = 0;
    while (signs[i] == 0 && i + 1 < G_N_ELEMENTS(signs)) {
        i++;
    }
    return signs[i];
}
