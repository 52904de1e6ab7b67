/* Small random changes to an agenda. */
#ifndef SP_PLAN_SEARCH_MOVES_H
#define SP_PLAN_SEARCH_MOVES_H

#include "plan/search/stock.h"

/* Makes so many changes to a settled agenda. Settling it again may undo them. */
void sp_moves_make(const sp_stock *stock, sp_agenda *agenda, size_t count, GRand *random);

/* About how many single changes there are. 0 if the input leaves nothing open. */
size_t sp_moves_count(const sp_stock *stock);

#endif
