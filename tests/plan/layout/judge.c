/* Judges a layout with complex numbers and samples, and none of the library's geometry. */
#include "plan/layout/fixture.h"
#include "toolpath/pattern/pattern.h"

#include <complex.h>

/* Metres. Samples this far apart miss the nearest point by under 0.1 mm from 0.5 m away. */
static const double SPACING = 0.02;
static const double TOLERANCE = 1e-5;

static double complex as_complex(sp_point point)
{
    return point.x + I * point.y;
}

static bool is_straight(sp_segment segment)
{
    return fabs(segment.turn) < 1e-7;
}

static double length_of(sp_segment segment)
{
    const double chord = cabs(as_complex(segment.to) - as_complex(segment.from));
    return is_straight(segment) ? chord : chord * (segment.turn / 2) / sin(segment.turn / 2);
}

static double complex point_on(sp_segment segment, double share)
{
    const double complex chord = as_complex(segment.to) - as_complex(segment.from);
    const double complex part =
        is_straight(segment) ? share
                             : (cexp(I * segment.turn * share) - 1) / (cexp(I * segment.turn) - 1);
    return as_complex(segment.from) + chord * part;
}

/* The inverse of point_on gives a real share for the points of a segment alone. */
static bool lies_on(sp_segment segment, double complex point)
{
    const double complex start = as_complex(segment.from);
    const double complex part = (point - start) / (as_complex(segment.to) - start);
    double share = creal(part);
    if (!is_straight(segment)) {
        const double complex spun = 1 + part * (cexp(I * segment.turn) - 1);
        share = 0.5 + carg(spun * cexp(-I * segment.turn / 2)) / segment.turn;
    }
    return cabs(point_on(segment, CLAMP(share, 0, 1)) - point) < TOLERANCE;
}

static void widen(range *seen, const sp_curve *curve, sp_point from)
{
    for (size_t i = 0; i < curve->count; i++) {
        const int steps = (int)ceil(length_of(curve->segments[i]) / SPACING);
        for (int k = 0; k <= steps; k++) {
            const double distance =
                cabs(point_on(curve->segments[i], (double)k / steps) - as_complex(from));
            *seen = (range){fmin(seen->nearest, distance), fmax(seen->farthest, distance)};
        }
    }
}

range site_range(const site *laid, size_t element, sp_point from)
{
    range seen = {INFINITY, 0};
    for (size_t i = 0; i < laid->layout.piece_count; i++) {
        const sp_piece *piece = &laid->layout.pieces[i];
        for (size_t k = 0; piece->element == element && k < piece->stroke_count; k++) {
            widen(&seen, &piece->strokes[k].curve, from);
        }
    }
    return seen;
}

static double curve_length(const sp_curve *curve)
{
    double length = 0;
    for (size_t i = 0; i < curve->count; i++) {
        length += length_of(curve->segments[i]);
    }
    return length;
}

static bool is_unbroken(const sp_curve *curve)
{
    bool unbroken = curve->count > 0;
    for (size_t i = curve->closed ? 0 : 1; i < curve->count; i++) {
        const sp_segment before = curve->segments[(i + curve->count - 1) % curve->count];
        unbroken &= cabs(as_complex(before.to) - as_complex(curve->segments[i].from)) < TOLERANCE;
    }
    return unbroken;
}

static void judge_piece(const site *laid, size_t number)
{
    const sp_piece *piece = &laid->layout.pieces[number];
    double path = 0;
    ck_assert_uint_gt(piece->stroke_count, 0);
    for (size_t i = 0; i < piece->stroke_count; i++) {
        const sp_stroke *stroke = &piece->strokes[i];
        ck_assert(stroke->piece == number && stroke->first_layer < stroke->end_layer &&
                  is_unbroken(&stroke->curve));
        path += curve_length(&stroke->curve) * (double)(stroke->end_layer - stroke->first_layer);
    }
    ck_assert_double_eq_tol(piece->path, path, 1e-6 * path);
}

/* What a robot needs to work at a station. */
typedef struct need {
    range beads; /* the nearest of the level, and the farthest of the station */
    double height;
} need;

static need need_at(const site *laid, const sp_station *station)
{
    const sp_scenario *scenario = laid->scenario;
    need most = {{INFINITY, 0}, 0};
    for (size_t i = station->first_piece; i < station->end_piece; i++) {
        const sp_piece *piece = &laid->layout.pieces[i];
        ck_assert(&laid->layout.stations[piece->job] == station);
        ck_assert_uint_eq(scenario->elements[piece->element].level, station->position.level);
        for (size_t k = 0; k < piece->stroke_count; k++) {
            widen(&most.beads, &piece->strokes[k].curve, station->position.at);
            most.height = fmax(most.height, (double)piece->strokes[k].end_layer *
                                                scenario->process.layer_height);
        }
    }
    for (size_t i = 0; i < scenario->element_count; i++) {
        if (scenario->elements[i].level == station->position.level) {
            most.beads.nearest =
                fmin(most.beads.nearest, site_range(laid, i, station->position.at).nearest);
        }
    }
    return most;
}

static void judge_robots(const site *laid, const sp_station *station)
{
    const need most = need_at(laid, station);
    bool manned = false;
    for (size_t i = 0; i < laid->scenario->robot_count; i++) {
        const sp_robot *robot = &laid->scenario->robots[i];
        const bool allowed = station->position.robot == SP_NONE || station->position.robot == i;
        const double spare =
            fmin(robot->reach - most.beads.farthest, most.beads.nearest - robot->min_reach);
        const bool fits = allowed && most.height <= robot->height + TOLERANCE;
        ck_assert_msg(station->suits[i] ? fits && spare > -TOLERANCE : !fits || spare < 0.001,
                      "%s at %s: suits is %d, with %g m to spare", robot->id, station->position.id,
                      station->suits[i], spare);
        manned |= station->suits[i];
    }
    ck_assert(manned);
}

/* By the winding of its corners, which is enough for the straight decks of these tests. */
static bool is_inside(const sp_curve *outline, sp_point point)
{
    double winding = 0;
    for (size_t i = 0; i < outline->count; i++) {
        winding += carg((as_complex(outline->segments[i].to) - as_complex(point)) /
                        (as_complex(outline->segments[i].from) - as_complex(point)));
    }
    return fabs(winding) > 1;
}

static void judge_footing(const site *laid, const sp_position *position)
{
    const sp_level *level = &laid->scenario->levels[position->level];
    bool stands = level->deck_count == 0;
    for (size_t i = 0; i < level->deck_count; i++) {
        stands |= is_inside(&level->decks[i], position->at);
    }
    ck_assert_msg(stands, "%s is off the deck", position->id);
}

static bool lists(const sp_position *position, size_t element)
{
    bool found = false;
    for (size_t i = 0; i < position->print_count; i++) {
        found |= position->prints[i] == element;
    }
    return found;
}

static bool is_printed(const site *laid, size_t element, size_t layer, double complex point)
{
    for (size_t i = 0; i < laid->layout.piece_count; i++) {
        const sp_piece *piece = &laid->layout.pieces[i];
        for (size_t k = 0; piece->element == element && k < piece->stroke_count; k++) {
            const sp_stroke *stroke = &piece->strokes[k];
            for (size_t s = 0; stroke->first_layer == layer && s < stroke->curve.count; s++) {
                if (lies_on(stroke->curve.segments[s], point)) {
                    return true;
                }
            }
        }
    }
    return false;
}

/* Asserts that points all along an element's beads are printed, and returns the beads' path. */
static double follow_beads(const site *laid, size_t number)
{
    const sp_element *element = &laid->scenario->elements[number];
    const sp_process *process = &laid->scenario->process;
    g_autoptr(GArray) beads = SP_ARRAY_OF(sp_bead);
    g_array_append_vals(beads, element->beads, (guint)element->bead_count);
    for (size_t i = 0; i < element->line_count; i++) {
        sp_error *error = NULL;
        ck_assert(sp_pattern_beads(&element->lines[i], process, "", laid->arena, beads, &error));
    }
    double path = 0;
    bool printed = true;
    for (size_t i = 0; i < beads->len; i++) {
        const sp_bead *bead = &g_array_index(beads, sp_bead, i);
        const double first = round(bead->from / process->layer_height);
        const double layers = round(bead->to / process->layer_height) - first;
        path += curve_length(&bead->curve) * layers;
        for (size_t k = 0; layers > 0 && k < bead->curve.count; k++) {
            const int steps = (int)ceil(length_of(bead->curve.segments[k]) / (5 * SPACING));
            for (int s = 0; s < steps; s++) {
                printed &= is_printed(laid, number, (size_t)first,
                                      point_on(bead->curve.segments[k], (s + 0.5) / steps));
            }
        }
    }
    ck_assert_msg(printed, "some of %s is not printed", element->id);
    return path;
}

static void judge_element(const site *laid, size_t number)
{
    bool listed = false;
    for (size_t i = 0; i < laid->scenario->position_count; i++) {
        listed |= lists(&laid->scenario->positions[i], number);
    }
    double path = 0;
    size_t count = 0;
    for (size_t i = 0; i < laid->layout.piece_count; i++) {
        const sp_piece *piece = &laid->layout.pieces[i];
        if (piece->element == number) {
            ck_assert(!listed || lists(&laid->layout.stations[piece->job].position, number));
            path += piece->path;
            count++;
        }
    }
    const double wanted = follow_beads(laid, number);
    ck_assert_double_eq_tol(path, wanted, 1e-6 * wanted);
    ck_assert_double_eq_tol(laid->layout.quantities[number].path, wanted, 1e-6 * wanted);
    ck_assert_uint_eq(laid->layout.quantities[number].piece_count, count);
    ck_assert(count == 1 || laid->scenario->elements[number].kind == SP_ELEMENT_WALL);
}

void site_judge(const site *laid)
{
    const sp_layout *layout = &laid->layout;
    size_t next_piece = 0;
    for (size_t i = 0; i < layout->station_count; i++) {
        const sp_station *station = &layout->stations[i];
        ck_assert(station->first_piece == next_piece && station->end_piece > next_piece);
        ck_assert(i == 0 || station[-1].position.level <= station->position.level);
        next_piece = station->end_piece;
        judge_robots(laid, station);
        judge_footing(laid, &station->position);
    }
    ck_assert_uint_eq(next_piece, layout->piece_count);
    size_t used = 0;
    for (size_t i = 0; i < laid->scenario->level_count; i++) {
        ck_assert_uint_le(layout->counts[i].at_least, layout->counts[i].used);
        used += layout->counts[i].used;
    }
    ck_assert_uint_eq(used, layout->station_count);
    for (size_t i = 0; i < layout->piece_count; i++) {
        judge_piece(laid, i);
    }
    for (size_t i = 0; i < laid->scenario->element_count; i++) {
        judge_element(laid, i);
    }
}
