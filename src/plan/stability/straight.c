#include "plan/stability/straight.h"

/* A wall that loses more than this share of its thickness is a new one on a firm foot. */
static const double THINNING = 0.1;

static double gap_between(sp_segment a, sp_segment b)
{
    if (sp_segment_is_line(a) && sp_segment_is_line(b)) {
        return sp_segment_gap(a, b);
    }
    double gap = INFINITY;
    for (int i = 0; i <= 2; i++) {
        gap = fmin(gap, sp_segment_distance(a, sp_segment_at(b, i / 2.0)));
        gap = fmin(gap, sp_segment_distance(b, sp_segment_at(a, i / 2.0)));
    }
    return gap;
}

static bool touches(const sp_boxed_stroke *one, const sp_curve *other, double width)
{
    const double reach = SP_TOUCHING * width;
    for (size_t i = 0; i < other->count; i++) {
        const sp_box near = sp_box_grown(sp_segment_box(other->segments[i]), reach);
        for (size_t k = 0; k < one->stroke->curve.count && sp_box_overlaps(near, one->box); k++) {
            const sp_segment own = one->stroke->curve.segments[k];
            if (sp_box_overlaps(near, sp_segment_box(own)) &&
                gap_between(own, other->segments[i]) <= reach) {
                return true;
            }
        }
    }
    return false;
}

/* How far a curve gets from the endless line through a segment. */
static double stray_from(sp_segment line, const sp_curve *curve)
{
    const sp_point along = sp_segment_direction(line, 0);
    double most = 0;
    for (size_t i = 0; i < curve->count; i++) {
        const sp_segment side = curve->segments[i];
        const sp_point points[] = {side.from, sp_segment_at(side, 0.5), side.to};
        for (size_t k = 0; k < G_N_ELEMENTS(points); k++) {
            most = fmax(most, fabs(sp_point_cross(along, sp_point_sub(points[k], line.from))));
        }
    }
    return most;
}

/* A quick proof that no straight wall holds the whole stroke. */
static bool is_bent(const sp_curve *curve)
{
    const sp_point start = sp_curve_start(curve);
    sp_point far = sp_segment_at(curve->segments[0], 0.5);
    for (size_t i = 0; i < curve->count; i++) {
        const sp_point end = curve->segments[i].to;
        far = sp_point_distance(start, end) > sp_point_distance(start, far) ? end : far;
    }
    return stray_from(sp_segment_line(start, far), curve) > 2 * SP_THICKEST_WALL;
}

typedef struct group {
    const sp_boxed_stroke **strokes;
    size_t count;
    sp_box box;
} group;

/* Gathers all that hangs on the band's stroke `seed`. False if any of it is bent. */
static bool gather(const sp_stroke_band *band, size_t seed, const bool *bent, bool *taken,
                   double width, group *out)
{
    bool straight = true;
    *out = (group){out->strokes, 1, band->strokes[seed]->box};
    out->strokes[0] = band->strokes[seed];
    taken[seed] = true;
    for (size_t next = 0; next < out->count; next++) {
        const sp_boxed_stroke *one = out->strokes[next];
        const sp_box near = sp_box_grown(one->box, SP_TOUCHING * width);
        for (size_t i = 0; i < band->count; i++) {
            const sp_boxed_stroke *other = band->strokes[i];
            if (taken[i] || (bent[i] && !straight) || !sp_box_overlaps(near, other->box) ||
                !touches(one, &other->stroke->curve, width)) {
                continue;
            }
            if (bent[i]) {
                straight = false;
            } else {
                taken[i] = true;
                out->strokes[out->count++] = other;
                out->box = sp_box_union(out->box, other->box);
            }
        }
    }
    return straight;
}

/* Whether the other piece rises with this one, or stands already. */
static bool is_there(const sp_schedule *schedule, const sp_piece *piece, const sp_piece *other)
{
    const sp_job *own = &schedule->plan->jobs[piece->job];
    const sp_job *job = &schedule->plan->jobs[other->job];
    const bool wall = schedule->scenario->elements[other->element].kind == SP_ELEMENT_WALL;
    return own == job || (own->team > 0 && own->team == job->team) ||
           (wall && own->position.level == job->position.level &&
            schedule->jobs[other->job].last_layer <= schedule->jobs[piece->job].first_layer);
}

/*
 * A wall is held by one that meets it at an angle, and not by one that carries on in line. Returns
 * the end of a stroke that holds it in this layer, or else the layer.
 */
static size_t held_until(const sp_schedule *schedule, const group *wall, sp_segment axis,
                         size_t layer)
{
    const sp_plan *plan = schedule->plan;
    const sp_piece *piece = wall->strokes[0]->piece;
    const double width = schedule->scenario->process.bead_width;
    const sp_box near = sp_box_grown(wall->box, SP_TOUCHING * width);
    for (const sp_piece *other = plan->pieces; other < plan->pieces + plan->piece_count; other++) {
        if (other == piece || !sp_box_overlaps(near, other->box) ||
            !is_there(schedule, piece, other)) {
            continue;
        }
        for (size_t i = 0; i < other->stroke_count; i++) {
            const sp_stroke *stroke = &other->strokes[i];
            const bool aside = stroke->first_layer <= layer && layer < stroke->end_layer &&
                               stray_from(axis, &stroke->curve) > SP_THICKEST_WALL / 2 + width;
            for (size_t k = 0; aside && k < wall->count; k++) {
                if (touches(wall->strokes[k], &stroke->curve, width)) {
                    return stroke->end_layer;
                }
            }
        }
    }
    return layer;
}

/* `below` holds the walls that reach up to this one's band. It carries on from the tallest. */
static void carry_on(sp_straight *wall, const GArray *below, bool *continued, double width)
{
    const double thickness = wall->section.thickness;
    for (size_t i = 0; i < below->len; i++) {
        const sp_straight *under = &g_array_index(below, sp_straight, i);
        if (thickness < (1 - THINNING) * under->section.thickness ||
            sp_segment_gap(under->section.axis, wall->section.axis) > fmax(width, thickness / 2)) {
            continue;
        }
        if (under->first_layer < wall->first_layer) {
            wall->first_layer = under->first_layer;
            wall->section.thickness = fmin(thickness, under->section.thickness);
        }
        continued[i] |= under->section.thickness >= wall->section.thickness;
    }
}

static void find_in_band(const sp_schedule *schedule, const sp_stroke_band *band, GArray *walls)
{
    const double width = schedule->scenario->process.bead_width;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    g_autoptr(GArray) chords = SP_ARRAY_OF(sp_segment);
    bool *bent = SP_NEW(scratch, bool, band->count);
    bool *taken = SP_NEW(scratch, bool, band->count);
    group beads = {.strokes = SP_NEW(scratch, const sp_boxed_stroke *, band->count)};
    for (size_t i = 0; i < band->count; i++) {
        bent[i] = is_bent(&band->strokes[i]->stroke->curve);
    }
    for (size_t i = 0; i < band->count; i++) {
        if (bent[i] || taken[i] || !gather(band, i, bent, taken, width, &beads)) {
            continue;
        }
        g_array_set_size(chords, 0);
        for (size_t k = 0; k < beads.count; k++) {
            sp_chords_append(chords, &beads.strokes[k]->stroke->curve);
        }
        sp_straight wall = {.first_layer = band->first_layer, .end_layer = band->end_layer};
        if (!sp_wall_section_find(chords, width, &wall.section)) {
            continue;
        }
        for (size_t tried = SP_NONE;
             tried != wall.first_layer && wall.first_layer < wall.end_layer;) {
            tried = wall.first_layer;
            wall.first_layer = held_until(schedule, &beads, wall.section.axis, tried);
        }
        if (wall.first_layer < wall.end_layer) {
            g_array_append_val(walls, wall);
        }
    }
}

void sp_straights_find(const sp_schedule *schedule, const sp_stroke_bands *bands, GArray *found)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    g_autoptr(GArray) below = SP_ARRAY_OF(sp_straight);
    g_autoptr(GArray) walls = SP_ARRAY_OF(sp_straight);
    for (size_t b = 0; b < bands->count; b++) {
        bool *continued = SP_NEW(scratch, bool, below->len);
        find_in_band(schedule, &bands->bands[b], g_array_set_size(walls, 0));
        for (size_t i = 0; i < walls->len; i++) {
            sp_straight *wall = &g_array_index(walls, sp_straight, i);
            if (wall->first_layer == bands->bands[b].first_layer) {
                carry_on(wall, below, continued, schedule->scenario->process.bead_width);
            }
        }
        for (size_t i = 0; i < below->len; i++) {
            if (!continued[i]) {
                g_array_append_val(found, g_array_index(below, sp_straight, i));
            }
        }
        g_array_append_vals(g_array_set_size(below, 0), walls->data, walls->len);
    }
    g_array_append_vals(found, below->data, below->len);
}
