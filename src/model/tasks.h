/* Work other than printing and lifting, and the crews that do it. */
#ifndef SP_MODEL_TASKS_H
#define SP_MODEL_TASKS_H

#include "base/clock.h"
#include "base/error.h"

typedef struct sp_crew {
    const char *id;
    sp_origin origin;
    unsigned size;
} sp_crew;

typedef struct sp_crew_use {
    size_t crew;
    unsigned count;
} sp_crew_use;

typedef enum sp_after_kind {
    SP_AFTER_TASK,    /* it has ended, and its `wait` too */
    SP_AFTER_ELEMENT, /* a wall is printed; a prefab is installed */
    SP_AFTER_LEVEL,   /* its positions are done and the prefabs on it installed */
    SP_AFTER_FLOOR,   /* all its units are installed; they replace it once they are made */
} sp_after_kind;

typedef struct sp_after {
    sp_after_kind kind;
    size_t index;
} sp_after;

/* The wall of a task that braces or unbraces is the first in its `after`. */
typedef enum sp_task_role {
    SP_TASK_PLAIN,
    SP_TASK_BRACES, /* the wall's level takes no prefab and no level before it ends */
    SP_TASK_UNBRACES,
} sp_task_role;

typedef struct sp_task {
    const char *id;
    sp_origin origin;
    sp_time duration;     /* of working time */
    sp_time wait;         /* curing after it, round the clock */
    double wait_strength; /* that the wait follows from, or 0 */
    const sp_after *after;
    size_t after_count;
    const sp_crew_use *uses; /* each crew at most once */
    size_t use_count;
    size_t crane; /* one that it keeps busy, or SP_NONE */
    size_t on;    /* a level, or SP_NONE: the task follows it and precedes the levels on it */
    bool clears;  /* it waits until robots and platforms have left that level */
    sp_task_role role;
} sp_task;

/* What the planner makes the tasks of tall walls from. */
typedef struct sp_bracing {
    sp_origin origin;
    double above; /* the free height that a wall may have unbraced; 0 for any */
    sp_time duration, remove;
    const sp_crew_use *uses;
    size_t use_count;
} sp_bracing;

#endif
