/* The figures of each lift, for the lift schedule, the day sheets and the workbook. */
#ifndef SP_STUDY_LIFTS_H
#define SP_STUDY_LIFTS_H

#include "sim/schedule.h"

typedef struct sp_listed_lift {
    const sp_activity *activity;
    const char *kind; /* "prefab", "robot" or "platform" */
    const char *load, *from, *to;
    double mass;     /* of the load alone */
    double hook;     /* with the rigging */
    double radii[2]; /* at both ends; NAN for a mobile crane, and where the user gave no place */
    double capacity; /* the chart's, at the worse end; NAN for no limit, as is the share */
    double share;    /* of that capacity on the hook */
    double turn;     /* degrees from the pose in which it is printed */
    /* When the load, and all that it is set on, have cured enough; SP_NEVER if nothing must. */
    sp_time cured;
} sp_listed_lift;

/* By start. Lift number n is at n - 1. The arena owns them. */
const sp_listed_lift *sp_lifts_of(const sp_schedule *schedule, sp_arena *arena, size_t *count);

/* "84 %", rounded up so that no lift looks lighter than it is. The arena owns the text. */
const char *sp_lift_share_words(const sp_listed_lift *lift, sp_arena *arena);

#endif
