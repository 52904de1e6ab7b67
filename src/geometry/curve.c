#include "geometry/curve.h"

sp_curve sp_curve_from_segments(sp_arena *arena, GArray *segments, bool closed)
{
    sp_segment *kept = SP_NEW(arena, sp_segment, segments->len);
    size_t count = 0;
    for (size_t i = 0; i < segments->len; i++) {
        sp_segment segment = g_array_index(segments, sp_segment, i);
        if (count > 0) {
            segment.from = kept[count - 1].to;
        }
        if (sp_point_distance(segment.from, segment.to) > SP_EPSILON) {
            kept[count++] = segment;
        }
    }
    if (closed && count > 1) {
        kept[count - 1].to = kept[0].from;
    }
    return (sp_curve){kept, count, closed && count > 1};
}

sp_curve sp_curve_from_points(sp_arena *arena, const sp_point *points, size_t count, bool closed)
{
    g_autoptr(GArray) segments = SP_ARRAY_OF(sp_segment);
    for (size_t i = 0; i + (closed ? 0 : 1) < count; i++) {
        const sp_segment line = sp_segment_line(points[i], points[(i + 1) % count]);
        g_array_append_val(segments, line);
    }
    return sp_curve_from_segments(arena, segments, closed);
}

sp_curve sp_curve_circle(sp_arena *arena, sp_point centre, double radius)
{
    const sp_point east = {centre.x + radius, centre.y};
    const sp_point west = {centre.x - radius, centre.y};
    sp_segment *halves = SP_NEW(arena, sp_segment, 2);
    halves[0] = (sp_segment){east, west, G_PI};
    halves[1] = (sp_segment){west, east, G_PI};
    return (sp_curve){halves, 2, true};
}

double sp_curve_length(const sp_curve *curve)
{
    double length = 0;
    for (size_t i = 0; i < curve->count; i++) {
        length += sp_segment_length(curve->segments[i]);
    }
    return length;
}

sp_box sp_curve_box(const sp_curve *curve)
{
    sp_box box = sp_box_empty();
    for (size_t i = 0; i < curve->count; i++) {
        box = sp_box_union(box, sp_segment_box(curve->segments[i]));
    }
    return box;
}

double sp_curve_distance(const sp_curve *curve, sp_point point)
{
    double least = INFINITY;
    for (size_t i = 0; i < curve->count; i++) {
        least = fmin(least, sp_segment_distance(curve->segments[i], point));
    }
    return least;
}

double sp_curve_farthest(const sp_curve *curve, sp_point point)
{
    double most = 0;
    for (size_t i = 0; i < curve->count; i++) {
        most = fmax(most, sp_segment_farthest(curve->segments[i], point));
    }
    return most;
}

sp_point sp_curve_at(const sp_curve *curve, double along)
{
    for (size_t i = 0; i < curve->count; i++) {
        const double length = sp_segment_length(curve->segments[i]);
        if (along < length) {
            return sp_segment_at(curve->segments[i], fmax(along, 0) / length);
        }
        along -= length;
    }
    return sp_curve_end(curve);
}

sp_curve sp_curve_part(sp_arena *arena, const sp_curve *curve, double from, double to)
{
    g_autoptr(GArray) segments = SP_ARRAY_OF(sp_segment);
    const size_t laps = curve->closed ? 2 : 1;
    double start = 0;
    for (size_t i = 0; i < laps * curve->count && start < to; i++) {
        const sp_segment segment = curve->segments[i % curve->count];
        const double length = sp_segment_length(segment);
        if (start + length > from) {
            const sp_segment part = sp_segment_part(segment, fmax(0, (from - start) / length),
                                                    fmin(1, (to - start) / length));
            g_array_append_val(segments, part);
        }
        start += length;
    }
    return sp_curve_from_segments(arena, segments, false);
}

void sp_curve_flatten(const sp_curve *curve, GArray *points)
{
    const sp_point start = sp_curve_start(curve);
    g_array_append_val(points, start);
    for (size_t i = 0; i < curve->count; i++) {
        const size_t chords = sp_segment_chords(curve->segments[i]);
        for (size_t k = 1; k <= chords; k++) {
            const sp_point point = sp_segment_at(curve->segments[i], (double)k / (double)chords);
            g_array_append_val(points, point);
        }
    }
}

void sp_chords_append(GArray *chords, const sp_curve *curve)
{
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    sp_curve_flatten(curve, points);
    for (size_t i = 1; i < points->len; i++) {
        const sp_segment chord = sp_segment_line(g_array_index(points, sp_point, i - 1),
                                                 g_array_index(points, sp_point, i));
        g_array_append_val(chords, chord);
    }
}
