/*
 * Milestones and what must precede them. One is reached once its reports are in and all before it
 * are reached. Its time, which may then lie ahead, is the latest of theirs.
 */
#ifndef SP_SIM_NETWORK_H
#define SP_SIM_NETWORK_H

#include "model/curing.h"
#include "sim/schedule.h"

typedef struct sp_network sp_network;

sp_network *sp_network_new(const sp_scenario *scenario, size_t milestones);
void sp_network_free(sp_network *network);

/* Of a network that is open. The two share their links, and take reports each for itself. */
sp_network *sp_network_copy(const sp_network *network);

/* `to` comes no sooner than `curing` after `from`. */
void sp_network_link(sp_network *network, size_t from, size_t to, sp_cure curing);

/* The milestone waits for one more report. */
void sp_network_expect(sp_network *network, size_t milestone);

/* Reaches what waits for nothing. Call it once, after all links and before any report. */
void sp_network_open(sp_network *network);

void sp_network_report(sp_network *network, size_t milestone, sp_reason reason);

/* The milestone was reached, whatever it should have waited for. Later reports change nothing. */
void sp_network_force(sp_network *network, size_t milestone, sp_reason reason);

bool sp_network_is_reached(const sp_network *network, size_t milestone);

/* When and why it is reached. The time is SP_NEVER until that is known. */
sp_reason sp_network_reason(const sp_network *network, size_t milestone);

/* The first milestone from `first` and before `end` that is reached and not ticked off, or SP_NONE.
 */
size_t sp_network_next(const sp_network *network, size_t first, size_t end);
void sp_network_tick_off(sp_network *network, size_t milestone);

/* A milestone that this one directly waits for and that is not reached, or SP_NONE. */
size_t sp_network_blocker(const sp_network *network, size_t milestone);

static inline sp_reason sp_reason_start(void)
{
    return (sp_reason){.activity = SP_NONE, .element = SP_NONE};
}

/* Something that happens in an activity. */
static inline sp_reason sp_reason_at(sp_time time, size_t activity)
{
    return (sp_reason){.time = time, .since = time, .activity = activity, .element = SP_NONE};
}

/* The second, unless the first is later. */
static inline sp_reason sp_reason_later(sp_reason a, sp_reason b)
{
    return a.time > b.time ? a : b;
}

#endif
