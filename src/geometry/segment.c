#include "geometry/segment.h"

#include <glib.h>

/* Chords of this angle are 0.13 % shorter than their arc. */
static const double WIDEST_CHORD = 10 * G_PI / 180;

/* The centre of an arc that turns less is too far away to measure from. */
static const double FLAT_ARC = 1e-3;

double sp_segment_radius(sp_segment segment)
{
    if (sp_segment_is_line(segment)) {
        return INFINITY;
    }
    return sp_point_distance(segment.from, segment.to) / (2 * fabs(sin(segment.turn / 2)));
}

double sp_segment_length(sp_segment segment)
{
    return sp_segment_is_line(segment) ? sp_point_distance(segment.from, segment.to)
                                       : sp_segment_radius(segment) * fabs(segment.turn);
}

sp_point sp_segment_centre(sp_segment arc)
{
    const sp_point chord = sp_point_sub(arc.to, arc.from);
    const sp_point left = {-chord.y, chord.x};
    return sp_point_add(sp_point_between(arc.from, arc.to, 0.5),
                        sp_point_scale(left, 0.5 / tan(arc.turn / 2)));
}

sp_point sp_segment_at(sp_segment segment, double share)
{
    if (share >= 1) {
        return segment.to;
    }
    if (sp_segment_is_line(segment)) {
        return sp_point_between(segment.from, segment.to, share);
    }
    /* From the chord, not the centre, which is far away and inexact for a flat arc. */
    const double half = segment.turn / 2;
    const sp_point chord =
        sp_point_rotated(sp_point_sub(segment.to, segment.from), half * (share - 1));
    return sp_point_add(segment.from, sp_point_scale(chord, sin(half * share) / sin(half)));
}

sp_point sp_segment_direction(sp_segment segment, double share)
{
    const double length = sp_point_distance(segment.from, segment.to);
    if (length == 0) {
        return (sp_point){1, 0};
    }
    const sp_point chord = sp_point_scale(sp_point_sub(segment.to, segment.from), 1 / length);
    return sp_segment_is_line(segment) ? chord
                                       : sp_point_rotated(chord, segment.turn * (share - 0.5));
}

sp_segment sp_segment_part(sp_segment segment, double from_share, double to_share)
{
    return (sp_segment){sp_segment_at(segment, from_share), sp_segment_at(segment, to_share),
                        segment.turn * (to_share - from_share)};
}

/* The share of an arc that lies in a direction from its centre; over 1 if none does. */
static double share_towards(sp_segment arc, sp_point centre, sp_point direction)
{
    double angle = sp_point_turn(sp_point_sub(arc.from, centre), direction);
    angle = arc.turn < 0 ? -angle : angle;
    return (angle < 0 ? angle + 2 * G_PI : angle) / fabs(arc.turn);
}

sp_box sp_segment_box(sp_segment segment)
{
    static const sp_point compass[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    sp_box box = sp_box_with((sp_box){segment.from, segment.from}, segment.to);
    if (!sp_segment_is_line(segment)) {
        const sp_point centre = sp_segment_centre(segment);
        for (size_t i = 0; i < G_N_ELEMENTS(compass); i++) {
            const double share = share_towards(segment, centre, compass[i]);
            box = sp_box_with(box, sp_segment_at(segment, share));
        }
    }
    return box;
}

double sp_segment_nearest(sp_segment segment, sp_point point)
{
    if (sp_segment_is_line(segment)) {
        const sp_point along = sp_point_sub(segment.to, segment.from);
        const double square = sp_point_dot(along, along);
        const double share =
            square > 0 ? sp_point_dot(sp_point_sub(point, segment.from), along) / square : 0;
        return CLAMP(share, 0.0, 1.0);
    }
    const sp_point centre = sp_segment_centre(segment);
    const double share = share_towards(segment, centre, sp_point_sub(point, centre));
    if (share <= 1) {
        return share;
    }
    return sp_point_distance(point, segment.from) <= sp_point_distance(point, segment.to) ? 0 : 1;
}

/* With no angles, which are slow to find. */
static double distance_to_arc(sp_segment arc, sp_point point)
{
    const sp_point centre = sp_segment_centre(arc);
    const sp_point out = sp_point_sub(point, centre);
    const bool past_start = arc.turn * sp_point_cross(sp_point_sub(arc.from, centre), out) >= 0;
    const bool short_of_end = arc.turn * sp_point_cross(out, sp_point_sub(arc.to, centre)) >= 0;
    if (fabs(arc.turn) <= G_PI ? past_start && short_of_end : past_start || short_of_end) {
        return fabs(sp_point_distance(point, centre) - sp_point_distance(arc.from, centre));
    }
    return fmin(sp_point_distance(point, arc.from), sp_point_distance(point, arc.to));
}

double sp_segment_distance(sp_segment segment, sp_point point)
{
    if (fabs(segment.turn) > FLAT_ARC) {
        return distance_to_arc(segment, point);
    }
    return sp_point_distance(point, sp_segment_at(segment, sp_segment_nearest(segment, point)));
}

double sp_segment_farthest(sp_segment segment, sp_point point)
{
    const double ends =
        fmax(sp_point_distance(point, segment.from), sp_point_distance(point, segment.to));
    if (sp_segment_is_line(segment)) {
        return ends;
    }
    const sp_point centre = sp_segment_centre(segment);
    const double share = share_towards(segment, centre, sp_point_sub(centre, point));
    return fmax(ends, sp_point_distance(point, sp_segment_at(segment, share)));
}

static bool straddles(sp_segment line, sp_segment other)
{
    const sp_point along = sp_point_sub(line.to, line.from);
    return sp_point_cross(along, sp_point_sub(other.from, line.from)) *
               sp_point_cross(along, sp_point_sub(other.to, line.from)) <
           0;
}

double sp_segment_gap(sp_segment a, sp_segment b)
{
    a.turn = b.turn = 0;
    /* The boxes guard against rounding, by which segments on one line can seem to straddle. */
    if (straddles(a, b) && straddles(b, a) &&
        sp_box_overlaps(sp_segment_box(a), sp_segment_box(b))) {
        return 0;
    }
    return fmin(fmin(sp_segment_distance(a, b.from), sp_segment_distance(a, b.to)),
                fmin(sp_segment_distance(b, a.from), sp_segment_distance(b, a.to)));
}

size_t sp_segment_chords(sp_segment segment)
{
    if (sp_segment_is_line(segment)) {
        return 1;
    }
    /* A chord over the angle a strays by r (1 - cos(a / 2)), which is below r a^2 / 8. */
    const double angle = sqrt(8 * SP_CHORD_TOLERANCE / sp_segment_radius(segment));
    return (size_t)ceil(fabs(segment.turn) / fmin(angle, WIDEST_CHORD));
}
