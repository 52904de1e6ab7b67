#include "plan/bound/parts.h"

#include <stdlib.h>

/* Beads this near, in metres, lie on one another. */
#define SAME_POINT 1e-6

/* The points of a piece at which its layers are counted. */
#define MOST_PROBES 12

/* Rounding may let a bead lie so far, in metres, beyond a robot's reach. */
#define REACH_SLACK 0.005

static int by_first_layer(const void *a, const void *b)
{
    return SP_COMPARE((*(const sp_stroke *const *)a)->first_layer,
                      (*(const sp_stroke *const *)b)->first_layer);
}

/* The layers from one stroke upwards, with no gap, at a point of it. */
static size_t stack_on(const sp_stroke *const *strokes, size_t count, size_t base, sp_point at)
{
    size_t end = strokes[base]->end_layer;
    for (size_t i = base + 1; i < count && strokes[i]->first_layer <= end; i++) {
        if (strokes[i]->end_layer > end && sp_curve_distance(&strokes[i]->curve, at) < SAME_POINT) {
            end = strokes[i]->end_layer;
        }
    }
    return end - strokes[base]->first_layer;
}

static size_t stack_of(const sp_piece *piece, sp_arena *arena)
{
    const size_t count = piece->stroke_count;
    const sp_stroke **strokes = SP_NEW(arena, const sp_stroke *, count);
    size_t most = 0;
    size_t top = 0;
    for (size_t i = 0; i < count; i++) {
        strokes[i] = &piece->strokes[i];
        most = MAX(most, strokes[i]->end_layer - strokes[i]->first_layer);
        top = MAX(top, strokes[i]->end_layer);
    }
    qsort((void *)strokes, count, sizeof *strokes, by_first_layer);
    for (size_t probe = 0; probe < MOST_PROBES && count > 0; probe++) {
        const size_t base = probe % count;
        const sp_curve *curve = &strokes[base]->curve;
        if (top - strokes[base]->first_layer > most) {
            /* Steps of the golden ratio spread the probes evenly along the curve. */
            const double share = fmod(0.05 + 0.618034 * (double)probe, 1);
            const sp_point at = sp_curve_at(curve, share * sp_curve_length(curve));
            const size_t stack = stack_on(strokes, count, base, at);
            most = MAX(most, stack);
        }
    }
    return most;
}

size_t *sp_bound_stacked_layers(const sp_plan *plan, sp_arena *arena)
{
    size_t *layers = SP_NEW(arena, size_t, plan->scenario->element_count);
    for (size_t i = 0; i < plan->piece_count; i++) {
        const size_t stack = stack_of(&plan->pieces[i], arena);
        layers[plan->pieces[i].element] = MAX(layers[plan->pieces[i].element], stack);
    }
    return layers;
}

static void add_corners(const sp_piece *piece, GArray *points)
{
    for (size_t i = 0; i < piece->stroke_count; i++) {
        const sp_curve *curve = &piece->strokes[i].curve;
        for (size_t k = 0; k < curve->count && !piece->strokes[i].inner; k++) {
            g_array_append_val(points, curve->segments[k].from);
        }
        g_array_append_val(points, curve->segments[curve->count - 1].to);
    }
}

/* Marks points that lie more than `apart` from one another, each time the first along `axis`. */
static size_t pack(const GArray *points, sp_point axis, double apart, sp_point *left)
{
    size_t count = points->len;
    for (size_t i = 0; i < count; i++) {
        left[i] = g_array_index(points, sp_point, i);
    }
    size_t marks = 0;
    for (; count > 0; marks++) {
        sp_point mark = left[0];
        for (size_t i = 1; i < count; i++) {
            if ((left[i].x - mark.x) * axis.x + (left[i].y - mark.y) * axis.y < 0) {
                mark = left[i];
            }
        }
        size_t kept = 0;
        for (size_t i = 0; i < count; i++) {
            const sp_point off = {left[i].x - mark.x, left[i].y - mark.y};
            if (off.x * off.x + off.y * off.y > apart * apart) {
                left[kept++] = left[i];
            }
        }
        count = kept;
    }
    return marks;
}

/* No position serves two points that lie more than twice its reach apart. */
size_t sp_bound_fewest_stays(const sp_plan *plan, size_t level, double reach)
{
    static const sp_point axes[] = {{1, 0.3}, {-1, 0.3}, {0.3, 1}, {0.3, -1}};
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    for (size_t i = 0; i < plan->piece_count; i++) {
        const sp_element *element = &plan->scenario->elements[plan->pieces[i].element];
        if (element->level == level && element->kind == SP_ELEMENT_WALL) {
            add_corners(&plan->pieces[i], points);
        }
    }
    g_autoptr(sp_arena) scratch = sp_arena_new();
    sp_point *left = SP_NEW(scratch, sp_point, points->len);
    size_t most = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(axes); i++) {
        const size_t marks = pack(points, axes[i], 2 * (reach + REACH_SLACK), left);
        most = MAX(most, marks);
    }
    return most;
}
