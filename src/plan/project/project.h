/* A search for the order of tasks that share crews and cranes. docs/tasks.md gives the method. */
#ifndef SP_PLAN_PROJECT_PROJECT_H
#define SP_PLAN_PROJECT_PROJECT_H

#include "model/scenario.h"

typedef struct sp_project_request {
    const sp_scenario *scenario;
    const sp_time *release; /* for each task, its earliest start; or NULL */
    /*
     * For each task, the time round the clock from its end to the end of the plan; or NULL. A
     * task's `wait` delays only the tasks after it, so a tail must include it where it matters.
     */
    const sp_time *tail;
    size_t evaluations; /* schedules to generate; there is always one */
    uint64_t seed;
    unsigned threads; /* 0 for one a core. The result is the same for any number */
    /* Called on the calling thread, or NULL. False stops the search with the best so far. */
    bool (*progress)(size_t done, sp_time best, void *data);
    void *data;
} sp_project_request;

/* The evaluations of the default effort. */
size_t sp_project_evaluations(const sp_scenario *scenario);

/*
 * Fills `order` with every task, by its start in the best schedule found, and each after all the
 * tasks that it waits for. That schedule has the earliest last end of a task plus its tail. No task
 * is later than there if each starts as soon as it is ready, has its crews and crane, and every
 * earlier one in the order that shares any of them has started.
 */
void sp_project_order(const sp_project_request *request, size_t *order);

#endif
