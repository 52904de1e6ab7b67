/* What the user should know of the plan that was chosen. */
#ifndef SP_PLAN_REMARKS_H
#define SP_PLAN_REMARKS_H

#include "plan/search/search.h"

/* Appends to `findings` (of sp_finding), whose text the plan's arena owns. */
void sp_plan_remark(const sp_plan *plan, const sp_layout *layout, sp_search_report search,
                    GArray *findings);

#endif
