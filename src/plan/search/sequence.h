/* Which positions the steps and the levels put one after the other, whatever the robots do. */
#ifndef SP_PLAN_SEARCH_SEQUENCE_H
#define SP_PLAN_SEARCH_SEQUENCE_H

#include "model/scenario.h"

typedef struct sp_sequence sp_sequence;

/* The arena owns the result. */
const sp_sequence *sp_sequence_new(const sp_scenario *scenario, sp_arena *arena);

/* Whether a level lies on another, at any remove. */
bool sp_sequence_rests_on(const sp_sequence *sequence, size_t high, size_t low);

/* Whether work at two positions could go on at once. */
bool sp_sequence_allows_both(const sp_sequence *sequence, const sp_position *a,
                             const sp_position *b);

#endif
