#include "plan/stability/section.h"

/* A wall is this many times as long as it is thick, and each face is flat over this share of it. */
static const double SLENDER = 4;
static const double FLAT_SHARE = 0.7;

/* In bead widths: how far a flat face may stray. */
static const double STRAY = 0.25;

/* In a frame whose x runs along the wall. */
static sp_point turned(sp_point point, sp_point origin, sp_point along)
{
    const sp_point from = sp_point_sub(point, origin);
    return (sp_point){sp_point_dot(along, from), sp_point_cross(along, from)};
}

static int by_low_side(const void *a, const void *b)
{
    return SP_COMPARE(((const sp_box *)a)->min.y, ((const sp_box *)b)->min.y);
}

/* Where nothing ties the faces in the middle half, the thinnest skin stands alone. Else 0. */
static double thinnest_skin(GArray *boxes, sp_box whole, double width)
{
    const double quarter = (whole.max.x - whole.min.x) / 4;
    double thinnest = INFINITY;
    sp_box skin = sp_box_empty();
    g_array_sort(boxes, by_low_side);
    for (size_t i = 0; i < boxes->len; i++) {
        const sp_box box = g_array_index(boxes, sp_box, i);
        if (box.max.x < whole.min.x + quarter || box.min.x > whole.max.x - quarter) {
            continue;
        }
        if (!sp_box_is_empty(skin) && box.min.y - skin.max.y > SP_TOUCHING * width) {
            thinnest = fmin(thinnest, skin.max.y - skin.min.y);
            skin = sp_box_empty();
        }
        skin = sp_box_union(skin, box);
    }
    return isinf(thinnest) ? 0 : fmin(thinnest, skin.max.y - skin.min.y) + width;
}

/* √(12 I / A), which is the thickness of a solid wall. */
static double bending_thickness(const GArray *boxes, double width)
{
    double length = 0;
    double first = 0;
    double second = 0;
    for (size_t i = 0; i < boxes->len; i++) {
        const sp_box box = g_array_index(boxes, sp_box, i);
        const double own = sp_point_distance(box.min, box.max);
        const double middle = sp_box_centre(box).y;
        const double across = box.max.y - box.min.y;
        length += own;
        first += own * middle;
        second += own * (middle * middle + across * across / 12);
    }
    return sqrt(width * width + 12 * fmax(0, second / length - pow(first / length, 2)));
}

static bool has_flat_faces(const GArray *boxes, sp_box whole, double width)
{
    double low = 0;
    double high = 0;
    for (size_t i = 0; i < boxes->len; i++) {
        const sp_box box = g_array_index(boxes, sp_box, i);
        low += box.max.y <= whole.min.y + STRAY * width ? box.max.x - box.min.x : 0;
        high += box.min.y >= whole.max.y - STRAY * width ? box.max.x - box.min.x : 0;
    }
    return fmin(low, high) >= FLAT_SHARE * (whole.max.x - whole.min.x);
}

static bool lies_along(const GArray *chords, sp_segment guide, double width,
                       sp_wall_section *section)
{
    const sp_point along = sp_segment_direction(guide, 0);
    g_autoptr(GArray) boxes = SP_ARRAY_OF(sp_box);
    sp_box whole = sp_box_empty();
    for (size_t i = 0; i < chords->len; i++) {
        const sp_segment chord = g_array_index(chords, sp_segment, i);
        const sp_box box = sp_box_with(sp_box_around(turned(chord.from, guide.from, along), 0),
                                       turned(chord.to, guide.from, along));
        g_array_append_val(boxes, box);
        whole = sp_box_union(whole, box);
    }
    const sp_point size = sp_point_sub(whole.max, whole.min);
    if (size.y > SP_THICKEST_WALL || size.x < SLENDER * (size.y + width) ||
        !has_flat_faces(boxes, whole, width)) {
        return false;
    }
    const sp_point across = {-along.y, along.x};
    const sp_point middle =
        sp_point_add(guide.from, sp_point_scale(across, sp_box_centre(whole).y));
    const double skin = thinnest_skin(boxes, whole, width);
    section->axis = sp_segment_line(sp_point_add(middle, sp_point_scale(along, whole.min.x)),
                                    sp_point_add(middle, sp_point_scale(along, whole.max.x)));
    section->thickness = skin > 0 ? skin : bending_thickness(boxes, width);
    return true;
}

static sp_point farthest_end(const GArray *chords, sp_point from)
{
    sp_point found = from;
    for (size_t i = 0; i < 2 * (size_t)chords->len; i++) {
        const sp_segment chord = g_array_index(chords, sp_segment, i / 2);
        const sp_point end = i % 2 ? chord.to : chord.from;
        found = sp_point_distance(from, end) > sp_point_distance(from, found) ? end : found;
    }
    return found;
}

/* The wall runs along its longest chord or, if it is drawn in short ones, from end to end. */
bool sp_wall_section_find(const GArray *chords, double bead_width, sp_wall_section *section)
{
    sp_segment longest = g_array_index(chords, sp_segment, 0);
    for (size_t i = 1; i < chords->len; i++) {
        const sp_segment chord = g_array_index(chords, sp_segment, i);
        longest = sp_segment_length(chord) > sp_segment_length(longest) ? chord : longest;
    }
    const sp_point end = farthest_end(chords, longest.from);
    return lies_along(chords, longest, bead_width, section) ||
           lies_along(chords, sp_segment_line(end, farthest_end(chords, end)), bead_width, section);
}
