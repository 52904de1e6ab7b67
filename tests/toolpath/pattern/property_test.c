#define SUITE "pattern"
#include "toolpath/pattern/fixture.h"

enum {
    ROUNDS = 40,
    MOST_OPENINGS = 4,
    SAMPLES = 6, /* on each segment */
    TRIES = 30
};

static const double SLACK = 0.002;

static void random_ring(wall *w, GRand *random)
{
    const size_t count = (size_t)g_rand_int_range(random, 3, 12);
    sp_segment *sides = SP_NEW(w->arena, sp_segment, count);
    const double sense = g_rand_boolean(random) ? 1 : -1;
    for (size_t i = 0; i < count; i++) {
        sides[i].from = sides[(i + count - 1) % count].to =
            sp_point_polar((sp_point){0, 0}, g_rand_double_range(random, 1.5, 3),
                           sense * 2 * G_PI * (double)i / (double)count);
        sides[i].turn = g_rand_boolean(random) ? g_rand_double_range(random, -1, 1) : 0;
    }
    w->line.curve = (sp_curve){sides, count, true};
}

/* With corners, kinks and tangent arcs, some of them tight. */
static void random_path(wall *w, GRand *random)
{
    const size_t count = (size_t)g_rand_int_range(random, 1, 7);
    sp_segment *sides = SP_NEW(w->arena, sp_segment, count);
    sp_point at = {100, -50};
    double heading = 0;
    for (size_t i = 0; i < count; i++) {
        const double turn = g_rand_boolean(random) ? g_rand_double_range(random, -3, 3) : 0;
        heading += g_rand_int_range(random, 0, 3) * g_rand_double_range(random, -1.2, 1.2);
        const double chord = g_rand_double_range(random, 0.4, 2.5);
        sides[i] = (sp_segment){at, sp_point_polar(at, chord, heading + turn / 2), turn};
        at = sides[i].to;
        heading += turn;
    }
    w->line.curve = (sp_curve){sides, count, false};
}

static void random_openings(wall *w, GRand *random)
{
    const double length = sp_curve_length(&w->line.curve);
    sp_opening *openings = SP_NEW(w->arena, sp_opening, MOST_OPENINGS);
    w->line.opening_count = (size_t)g_rand_int_range(random, 1, MOST_OPENINGS + 1);
    for (size_t i = 0; i < w->line.opening_count; i++) {
        const double width = length * g_rand_double_range(random, 0.05, 0.3);
        const double at = g_rand_double(random) * (length - (w->line.curve.closed ? 0 : width));
        const double sill = 0.5 * g_rand_int_range(random, 0, 5);
        openings[i] = (sp_opening){NULL, at, width, sill, sill + g_rand_int_range(random, 1, 4)};
    }
    w->line.openings = openings;
}

/* Draws walls until one fits. The patterns with a web come last among the four. */
static wall random_wall(int seed, sp_pattern first_pattern)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)seed);
    for (int i = 0; i < TRIES; i++) {
        const sp_pattern pattern = g_rand_int_range(random, first_pattern, SP_PATTERN_FOLDED + 1);
        wall w = wall_of(pattern, g_rand_double_range(random, 0.15, 0.45));
        w.line.pitch = g_rand_boolean(random) ? g_rand_double_range(random, 0.2, 2) : 0;
        (seed % 2 ? random_ring : random_path)(&w, random);
        random_openings(&w, random);
        if (wall_make(&w)) {
            return w;
        }
        wall_clear(&w);
    }
    ck_abort_msg("no wall fits");
}

static size_t sample_count(const sp_bead *bead)
{
    return bead->curve.count * (SAMPLES + 1);
}

static sp_point sample(const sp_bead *bead, size_t index)
{
    return sp_segment_at(bead->curve.segments[index / (SAMPLES + 1)],
                         (double)(index % (SAMPLES + 1)) / SAMPLES);
}

/* The distance to the nearest bead at a height, among the inner or the outer ones. */
static double nearest(const wall *w, sp_point point, double height, bool inner)
{
    double least = INFINITY;
    for (size_t i = 0; i < w->beads->len; i++) {
        const sp_bead *bead = &g_array_index(w->beads, sp_bead, i);
        if (bead->inner == inner && bead->from <= height && height < bead->to) {
            least = fmin(least, sp_curve_distance(&bead->curve, point));
        }
    }
    return least;
}

/* How far a point lies outside the mitres of the corners at a depth; infinite with no corner. */
static double outside_corners(const sp_curve *centre, double depth, sp_point point)
{
    double least = INFINITY;
    for (size_t i = centre->closed ? 0 : 1; i < centre->count; i++) {
        const sp_segment before = centre->segments[(i + centre->count - 1) % centre->count];
        const double turn = sp_point_turn(sp_segment_direction(before, 1),
                                          sp_segment_direction(centre->segments[i], 0));
        const double mitre = depth * fmin(2, 1 / cos(turn / 2));
        if (fabs(turn) > SLACK) {
            least = fmin(least, sp_point_distance(before.to, point) - mitre);
        }
    }
    return least;
}

static double outside(const sp_curve *centre, double depth, sp_point point)
{
    return fmin(sp_curve_distance(centre, point) - depth, outside_corners(centre, depth, point));
}

PROPERTY(beads_are_unbroken_and_lie_within_the_wall, ROUNDS)
{
    g_auto(wall) w = random_wall(_i, SP_PATTERN_SOLID);
    double worst = 0;
    double widest_break = 0;
    for (size_t i = 0; i < w.beads->len; i++) {
        const sp_bead *bead = bead_of(&w, i);
        const sp_curve *curve = &bead->curve;
        for (size_t k = curve->closed ? 0 : 1; k < curve->count; k++) {
            const sp_point end = curve->segments[(k + curve->count - 1) % curve->count].to;
            widest_break = fmax(widest_break, sp_point_distance(end, curve->segments[k].from));
        }
        for (size_t k = 0; k < sample_count(bead); k++) {
            worst =
                fmax(worst, outside(&w.line.curve, (w.line.thickness - BEAD) / 2, sample(bead, k)));
        }
    }
    ck_assert_double_eq(widest_break, 0);
    ck_assert_double_lt(worst, SLACK);
}

PROPERTY(the_line_is_covered_except_in_its_openings, ROUNDS)
{
    g_auto(wall) w = random_wall(_i, SP_PATTERN_SOLID);
    const double length = sp_curve_length(&w.line.curve);
    for (int step = 0; step < 1200; step++) {
        const double along = length * (step + 0.5) / 1200;
        const double height = 0.25 + 0.5 * (step % 6);
        bool open = false;
        for (size_t i = 0; i < w.line.opening_count; i++) {
            const sp_opening *opening = &w.line.openings[i];
            open |= fmod(along - opening->at + length, length) < opening->width &&
                    opening->from < height && height < opening->to;
        }
        const sp_point point = sp_curve_at(&w.line.curve, along);
        if (open && outside_corners(&w.line.curve, w.line.thickness / 2, point) < BEAD) {
            continue; /* the square end of the other side may stand here */
        }
        const double skin = nearest(&w, point, height, false);
        const double any = fmin(skin, nearest(&w, point, height, true));
        if (open ? any < BEAD / 2 - SLACK : skin > w.line.thickness) {
            ck_abort_msg("at %g m, %g m up, open %d: a bead is %g m away", along, height, open,
                         any);
        }
    }
}

PROPERTY(a_web_keeps_a_bead_from_the_skins, ROUNDS)
{
    g_auto(wall) w = random_wall(_i, SP_PATTERN_TRUSS);
    double least = INFINITY;
    for (size_t i = 0; i < w.beads->len; i++) {
        const sp_bead *bead = bead_of(&w, i);
        for (size_t k = 0; bead->inner && k < sample_count(bead); k++) {
            least = fmin(least, nearest(&w, sample(bead, k), bead->from, false));
        }
    }
    ck_assert_double_gt(least, BEAD - SLACK);
}

PROPERTY(every_web_lies_on_that_of_the_wall_without_openings, ROUNDS)
{
    g_auto(wall) w = random_wall(_i, SP_PATTERN_TRUSS);
    g_auto(wall) whole = wall_of(w.line.pattern, w.line.thickness);
    whole.line = w.line;
    whole.line.opening_count = 0;
    ck_assert(wall_make(&whole));
    double worst = 0;
    for (size_t i = 0; i < w.beads->len; i++) {
        const sp_bead *bead = bead_of(&w, i);
        for (size_t k = 0; bead->inner && k < sample_count(bead); k++) {
            worst = fmax(worst, nearest(&whole, sample(bead, k), 0, true));
        }
    }
    ck_assert_double_lt(worst, 1e-5);
}
