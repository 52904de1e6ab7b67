/* Who may print on a level, or print one part, by what the user has fixed. */
#ifndef SP_PLAN_BOUND_TAKERS_H
#define SP_PLAN_BOUND_TAKERS_H

#include "model/scenario.h"

typedef struct sp_takers {
    size_t hands;           /* the most robots at once */
    size_t position, robot; /* the only one, or SP_NONE */
    size_t first_step;      /* none of them comes sooner; SP_NONE if one has no step */
    size_t last_step;
    sp_time setup, clean; /* the least */
    double reach;         /* the greatest */
} sp_takers;

/* One for each level, and one for each element of `resolved`, which has the generated parts too. */
void sp_takers_find(const sp_scenario *asked, const sp_scenario *resolved, sp_takers *of_levels,
                    sp_takers *of_elements);

#endif
