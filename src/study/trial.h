/* One run of a plan under uncertainty: its choices stay, and the rules of the site time it anew. */
#ifndef SP_STUDY_TRIAL_H
#define SP_STUDY_TRIAL_H

#include "sim/schedule.h"

/* What one thread keeps from run to run. Any number of them may share a schedule. */
typedef struct sp_trial sp_trial;

typedef struct sp_trial_draw {
    const double *values; /* one for each variation of the scenario: s, m/s or K */
    uint64_t seed, run;   /* with a robot's id or a position, they settle its stoppages */
} sp_trial_draw;

typedef struct sp_trial_result {
    const char *failure; /* why the work cannot be done, and then nothing else is set; or NULL */
    sp_time makespan;
    size_t cold_joints;
    size_t breakdowns, blockages;
    sp_time stopped; /* by both, summed over the robots */
    /*
     * Whether each lies on the critical chain: the plan's jobs (with the move there), then the
     * scenario's elements (a prefab's lifts), then its tasks.
     */
    const bool *critical;
} sp_trial_result;

static inline size_t sp_trial_critical_count(const sp_plan *plan)
{
    return plan->job_count + plan->scenario->element_count + plan->scenario->task_count;
}

/* Refuses, with its key, a variation that would need a new plan. `planned` must outlive it. */
sp_trial *sp_trial_new(const sp_schedule *planned, sp_error **error);
void sp_trial_free(sp_trial *trial);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_trial, sp_trial_free)

/* The result's text and array last until the trial's next use. */
sp_trial_result sp_trial_run(sp_trial *trial, const sp_trial_draw *draw);

/* The same run in full, for the verifier. The caller frees it, and before `planned`. */
sp_schedule *sp_trial_schedule(const sp_trial *trial, const sp_trial_draw *draw, sp_error **error);

#endif
