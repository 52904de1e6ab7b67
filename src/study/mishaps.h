/* Breakdowns and blockages, drawn as a simulation asks for them. */
#ifndef SP_STUDY_MISHAPS_H
#define SP_STUDY_MISHAPS_H

#include "sim/stoppages.h"

typedef struct sp_mishaps {
    sp_stoppages stoppages; /* for the simulation */
    size_t breakdowns, blockages;
    sp_time stopped;

    const sp_scenario *scenario;
    struct sp_hazard *hazards; /* two for each robot */
} sp_mishaps;

sp_mishaps *sp_mishaps_new(const sp_scenario *scenario, sp_arena *arena);

/* Each robot has a stream for each kind, which depends only on these two and on its id. */
void sp_mishaps_start(sp_mishaps *mishaps, uint64_t seed, uint64_t run);

#endif
