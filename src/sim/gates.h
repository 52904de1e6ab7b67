/* What each piece of work waits for, whoever does it: curing, levels, steps and tasks. */
#ifndef SP_SIM_GATES_H
#define SP_SIM_GATES_H

#include "sim/network.h"

typedef enum sp_milestone {
    /* Reported by whoever runs the work. */
    SP_PRINTED,   /* an element, once for each of its pieces */
    SP_INSTALLED, /* a prefab */
    SP_TAKEN,     /* a prefab is on the handling area */
    SP_JOB_DONE,
    SP_TASK_DONE, /* its wait included */

    /* The gates. */
    SP_MAY_ENTER,   /* a job: its robot may be moved there */
    SP_MAY_PRINT,   /* a job: the walls beneath bear */
    SP_MAY_INSTALL, /* a prefab, once no robot stands on its level */
    SP_MAY_TAKE,    /* a prefab, to the handling area */
    SP_MAY_START,   /* a task */

    /* What lies between them. */
    SP_LEVEL_BEARS,   /* its walls and all beneath have reached `bear` */
    SP_LEVEL_PRINTED, /* its jobs are done, but for late ones */
    SP_LEVEL_DONE,    /* and its prefabs are installed */
    SP_LEVEL_CLOSED,  /* and its tasks are over */
    SP_LEVEL_STANDS,  /* and its walls and prefabs have reached `stand` */
    SP_STEP_DONE,
    SP_MILESTONE_KINDS,
} sp_milestone;

typedef struct sp_gates sp_gates;

/* Reads the plan's lifting, pieces and its jobs' positions, but neither their order nor their
 * robots. */
sp_gates *sp_gates_new(const sp_plan *plan);
sp_gates *sp_gates_copy(const sp_gates *gates);
void sp_gates_free(sp_gates *gates);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_gates, sp_gates_free)

void sp_gates_report(sp_gates *gates, sp_milestone kind, size_t index, sp_reason reason);

/* For work that the site has done, whether or not its gate was open. */
void sp_gates_force(sp_gates *gates, sp_milestone kind, size_t index, sp_reason reason);

/* The time is SP_NEVER until it is known. */
sp_reason sp_gates_reason(const sp_gates *gates, sp_milestone kind, size_t index);

/*
 * The first gate of a kind, from `index` on, whose time is known and that is not ticked off, or
 * SP_NONE. A tall building has thousands of lifts, of which few are outstanding at once.
 */
size_t sp_gates_next(const sp_gates *gates, sp_milestone kind, size_t index);
void sp_gates_tick_off(sp_gates *gates, sp_milestone kind, size_t index);

/*
 * Whether a job's step follows that of a level above it, as for a yard that prints prefabs while
 * the house rises. Its level's prefabs do not wait for such a job; it waits for them.
 */
bool sp_gates_is_late(const sp_gates *gates, size_t job);

/* Whether a robot works on some level above this one. */
bool sp_gates_is_built_over(const sp_gates *gates, size_t level);

/* When a task may start, as far as the building goes. Ask once all is reported. */
sp_time sp_gates_release(const sp_gates *gates, size_t task);

/* Call when all work that may start is reported. Fails if the rest waits for itself. */
bool sp_gates_check_all_open(const sp_gates *gates, sp_error **error);

#endif
