#include "geometry/rail.h"

#include "geometry/side.h"

/* The spike of a sharper corner is cut off, near twice the offset from the centre line. */
static const double SHARPEST_MITRE = 120 * G_PI / 180;

/* m. Above the slack with which a jamb may be flush with the inside of a corner. */
static const double END_TOLERANCE = 10 * SP_EPSILON;

enum {
    BISECTIONS = 48
};

/* From the end of the rail so far. */
static void line_to(GArray *rail, sp_point to)
{
    const sp_segment line = sp_segment_line(g_array_index(rail, sp_segment, rail->len - 1).to, to);
    g_array_append_val(rail, line);
}

static bool is_outside(const sp_side *side, double offset)
{
    return side->corner * offset < 0;
}

/* How far a rail runs on past the outside of the corner at which a side starts. */
static double overrun(const sp_side *side, double offset)
{
    const double turn = fmin(fabs(side->corner), SHARPEST_MITRE);
    return is_outside(side, offset) ? fabs(offset) * tan(turn / 2) : 0;
}

static sp_point beyond(const sp_side *side, double along, double offset, double distance)
{
    return sp_point_add(sp_side_at(side, along, offset),
                        sp_point_scale(sp_side_direction(side, along), distance));
}

/* Appends a side's own part of a rail, between the corners at its two ends. */
static bool add_side(GArray *rail, const sp_side *sides, size_t count, size_t i, double offset)
{
    const size_t next = (i + 1) % count;
    const sp_side *side = &sides[i];
    const double depth = fabs(offset);
    double from = is_outside(side, offset) ? 0 : sp_side_mitre(sides, count, i, depth).after;
    double to = side->length;
    to -= is_outside(&sides[next], offset) ? 0 : sp_side_mitre(sides, count, next, depth).before;
    if (!isfinite(from + to)) {
        return false;
    }
    if (from > to) {
        /* The mitre swallows a stub at an end of the line, and leaves a point. */
        from = to = i == 0 ? to : from;
    }
    const sp_segment part = sp_side_part(side, from, to, offset);
    const sp_point start = beyond(side, from, offset, -overrun(side, offset));
    const sp_point end = beyond(side, to, offset, overrun(&sides[next], offset));
    if (rail->len > 0) {
        line_to(rail, start);
    }
    if (side->curvature == 0) {
        const sp_segment whole = sp_segment_line(start, end);
        g_array_append_val(rail, whole);
    } else {
        const sp_segment parts[] = {{start, part.from, 0}, part, {part.to, end, 0}};
        g_array_append_vals(rail, parts, G_N_ELEMENTS(parts));
    }
    return true;
}

static void reverse(GArray *rail)
{
    sp_segment *segments = &g_array_index(rail, sp_segment, 0);
    for (size_t i = 0; 2 * i < rail->len; i++) {
        const sp_segment first = segments[i];
        segments[i] = sp_segment_reversed(segments[rail->len - 1 - i]);
        segments[rail->len - 1 - i] = sp_segment_reversed(first);
    }
}

/* The square end of a wall, moved inwards. */
typedef struct end_face {
    sp_point at, outwards;
} end_face;

static double past(end_face face, sp_point point)
{
    return sp_point_dot(sp_point_sub(point, face.at), face.outwards);
}

/* The share at which a segment meets a face, from a share that lies short of it. */
static double crossing(sp_segment segment, end_face face, double low)
{
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
        const double middle = (low + high) / 2;
        *(past(face, sp_segment_at(segment, middle)) > 0 ? &high : &low) = middle;
    }
    return low;
}

/* Cuts the rail's end back to a face. False if that is more than `most` away along it. */
static bool cut_back(GArray *rail, end_face face, double most)
{
    while (rail->len > 0 && most >= 0) {
        sp_segment *last = &g_array_index(rail, sp_segment, rail->len - 1);
        if (past(face, last->to) <= END_TOLERANCE) {
            return true;
        }
        /* Further back than a quarter turn, an arc comes round to the face again. */
        const double low = fabs(last->turn) > G_PI_2 ? 1 - G_PI_2 / fabs(last->turn) : 0;
        if (past(face, sp_segment_at(*last, low)) <= END_TOLERANCE) {
            const double share = crossing(*last, face, low);
            most -= (1 - share) * sp_segment_length(*last);
            *last = sp_segment_part(*last, 0, share);
            return most >= 0;
        }
        most -= sp_segment_length(*last);
        g_array_set_size(rail, rail->len - 1);
    }
    return false;
}

static end_face face_after(sp_segment last, double inset)
{
    const sp_point outwards = sp_segment_direction(last, 1);
    return (end_face){sp_point_sub(last.to, sp_point_scale(outwards, inset)), outwards};
}

/* Fills an empty array with a rail, some of whose segments may have no length. */
static bool lay(GArray *rail, const sp_curve *centre, double offset, double inset)
{
    g_autofree sp_side *sides = sp_sides_of(centre);
    for (size_t i = 0; i < centre->count; i++) {
        if (!add_side(rail, sides, centre->count, i, offset)) {
            return false;
        }
    }
    if (centre->closed) {
        line_to(rail, g_array_index(rail, sp_segment, 0).from);
        return true;
    }
    /* A rail that is cut further than this runs along the face, not into it. */
    const double most = 2 * (inset + fabs(offset));
    const sp_segment ends[] = {centre->segments[centre->count - 1],
                               sp_segment_reversed(centre->segments[0])};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++) {
        if (!cut_back(rail, face_after(ends[i], inset), most)) {
            return false;
        }
        reverse(rail);
    }
    return true;
}

sp_curve sp_rail(sp_arena *arena, const sp_curve *centre, double offset, double inset)
{
    g_autoptr(GArray) rail = SP_ARRAY_OF(sp_segment);
    if (!lay(rail, centre, offset, inset)) {
        return (sp_curve){0};
    }
    return sp_curve_from_segments(arena, rail, centre->closed);
}

sp_curve sp_rail_loop(sp_arena *arena, const sp_curve *centre, double depth, double inset)
{
    g_autoptr(GArray) loop = SP_ARRAY_OF(sp_segment);
    g_autoptr(GArray) back = SP_ARRAY_OF(sp_segment);
    if (!lay(loop, centre, -depth, inset) || !lay(back, centre, depth, inset)) {
        return (sp_curve){0};
    }
    reverse(back);
    line_to(loop, g_array_index(back, sp_segment, 0).from);
    g_array_append_vals(loop, back->data, back->len);
    line_to(loop, g_array_index(loop, sp_segment, 0).from);
    return sp_curve_from_segments(arena, loop, true);
}
