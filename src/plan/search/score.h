/* How good an agenda is, by simulating it. */
#ifndef SP_PLAN_SEARCH_SCORE_H
#define SP_PLAN_SEARCH_SCORE_H

#include "plan/search/stock.h"

/* In the order of importance. */
typedef struct sp_score {
    size_t unfinished;
    /* Centimetres: of bead that an arm lays through a taller wall, or that a bridge is too low. */
    size_t crossings;
    sp_time makespan; /* first to the minute; to the instant only after the next two */
    size_t cold_joints, crane_lifts;
    sp_time haste; /* the sum of the jobs' ends: it only guides the search across equal plans */
    size_t work;   /* what the evaluation costs, in events; not compared */
} sp_score;

sp_score sp_score_of(const sp_stock *stock, const sp_agenda *agenda, unsigned threads);

/* Negative if `a` is the better plan. It leaves `haste` out. */
int sp_score_compare(const sp_score *a, const sp_score *b);

#endif
