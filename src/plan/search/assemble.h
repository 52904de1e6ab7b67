/* From a settled agenda to a plan that can be simulated. */
#ifndef SP_PLAN_SEARCH_ASSEMBLE_H
#define SP_PLAN_SEARCH_ASSEMBLE_H

#include "plan/search/stock.h"

/* The plan borrows the stock's memo, and `arena` for its new arrays. It is not to be freed. */
sp_plan sp_assemble(const sp_stock *stock, const sp_agenda *agenda, sp_arena *arena,
                    unsigned threads);

#endif
