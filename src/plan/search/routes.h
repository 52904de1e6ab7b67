/* A station's toolpath, around what other stations print. */
#ifndef SP_PLAN_SEARCH_ROUTES_H
#define SP_PLAN_SEARCH_ROUTES_H

#include "plan/search/stock.h"

/* `plan` has its jobs in order, and its pieces. Its memo owns the toolpath's arrays. */
sp_toolpath sp_routes_find(const sp_stock *stock, const sp_plan *plan, size_t station, size_t job);

#endif
