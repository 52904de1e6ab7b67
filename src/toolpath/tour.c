/* Nearest neighbour, then 2-opt, moves of one stroke and shifts of seams until none helps. */
#include "toolpath/tour.h"

#include <string.h>

/* Metres of travel worth a change. */
static const double LEAST_GAIN = 1e-3;

/* An arc offers a seam after each such turn. */
static const double SEAM_ANGLE = G_PI / 6;

enum {
    MOST_ROUNDS = 12
};

sp_visit sp_visit_new(const sp_stroke *stroke, bool reversed, double seam)
{
    const sp_curve *curve = &stroke->curve;
    const sp_point start = curve->closed ? sp_curve_at(curve, seam) : sp_curve_start(curve);
    const sp_point end = curve->closed ? start : sp_curve_end(curve);
    return (sp_visit){stroke, reversed, seam, reversed ? end : start, reversed ? start : end};
}

sp_curve sp_visit_curve(const sp_visit *visit, sp_arena *arena)
{
    sp_curve curve = visit->stroke->curve;
    if (visit->seam > 0) {
        curve = sp_curve_part(arena, &curve, visit->seam, visit->seam + sp_curve_length(&curve));
    }
    if (visit->reversed) {
        sp_segment *segments = SP_NEW(arena, sp_segment, curve.count);
        for (size_t i = 0; i < curve.count; i++) {
            segments[i] = sp_segment_reversed(curve.segments[curve.count - 1 - i]);
        }
        curve.segments = segments;
    }
    return curve;
}

typedef struct seam {
    double along;
    sp_point at;
} seam;

/* Corners, where the nozzle stops anyway, and places round an arc. */
static GArray *list_seams(const sp_curve *curve)
{
    GArray *seams = SP_ARRAY_OF(seam);
    double along = 0;
    for (size_t i = 0; i < curve->count; i++) {
        const sp_segment segment = curve->segments[i];
        const double length = sp_segment_length(segment);
        const size_t parts = (size_t)(fabs(segment.turn) / SEAM_ANGLE) + 1;
        for (size_t k = 0; k < parts; k++) {
            const double share = (double)k / (double)parts;
            const seam next = {along + share * length, sp_segment_at(segment, share)};
            g_array_append_val(seams, next);
        }
        along += length;
    }
    return seams;
}

GArray *sp_tour_seams(const sp_curve *curve)
{
    g_autoptr(GArray) seams = list_seams(curve);
    GArray *places = SP_ARRAY_OF(double);
    for (size_t i = 0; i < seams->len; i++) {
        g_array_append_val(places, g_array_index(seams, seam, i).along);
    }
    return places;
}

/* A closed stroke keeps its direction, which costs no travel. */
static sp_visit turned(sp_visit visit)
{
    return visit.stroke->curve.closed
               ? visit
               : (sp_visit){visit.stroke, !visit.reversed, 0, visit.exit, visit.entry};
}

static double detour(sp_point from, const sp_visit *visit, sp_point to)
{
    return sp_point_distance(from, visit->entry) + sp_point_distance(visit->exit, to);
}

static bool shift_seam(sp_visit *visit, sp_point from, sp_point to)
{
    g_autoptr(GArray) seams = list_seams(&visit->stroke->curve);
    bool shifted = false;
    for (size_t i = 0; i < seams->len; i++) {
        const seam place = g_array_index(seams, seam, i);
        const sp_visit other = {visit->stroke, visit->reversed, place.along, place.at, place.at};
        if (detour(from, &other, to) < detour(from, visit, to) - LEAST_GAIN) {
            *visit = other;
            shifted = true;
        }
    }
    return shifted;
}

static bool shift_seams(sp_visit *visits, size_t count)
{
    bool better = false;
    for (size_t i = 0; i < count; i++) {
        if (visits[i].stroke->curve.closed) {
            better |= shift_seam(&visits[i], visits[(i + count - 1) % count].exit,
                                 visits[(i + 1) % count].entry);
        }
    }
    return better;
}

static void reverse(sp_visit *visits, size_t first, size_t last)
{
    for (; first <= last; first++, last--) {
        const sp_visit kept = visits[first];
        visits[first] = turned(visits[last]);
        visits[last] = turned(kept);
    }
}

static bool reverse_stretches(sp_visit *visits, size_t count)
{
    bool better = false;
    for (size_t first = 1; first < count; first++) {
        for (size_t last = first; last < count; last++) {
            const sp_point from = visits[first - 1].exit;
            const sp_point to = visits[(last + 1) % count].entry;
            const sp_visit forward = {.entry = visits[first].entry, .exit = visits[last].exit};
            const sp_visit backward = {.entry = forward.exit, .exit = forward.entry};
            if (detour(from, &backward, to) < detour(from, &forward, to) - LEAST_GAIN) {
                reverse(visits, first, last);
                better = true;
            }
        }
    }
    return better;
}

static double insertion(sp_point from, const sp_visit *visit, sp_point to)
{
    return detour(from, visit, to) - sp_point_distance(from, to);
}

static bool move_stroke(sp_visit *visits, size_t count, size_t moved)
{
    const sp_visit forms[] = {visits[moved], turned(visits[moved])};
    double least = insertion(visits[moved - 1].exit, &forms[0], visits[(moved + 1) % count].entry) -
                   LEAST_GAIN;
    memmove(&visits[moved], &visits[moved + 1], (count - moved - 1) * sizeof *visits);
    size_t place = moved;
    size_t form = 0;
    for (size_t i = 1; i < count; i++) {
        for (size_t k = 0; k < G_N_ELEMENTS(forms); k++) {
            const double cost =
                insertion(visits[i - 1].exit, &forms[k], visits[i % (count - 1)].entry);
            if (cost < least) {
                least = cost;
                place = i;
                form = k;
            }
        }
    }
    memmove(&visits[place + 1], &visits[place], (count - place - 1) * sizeof *visits);
    visits[place] = forms[form];
    return place != moved || form != 0;
}

void sp_tour_improve(sp_visit *visits, size_t count)
{
    bool better = count > 1;
    for (int round = 0; better && round < MOST_ROUNDS; round++) {
        better = reverse_stretches(visits, count);
        for (size_t i = 1; i < count; i++) {
            better |= move_stroke(visits, count, i);
        }
        better |= shift_seams(visits, count);
    }
}

static double approach(sp_point from, const sp_visit *visit)
{
    return visit->stroke->curve.closed
               ? sp_curve_distance(&visit->stroke->curve, from)
               : fmin(sp_point_distance(from, visit->entry), sp_point_distance(from, visit->exit));
}

void sp_tour_start(sp_visit *visits, size_t count)
{
    for (size_t next = 1; next < count; next++) {
        const sp_point from = visits[next - 1].exit;
        size_t nearest = next;
        double least = INFINITY;
        for (size_t i = next; i < count; i++) {
            const double distance = approach(from, &visits[i]);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        sp_visit chosen = visits[nearest];
        if (chosen.stroke->curve.closed) {
            shift_seam(&chosen, from, from);
        } else if (sp_point_distance(from, chosen.entry) > least) {
            chosen = turned(chosen);
        }
        visits[nearest] = visits[next];
        visits[next] = chosen;
    }
    sp_tour_improve(visits, count);
}
