/* Bounds on the time of a relaxation. Stages that wait for themselves are left out. */
#ifndef SP_PLAN_BOUND_SOLVE_H
#define SP_PLAN_BOUND_SOLVE_H

#include "plan/bound/relaxation.h"

sp_bound sp_relaxation_solve(const sp_relaxation *relaxation);

#endif
