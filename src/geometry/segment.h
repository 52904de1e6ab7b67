/* A straight line or a circular arc. A `share` is a part of its length, from 0 to 1. */
#ifndef SP_GEOMETRY_SEGMENT_H
#define SP_GEOMETRY_SEGMENT_H

#include "geometry/point.h"

#include <stddef.h>

/* The most that a chord standing in for an arc may stray from it, in metres. */
#define SP_CHORD_TOLERANCE 0.0008

typedef struct sp_segment {
    sp_point from, to;
    double turn; /* radians that an arc turns through, positive to the left; 0 for a line */
} sp_segment;

static inline sp_segment sp_segment_line(sp_point from, sp_point to)
{
    return (sp_segment){from, to, 0};
}

static inline sp_segment sp_segment_reversed(sp_segment segment)
{
    return (sp_segment){segment.to, segment.from, -segment.turn};
}

/* Also true of an arc too flat to have a usable centre. */
static inline bool sp_segment_is_line(sp_segment segment)
{
    return fabs(segment.turn) < 1e-7;
}

double sp_segment_length(sp_segment segment);

/* Infinite for a line. */
double sp_segment_radius(sp_segment segment);
sp_point sp_segment_centre(sp_segment arc);

sp_point sp_segment_at(sp_segment segment, double share);

/* A unit vector along the segment. */
sp_point sp_segment_direction(sp_segment segment, double share);

sp_segment sp_segment_part(sp_segment segment, double from_share, double to_share);
sp_box sp_segment_box(sp_segment segment);

/* The share at which the segment comes nearest to a point. */
double sp_segment_nearest(sp_segment segment, sp_point point);
double sp_segment_distance(sp_segment segment, sp_point point);
double sp_segment_farthest(sp_segment segment, sp_point point);

/* The least distance between the chords of two segments. */
double sp_segment_gap(sp_segment a, sp_segment b);

/* How many equal chords stand in for the segment within SP_CHORD_TOLERANCE. */
size_t sp_segment_chords(sp_segment segment);

#endif
