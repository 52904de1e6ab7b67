/* The schedule's activities, gathered into stretches of work with no break. */
#ifndef SP_SIM_STRETCHES_H
#define SP_SIM_STRETCHES_H

#include "sim/schedule.h"

/*
 * A robot's setup or restart with its printing and cleaning, or prefabs that one crane lifts one
 * after another, or any other activity by itself.
 */
typedef struct sp_work_stretch {
    sp_time start, end;
    const size_t *activities; /* in order */
    size_t activity_count;
} sp_work_stretch;

/* By start. Each activity is in one. The arena owns them. */
const sp_work_stretch *sp_work_stretches(const sp_schedule *schedule, sp_arena *arena,
                                         size_t *count);

/* "R1 prints at P1", "C1 makes 12 lifts of prefabs". The caller frees the text with g_free. */
char *sp_work_stretch_describe(const sp_schedule *schedule, const sp_work_stretch *stretch);

#endif
