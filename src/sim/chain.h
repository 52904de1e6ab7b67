/* The critical chain as a list, with an entry for each stay, task, run of lifts or wait. */
#ifndef SP_SIM_CHAIN_H
#define SP_SIM_CHAIN_H

#include "sim/schedule.h"

/* The spans [first, end) of the chain. Nights and weekends within an entry belong to it. */
typedef struct sp_chain_entry {
    size_t first, end;
    sp_time start, duration;
    const char *words; /* "P2: R1 drives there, is set up, prints" */
} sp_chain_entry;

/* The arena owns the entries and their words. */
const sp_chain_entry *sp_chain_entries(const sp_schedule *schedule, sp_arena *arena, size_t *count);

#endif
