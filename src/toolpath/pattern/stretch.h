/* What the openings leave of a wall, as rectangles of its elevation. */
#ifndef SP_TOOLPATH_PATTERN_STRETCH_H
#define SP_TOOLPATH_PATTERN_STRETCH_H

#include "model/building.h"

typedef struct sp_stretch {
    double start, end; /* along the centre line; on a closed one `end` may run on past its start */
    double from, to;   /* heights: all those in a row at which it has these two ends */
    bool ring;         /* the whole of a closed line, so with no ends */
} sp_stretch;

/* Appends to an array of sp_stretch, from the bottom up. False if there are more than `most`. */
bool sp_stretches_of(const sp_centre_line *line, size_t most, GArray *stretches);

#endif
