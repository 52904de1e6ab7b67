/* Sets of tasks of which no two can run at once, for want of a crew or because one follows. */
#ifndef SP_PLAN_BOUND_CLIQUES_H
#define SP_PLAN_BOUND_CLIQUES_H

#include "plan/bound/relaxation.h"

/* Adds the longest that it finds, each as a pool of one. Stage i is task i. */
void sp_bound_add_cliques(sp_relaxation *relaxation, const sp_scenario *scenario);

#endif
