#include "plan/search/sequence.h"

struct sp_sequence {
    size_t level_count;
    bool *rests_on; /* a row for each level, true for all that lie beneath it */
};

static void mark_beneath(const sp_scenario *scenario, size_t level, bool *row)
{
    for (size_t k = 0; k < scenario->levels[level].on_count; k++) {
        const size_t beneath = scenario->levels[level].on[k];
        if (!row[beneath]) {
            row[beneath] = true;
            mark_beneath(scenario, beneath, row);
        }
    }
}

const sp_sequence *sp_sequence_new(const sp_scenario *scenario, sp_arena *arena)
{
    const size_t count = scenario->level_count;
    sp_sequence *sequence = SP_NEW(arena, sp_sequence, 1);
    *sequence = (sp_sequence){count, SP_NEW(arena, bool, (count * count))};
    for (size_t level = 0; level < count; level++) {
        mark_beneath(scenario, level, &sequence->rests_on[level * count]);
    }
    return sequence;
}

bool sp_sequence_rests_on(const sp_sequence *sequence, size_t high, size_t low)
{
    return sequence->rests_on[high * sequence->level_count + low];
}

/* A step can put a position after the levels above it, as for a yard. */
static bool carries(const sp_sequence *sequence, const sp_position *low, const sp_position *high)
{
    return low->step == SP_NONE && sp_sequence_rests_on(sequence, high->level, low->level);
}

bool sp_sequence_allows_both(const sp_sequence *sequence, const sp_position *a,
                             const sp_position *b)
{
    if (a->step != SP_NONE && b->step != SP_NONE) {
        return a->step == b->step;
    }
    return !carries(sequence, a, b) && !carries(sequence, b, a);
}
