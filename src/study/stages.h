/* The work as a few stages: the scenario's steps, or else its levels. */
#ifndef SP_STUDY_STAGES_H
#define SP_STUDY_STAGES_H

#include "sim/schedule.h"

typedef struct sp_stage {
    size_t step;        /* SP_NONE for the positions of a level that are in no step */
    size_t level;       /* SP_NONE for a step */
    sp_time start, end; /* from its first setup until its last robot is done */
    const size_t *jobs; /* by their setup */
    size_t job_count;
} sp_stage;

/* By their start. Each job is in one. The arena owns them. */
const sp_stage *sp_stages(const sp_schedule *schedule, sp_arena *arena, size_t *count);

#endif
