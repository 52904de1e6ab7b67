/*
 * Finds the ends of segments that lie near a segment or a point. It is a tree, not a grid, since
 * one stray line far from the plan would crowd all else into one cell.
 */
#ifndef SP_IMPORT_DRAWING_MEND_ENDS_H
#define SP_IMPORT_DRAWING_MEND_ENDS_H

#include "base/arena.h"
#include "geometry/segment.h"

/* End 2 i is the start of segment i, and 2 i + 1 its finish. */
static inline size_t sp_end_opposite(size_t end)
{
    return end ^ 1;
}

/* The segment of an end, turned so that it starts there. */
static inline sp_segment sp_end_segment(const GArray *segments, size_t end)
{
    const sp_segment segment = g_array_index(segments, sp_segment, end / 2);
    return end % 2 == 0 ? segment : sp_segment_reversed(segment);
}

typedef struct sp_ends sp_ends;

/* Of the ends whose partner is SP_NONE, or of all if `partners` is NULL. */
sp_ends *sp_ends_new(const GArray *segments, const size_t *partners);
void sp_ends_free(sp_ends *ends);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_ends, sp_ends_free)

/*
 * Sets `found` (of size_t) to the ends within `distance` of `way`, in rising order. False once all
 * searches together have found far more than any plan holds.
 */
bool sp_ends_near(sp_ends *ends, sp_segment way, double distance, GArray *found);

#endif
