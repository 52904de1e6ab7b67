/* A chain of lines and arcs, each starting where the last ends. */
#ifndef SP_GEOMETRY_CURVE_H
#define SP_GEOMETRY_CURVE_H

#include "base/arena.h"
#include "geometry/segment.h"

/* It has at least one segment, and none of no length. If closed, the last ends at the first. */
typedef struct sp_curve {
    const sp_segment *segments;
    size_t count;
    bool closed;
} sp_curve;

/* Copies an array of sp_segment, without those of no length. The result's count may be 0. */
sp_curve sp_curve_from_segments(sp_arena *arena, GArray *segments, bool closed);
sp_curve sp_curve_from_points(sp_arena *arena, const sp_point *points, size_t count, bool closed);
sp_curve sp_curve_circle(sp_arena *arena, sp_point centre, double radius);

static inline sp_point sp_curve_start(const sp_curve *curve)
{
    return curve->segments[0].from;
}

static inline sp_point sp_curve_end(const sp_curve *curve)
{
    return curve->segments[curve->count - 1].to;
}

double sp_curve_length(const sp_curve *curve);
sp_box sp_curve_box(const sp_curve *curve);

/* The least and the greatest distance from a point. */
double sp_curve_distance(const sp_curve *curve, sp_point point);
double sp_curve_farthest(const sp_curve *curve, sp_point point);

/* The point at a distance along the curve. */
sp_point sp_curve_at(const sp_curve *curve, double along);

/* The open curve between two distances. On a closed curve `to` may run on past the start. */
sp_curve sp_curve_part(sp_arena *arena, const sp_curve *curve, double from, double to);

/* Appends to an array of sp_point the ends of chords that follow the curve, start included. */
void sp_curve_flatten(const sp_curve *curve, GArray *points);

/* Appends a curve's chords to an array of sp_segment. */
void sp_chords_append(GArray *chords, const sp_curve *curve);

#endif
