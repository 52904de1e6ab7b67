/* Each job's toolpath, around what other jobs print. */
#ifndef SP_PLAN_ROUTES_H
#define SP_PLAN_ROUTES_H

#include "plan/sequence.h"
#include "sim/plan.h"

/* The plan's arena owns the toolpath's arrays. Appends to `findings` (of sp_finding). */
sp_toolpath sp_routes_make(const sp_plan *plan, const sp_sequence *sequence, size_t job,
                           GArray *findings);

#endif
