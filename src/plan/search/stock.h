/*
 * What stays the same through a search, and the choices that change. A turn is a station of the
 * layout, or a task, whose number follows on from those of the stations.
 */
#ifndef SP_PLAN_SEARCH_STOCK_H
#define SP_PLAN_SEARCH_STOCK_H

#include "plan/layout/layout.h"
#include "plan/search/sequence.h"

typedef struct sp_turn_facts {
    size_t follows; /* the turn before it in the user's order, or SP_NONE */
    bool ordered;   /* the user's order names it */
    bool claims;    /* it needs a crew, or is a task that needs a crane */
} sp_turn_facts;

typedef struct sp_station_facts {
    sp_time duration;     /* of the stay, roughly */
    const size_t *rivals; /* the stations that it will have to take turns with */
    size_t rival_count;
    const size_t *near; /* other stations' pieces within its reach */
    size_t near_count;
} sp_station_facts;

typedef struct sp_stock {
    const sp_scenario *scenario;
    const sp_layout *layout;
    const sp_sequence *sequence;
    sp_plan base; /* with the stations as its jobs, in their own order and without toolpaths */
    size_t station_count, turn_count;
    const sp_turn_facts *turns;
    const sp_station_facts *stations;
} sp_stock;

/* `plan` has all but pieces, jobs, order and contacts. Its arena owns the stock's arrays. */
sp_stock sp_stock_make(const sp_plan *plan, const sp_layout *layout);

typedef struct sp_agenda {
    size_t *order;  /* all turns */
    size_t *robots; /* for each station; SP_NONE leaves it to sp_order_settle */
    bool *unbroken; /* for each station */
} sp_agenda;

/* The turns in their own order, with no robots chosen. The arena owns the arrays. */
sp_agenda sp_agenda_new(const sp_stock *stock, sp_arena *arena);
void sp_agenda_copy(const sp_stock *stock, const sp_agenda *from, sp_agenda *to);

static inline size_t sp_stock_level(const sp_stock *stock, size_t station)
{
    return stock->layout->stations[station].position.level;
}

#endif
