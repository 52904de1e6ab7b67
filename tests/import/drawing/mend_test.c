#include "import/drawing/mend/mend.h"
#include "support/harness.h"

#define SUITE "drawing-mend"

#define LINE(x0, y0, x1, y1) ((sp_segment){{x0, y0}, {x1, y1}, 0})
#define MEND(...)                                                                                  \
    mend((sp_segment[]){__VA_ARGS__}, sizeof((sp_segment[]){__VA_ARGS__}) / sizeof(sp_segment))

typedef struct outcome {
    sp_arena *arena;
    const sp_curve *curves;
    size_t count, closed, segments;
    double length;
    sp_mending mending;
} outcome;

static void outcome_clear(outcome *result)
{
    sp_arena_free(result->arena);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(outcome, outcome_clear)

static bool is_unbroken(const sp_curve *curve)
{
    for (size_t i = 0; i + (curve->closed ? 0 : 1) < curve->count; i++) {
        if (sp_point_distance(curve->segments[i].to, curve->segments[(i + 1) % curve->count].from) >
            0) {
            return false;
        }
    }
    return true;
}

static outcome mend(const sp_segment *segments, size_t count)
{
    outcome result = {.arena = sp_arena_new()};
    g_autoptr(GArray) loose = g_array_append_vals(SP_ARRAY_OF(sp_segment), segments, count);
    g_autoptr(GArray) curves = SP_ARRAY_OF(sp_curve);
    ck_assert(sp_mend(loose, result.arena, curves, &result.mending));
    result.curves = sp_arena_copy_array(result.arena, curves, &result.count);
    for (size_t i = 0; i < result.count; i++) {
        ck_assert(is_unbroken(&result.curves[i]));
        result.closed += result.curves[i].closed;
        result.segments += result.curves[i].count;
        result.length += sp_curve_length(&result.curves[i]);
    }
    return result;
}

#define assert_outcome(result, curves, loops, pieces, metres)                                      \
    do {                                                                                           \
        ck_assert_uint_eq((result).count, curves);                                                 \
        ck_assert_uint_eq((result).closed, loops);                                                 \
        ck_assert_uint_eq((result).segments, pieces);                                              \
        ck_assert_double_eq_tol((result).length, metres, 1e-4);                                    \
    } while (0)

static sp_segment arc(double radius, double from_degrees, double to_degrees)
{
    const sp_point centre = {0, 0};
    return (sp_segment){sp_point_polar(centre, radius, from_degrees * G_PI / 180),
                        sp_point_polar(centre, radius, to_degrees * G_PI / 180),
                        (to_degrees - from_degrees) * G_PI / 180};
}

TEST(loose_lines_become_one_loop_with_a_line_for_each_side)
{
    g_auto(outcome) result = MEND(LINE(2, 0, 4, 0), LINE(0, 3, 4, 3), LINE(2, 0, 0, 0),
                                  LINE(4, 3, 4, 0), LINE(0, 0, 0, 3));
    assert_outcome(result, 1, 1, 4, 14);
    ck_assert_uint_eq(result.mending.doubles.count + result.mending.gaps.count, 0);
}

TEST(overlapping_lines_count_once)
{
    g_auto(outcome) result =
        MEND(LINE(0, 0, 4, 0), LINE(4, 0, 0, 0), LINE(6, 0, 3, 0), LINE(1, 0.003, 2, 0.003),
             LINE(7, 0, 12, 0), LINE(5.5, 0, 7.5, 0));
    assert_outcome(result, 1, 0, 1, 12);
    ck_assert_double_eq_tol(result.mending.doubles.length, 19 - 12, 1e-9);
}

TEST(lines_that_only_run_near_each_other_are_kept)
{
    g_auto(outcome) result = MEND(LINE(0, 0, 4, 0), LINE(0, 0.008, 4, 0.008), LINE(1, 0, 4, -0.04));
    assert_outcome(result, 3, 0, 3, 8 + hypot(3, 0.04));
}

TEST(doubled_arcs_count_once_and_stay_arcs)
{
    g_auto(outcome) result = MEND(arc(2, 0, 180), arc(2, 180, 360), arc(2, 90, 270),
                                  arc(2, 30, -150), arc(2, 180, 0), arc(2, 10, 20));
    assert_outcome(result, 1, 1, 2, 4 * G_PI);
}

TEST(an_arc_is_no_double_of_its_chord_or_its_tangent)
{
    g_auto(outcome) result = MEND(arc(2, 0, 180), LINE(-2, 0, 2, 0), LINE(0, 2, 1, 2));
    assert_outcome(result, 2, 1, 3, 2 * G_PI + 5);
}

TEST(gaps_at_corners_are_closed_square)
{
    g_auto(outcome) result = MEND(LINE(0.004, 0, 4.003, 0), LINE(4, -0.002, 4, 3),
                                  LINE(4, 3, 2.004, 3), LINE(2, 3, 0, 3), LINE(0, 3, 0, 0.003));
    assert_outcome(result, 1, 1, 4, 14);
    ck_assert_uint_eq(result.mending.gaps.count, 3);
    ck_assert_double_eq_tol(result.mending.gaps.length, 0.005 + hypot(0.003, 0.002) + 0.004, 1e-9);
}

TEST(a_wider_gap_is_an_opening)
{
    g_auto(outcome) result = MEND(LINE(0, 0, 2, 0), LINE(2.011, 0, 4, 0));
    assert_outcome(result, 2, 0, 2, 3.989);
}

TEST(at_a_junction_the_way_goes_straight_on)
{
    g_auto(outcome) result =
        MEND(LINE(-1, 0, 0, 0), LINE(0, 0, 0, 2), LINE(0, 0, 3, 0), LINE(0, -4, 0, 0));
    assert_outcome(result, 2, 0, 2, 10);
}

TEST(specks_are_dropped_and_do_not_open_a_loop)
{
    g_auto(outcome) result = MEND(LINE(4, 0, 4.015, 0), LINE(0, 0, 4, 0), LINE(4, 0, 4, 3),
                                  LINE(4, 3, 0, 0), LINE(9, 9, 9, 9.002));
    assert_outcome(result, 1, 1, 3, 12);
    ck_assert_uint_eq(result.mending.specks.count, 2);
    ck_assert_double_eq_tol(result.mending.specks.length, 0.017, 1e-9);
}

TEST(a_curve_drawn_in_steps_below_every_tolerance_keeps_its_shape)
{
    enum {
        STEPS = 6000
    };
    g_autofree sp_segment *steps = g_new(sp_segment, STEPS);
    for (int i = 0; i < STEPS; i++) {
        steps[i] = arc(1, 360.0 * i / STEPS, 360.0 * (i + 1) / STEPS);
        steps[i].turn = 0;
    }
    g_auto(outcome) result = mend(steps, STEPS);
    ck_assert(result.count == 1 && result.closed == 1);
    ck_assert_uint_eq(result.mending.doubles.count, 0);
    ck_assert_uint_le(result.segments, STEPS / 10);
    ck_assert_double_ge(sp_curve_distance(result.curves, (sp_point){0, 0}), 1 - 1.01e-4);
}

enum {
    GRID = 8
};

static sp_point grid_point(int along, int across, bool upright, double angle)
{
    const double x = upright ? across : along;
    const double y = upright ? along : across;
    return (sp_point){3e5 + x * cos(angle) - y * sin(angle), 5e6 + x * sin(angle) + y * cos(angle)};
}

PROPERTY(random_lines_on_a_grid_cover_each_of_its_edges_once, 40)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    const double angle = _i % 2 ? g_rand_double(random) : 0;
    bool drawn[2][GRID][GRID] = {0};
    sp_segment lines[50];
    int edges = 0;
    double total = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        const bool upright = g_rand_boolean(random);
        const int across = g_rand_int_range(random, 0, GRID);
        const int from = g_rand_int_range(random, 0, GRID);
        const int to = g_rand_int_range(random, from, GRID) + 1;
        lines[i] = sp_segment_line(grid_point(from, across, upright, angle),
                                   grid_point(to, across, upright, angle));
        lines[i] = g_rand_boolean(random) ? lines[i] : sp_segment_reversed(lines[i]);
        total += to - from;
        for (int k = from; k < to; k++) {
            edges += !drawn[upright][across][k];
            drawn[upright][across][k] = true;
        }
    }
    g_auto(outcome) result = mend(lines, G_N_ELEMENTS(lines));
    ck_assert_double_eq_tol(result.length, edges, 1e-5);
    ck_assert_double_eq_tol(result.mending.doubles.length, total - edges, 1e-5);
    for (int i = 0; i < 2 * GRID * GRID; i++) {
        const int upright = i % 2, across = i / 2 % GRID, k = i / 2 / GRID;
        const sp_point middle = sp_point_between(grid_point(k, across, upright, angle),
                                                 grid_point(k + 1, across, upright, angle), 0.5);
        int covers = 0;
        for (size_t c = 0; c < result.count; c++) {
            covers += sp_curve_distance(&result.curves[c], middle) < 1e-5;
        }
        ck_assert_int_eq(covers, drawn[upright][across][k]);
    }
}

PROPERTY(a_shaken_shuffled_and_doubled_polygon_closes, 40)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    const int sides = g_rand_int_range(random, 3, 30);
    g_autoptr(GArray) lines = SP_ARRAY_OF(sp_segment);
    for (int i = 0; i < 2 * sides; i++) {
        sp_segment line = arc(5, 360.0 * i / sides, 360.0 * (i + 1) / sides);
        line.from = sp_point_polar(line.from, 0.002, g_rand_double_range(random, 0, 7));
        line.to = sp_point_polar(line.to, 0.002, g_rand_double_range(random, 0, 7));
        line.turn = 0;
        line = g_rand_boolean(random) ? line : sp_segment_reversed(line);
        g_array_insert_val(lines, g_rand_int_range(random, 0, i + 1), line);
    }
    g_auto(outcome) result = mend(&g_array_index(lines, sp_segment, 0), lines->len);
    ck_assert_uint_eq(result.count, 1);
    ck_assert_uint_eq(result.closed, 1);
    ck_assert_double_eq_tol(result.length, sides * 10 * sin(G_PI / sides), sides * 0.004);
}

TEST(a_heap_of_equal_lines_is_mended_but_a_dense_star_is_refused)
{
    g_autoptr(GArray) heap = SP_ARRAY_OF(sp_segment);
    g_autoptr(GArray) star = SP_ARRAY_OF(sp_segment);
    for (int i = 0; i < 3000; i++) {
        const sp_segment ray = LINE(0, 0, 50 * cos(i), 50 * sin(i));
        g_array_append_val(star, ray);
        g_array_append_val(heap, g_array_index(star, sp_segment, 0));
    }
    g_auto(outcome) result = mend(&g_array_index(heap, sp_segment, 0), heap->len);
    assert_outcome(result, 1, 0, 1, 50);
    g_autoptr(GArray) curves = SP_ARRAY_OF(sp_curve);
    ck_assert(!sp_mend(star, result.arena, curves, &result.mending));
    ck_assert_uint_eq(curves->len, 0);
}
