/* Which robot takes each position, and in what order. */
#ifndef SP_PLAN_ORDER_H
#define SP_PLAN_ORDER_H

#include "plan/layout/layout.h"

/*
 * Sets the plan's pieces and its jobs, without toolpaths, and returns the jobs. NULL if the steps,
 * levels and tasks wait for each other in a circle.
 */
sp_job *sp_order_make(sp_plan *plan, const sp_layout *layout, sp_error **error);

#endif
