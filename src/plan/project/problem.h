/* The tasks in the form that schedules are generated from. Times are working time. */
#ifndef SP_PLAN_PROJECT_PROBLEM_H
#define SP_PLAN_PROJECT_PROBLEM_H

#include "plan/bound/workclock.h"
#include "plan/project/project.h"

typedef enum sp_direction {
    SP_FORWARD,
    SP_BACKWARD, /* from the end of the plan: tails are releases, and every link is reversed */
} sp_direction;

typedef struct sp_project_link {
    uint32_t task; /* that is waited for */
    sp_time lag;
} sp_project_link;

typedef struct sp_project_view {
    const sp_project_link *links;
    const uint32_t *first_link; /* for each task, and one more */
    const sp_time *release, *tail;
} sp_project_view;

/*
 * Crews and cranes are packed side by side into words, each count with a guard bit above it. One
 * subtraction then takes a task's demands from all of them, and a guard is cleared by any shortage.
 */
typedef struct sp_project_problem {
    size_t count;
    const sp_time *durations;
    sp_project_view views[2];
    size_t words;
    const uint64_t *demands; /* `words` for each task */
    const uint64_t *sizes;   /* with the guards set */
    const uint64_t *guards;
    sp_workclock clock;
    /*
     * Waits or tails run through breaks. The forward view is then in the site's time and exact, and
     * the backward view is an estimate.
     */
    bool clocked;
    sp_time slack; /* added to durations, so that a schedule may be so much longer than in truth */
} sp_project_problem;

sp_project_problem sp_project_problem_make(const sp_project_request *request, sp_arena *arena);

#endif
