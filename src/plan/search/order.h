/* Turns any agenda into one that can be carried out. */
#ifndef SP_PLAN_SEARCH_ORDER_H
#define SP_PLAN_SEARCH_ORDER_H

#include "plan/search/stock.h"
#include "sim/gates.h"

typedef enum sp_order_rule {
    SP_ORDER_AS_LISTED, /* the first turn that waits for no later one */
    SP_ORDER_SOONEST,   /* the one that can start first, and of equals the first listed */
} sp_order_rule;

/*
 * Rewrites the agenda's order so that each turn follows all that it waits for, which rules out
 * deadlock, and chooses the robots that it leaves open. The stations of a team come side by side,
 * with different robots. Fails, for every agenda alike, if the
 * steps, levels, tasks and the user's order wait for each other in a circle.
 */
bool sp_order_settle(const sp_stock *stock, sp_agenda *agenda, sp_order_rule rule,
                     sp_error **error);

/* The same as listed, for a search: it saves making the gates of the stock's base each time. */
void sp_order_settle_again(const sp_stock *stock, const sp_gates *fresh, sp_agenda *agenda);

#endif
