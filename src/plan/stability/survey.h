/* What the checks of stability share: one part of a schedule, and the findings so far. */
#ifndef SP_PLAN_STABILITY_SURVEY_H
#define SP_PLAN_STABILITY_SURVEY_H

#include "model/stability.h"
#include "plan/stability/ages.h"

typedef struct sp_part_survey {
    const sp_schedule *schedule;
    const sp_stability *mix;
    const sp_ages *ages; /* one for each job */
    const sp_element *element;
    const sp_piece *const *pieces;
    size_t piece_count;
    sp_arena *scratch;
    GArray *findings; /* whose text the schedule's arena owns */
} sp_part_survey;

/* Plastic collapse and buckling. */
void sp_stability_weigh(const sp_part_survey *survey);

/* Overhang, and leaning rings that are not closed. */
void sp_stability_plumb(const sp_part_survey *survey);

#endif
