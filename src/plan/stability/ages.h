/* How old the layers of a job are as others are laid on them, and whether that is old enough. */
#ifndef SP_PLAN_STABILITY_AGES_H
#define SP_PLAN_STABILITY_AGES_H

#include "sim/schedule.h"

/* Both have an item for each layer number. */
typedef struct sp_ages {
    sp_time *ends;
    double *clock; /* seconds; the difference of two is the age of one as the other is laid */
} sp_ages;

/* One for each job. */
const sp_ages *sp_ages_find(const sp_schedule *schedule, sp_arena *arena);

/* The layers from `base` to `top`, both included, which rose in too few seconds. */
typedef struct sp_overload {
    size_t base, top;
    double seconds;
} sp_overload;

/*
 * Finds the lowest top among the layers [first, end) with such a stack under it. `needed[n]` is the
 * time in which n layers may rise, and does not fall with n. At a steady rate n layers take n
 * intervals, as in the formulas; the one that is added to the age is the shortest of all.
 */
bool sp_ages_overload(const sp_ages *ages, size_t first, size_t end, const double *needed,
                      sp_overload *found);

#endif
