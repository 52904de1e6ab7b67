#include "plan/bound/parts.h"

#include <stdlib.h>

/* Beads this near, in metres, lie on one another. */
#define SAME_POINT 1e-6

/* The points of a piece at which its layers are counted. */
#define MOST_PROBES 12

/* Rounding may let a bead lie so far, in metres, beyond a robot's reach. */
#define REACH_SLACK 0.005

/* A corner within this of `corner-angle`, in radians, might be taken without a stop. */
#define ANGLE_SLACK 0.002

/* The simulation rounds each layer to a microsecond, so it may print quicker by less than this. */
#define ROUNDING 1e-5

typedef struct stack {
    size_t first, layers;
} stack;

static int by_first_layer(const void *a, const void *b)
{
    return SP_COMPARE((*(const sp_stroke *const *)a)->first_layer,
                      (*(const sp_stroke *const *)b)->first_layer);
}

/* The layers from one stroke upwards, with no gap, at a point of it. */
static stack stack_on(const sp_stroke *const *strokes, size_t count, size_t base, sp_point at)
{
    size_t end = strokes[base]->end_layer;
    for (size_t i = base + 1; i < count && strokes[i]->first_layer <= end; i++) {
        if (strokes[i]->end_layer > end && sp_curve_distance(&strokes[i]->curve, at) < SAME_POINT) {
            end = strokes[i]->end_layer;
        }
    }
    return (stack){strokes[base]->first_layer, end - strokes[base]->first_layer};
}

static stack taller(stack a, stack b)
{
    return b.layers > a.layers ? b : a;
}

static stack stack_of(const sp_piece *piece, sp_arena *arena)
{
    const size_t count = piece->stroke_count;
    const sp_stroke **strokes = SP_NEW(arena, const sp_stroke *, count);
    stack tallest = {0};
    size_t top = 0;
    for (size_t i = 0; i < count; i++) {
        const sp_stroke *stroke = strokes[i] = &piece->strokes[i];
        tallest =
            taller(tallest, (stack){stroke->first_layer, stroke->end_layer - stroke->first_layer});
        top = MAX(top, stroke->end_layer);
    }
    qsort((void *)strokes, count, sizeof *strokes, by_first_layer);
    for (size_t probe = 0; probe < MOST_PROBES && count > 0; probe++) {
        const size_t base = probe % count;
        const sp_curve *curve = &strokes[base]->curve;
        if (top - strokes[base]->first_layer > tallest.layers) {
            /* Steps of the golden ratio spread the probes evenly along the curve. */
            const double share = fmod(0.05 + 0.618034 * (double)probe, 1);
            const sp_point at = sp_curve_at(curve, share * sp_curve_length(curve));
            tallest = taller(tallest, stack_on(strokes, count, base, at));
        }
    }
    return tallest;
}

/* However a part is divided, some section waits for each course of steel within the stack. */
static sp_time steel_time(const sp_process *process, const sp_reinforcement *steel, stack s)
{
    sp_time time = 0;
    for (size_t layer = s.first + 1; layer < s.first + s.layers && steel->every > 0; layer++) {
        const double courses = round((double)layer * process->layer_height / steel->every);
        if (sp_process_layers(process, courses * steel->every) == layer) {
            time = MIN(time + steel->duration, SP_NEVER);
        }
    }
    return time;
}

/* Whether the nozzle must stop where segment `at` starts. `whole`: no open end is a mere joint. */
static bool stops_before(const sp_process *process, const sp_curve *curve, size_t at, bool whole)
{
    if (!curve->closed && at % curve->count == 0) {
        return whole;
    }
    const sp_point in =
        sp_segment_direction(curve->segments[(at + curve->count - 1) % curve->count], 1);
    const sp_point out = sp_segment_direction(curve->segments[at % curve->count], 0);
    return fabs(sp_point_turn(in, out)) > process->corner_angle + ANGLE_SLACK;
}

/* The seconds that a layer of a bead loses to stops and tight curves. */
static double lost_to_ramps(const sp_process *process, const sp_curve *curve, bool whole)
{
    const double rate = process->acceleration;
    double lost = 0;
    bool stop = stops_before(process, curve, 0, whole);
    for (size_t i = 0; i < curve->count; i++) {
        double stops = stop;
        stop = stops_before(process, curve, i + 1, whole);
        stops += stop;
        const double length = sp_segment_length(curve->segments[i]);
        double top = fmin(process->speed, sqrt(rate * sp_segment_radius(curve->segments[i])));
        top = stops > 0 ? fmin(top, sqrt(2 * rate * length / stops)) : top;
        lost += length / top + stops * top / (2 * rate) - length / process->speed;
    }
    return lost;
}

sp_part_bound *sp_bound_parts(const sp_plan *plan, sp_arena *arena)
{
    const sp_scenario *scenario = plan->scenario;
    const sp_process *process = &scenario->process;
    stack *stacks = SP_NEW(arena, stack, scenario->element_count);
    double *lost = SP_NEW(arena, double, scenario->element_count);
    for (size_t i = 0; i < plan->piece_count; i++) {
        const sp_piece *piece = &plan->pieces[i];
        const bool whole = plan->quantities[piece->element].piece_count == 1;
        stacks[piece->element] = taller(stacks[piece->element], stack_of(piece, arena));
        for (size_t k = 0; k < piece->stroke_count && process->acceleration > 0; k++) {
            const sp_stroke *stroke = &piece->strokes[k];
            lost[piece->element] += lost_to_ramps(process, &stroke->curve, whole) *
                                    (double)(stroke->end_layer - stroke->first_layer);
        }
    }
    sp_part_bound *parts = SP_NEW(arena, sp_part_bound, scenario->element_count);
    for (size_t i = 0; i < scenario->element_count; i++) {
        const double seconds = plan->quantities[i].path / process->speed + lost[i];
        parts[i].layers = stacks[i].layers;
        parts[i].work = sp_time_from_seconds(seconds * (1 - ROUNDING)) +
                        steel_time(process, &scenario->elements[i].reinforcement, stacks[i]);
    }
    return parts;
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
