#include "geometry/curve.h"
#include "support/harness.h"

#define SUITE "curve"

#define assert_at(a, x, y) ck_assert_double_le(sp_point_distance((a), (sp_point){x, y}), 1e-9)

static const sp_point ROOM[] = {{0, 0}, {4, 0}, {4, 3}, {0, 3}};

TEST(points_make_an_open_or_a_closed_curve)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve open = sp_curve_from_points(arena, ROOM, 4, false);
    const sp_curve closed = sp_curve_from_points(arena, ROOM, 4, true);
    ck_assert(!open.closed && closed.closed);
    ck_assert_double_eq_tol(sp_curve_length(&open), 11, 1e-12);
    ck_assert_double_eq_tol(sp_curve_length(&closed), 14, 1e-12);
    assert_at(sp_curve_end(&open), 0, 3);
    assert_at(sp_curve_end(&closed), 0, 0);
    assert_at(sp_curve_box(&open).max, 4, 3);
    ck_assert_double_eq_tol(sp_curve_distance(&open, (sp_point){0.5, 1}), 1, 1e-12);
    ck_assert_double_eq_tol(sp_curve_distance(&closed, (sp_point){0.5, 1}), 0.5, 1e-12);
    ck_assert_double_eq_tol(sp_curve_farthest(&closed, (sp_point){0, 0}), 5, 1e-12);
}

TEST(repeated_points_leave_no_segment_and_no_gap)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_point points[] = {{0, 0}, {4, 0}, {4, 1e-7}, {4, 3}, {1e-7, 0}};
    const sp_curve curve = sp_curve_from_points(arena, points, G_N_ELEMENTS(points), true);
    ck_assert_uint_eq(curve.count, 3);
    for (size_t i = 0; i < curve.count; i++) {
        ck_assert_double_eq(
            sp_point_distance(curve.segments[i].to, curve.segments[(i + 1) % curve.count].from), 0);
    }
    ck_assert_uint_eq(sp_curve_from_points(arena, points, 1, true).count, 0);
    ck_assert_uint_eq(sp_curve_from_points(arena, points, 0, false).count, 0);
}

TEST(a_distance_along_stops_at_the_ends)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve curve = sp_curve_from_points(arena, ROOM, 4, false);
    assert_at(sp_curve_at(&curve, -1), 0, 0);
    assert_at(sp_curve_at(&curve, 5), 4, 1);
    assert_at(sp_curve_at(&curve, 99), 0, 3);
}

TEST(a_part_of_a_closed_curve_runs_past_its_start)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve room = sp_curve_from_points(arena, ROOM, 4, true);
    const sp_curve part = sp_curve_part(arena, &room, 12, 19);
    ck_assert(!part.closed);
    ck_assert_uint_eq(part.count, 3);
    assert_at(sp_curve_start(&part), 0, 2);
    assert_at(sp_curve_end(&part), 4, 1);
}

PROPERTY(a_part_of_a_circle_has_the_length_and_ends_asked_for, 30)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    g_autoptr(sp_arena) arena = sp_arena_new();
    const double radius = g_rand_double_range(random, 0.1, 9);
    const double from = g_rand_double_range(random, 0, 2 * G_PI);
    const double to = from + g_rand_double_range(random, 0.01, 2 * G_PI);
    const sp_curve circle = sp_curve_circle(arena, (sp_point){1, 2}, radius);
    const sp_curve part = sp_curve_part(arena, &circle, from * radius, to * radius);
    ck_assert_double_eq_tol(sp_curve_length(&circle), 2 * G_PI * radius, 1e-9);
    ck_assert_double_eq_tol(sp_curve_length(&part), (to - from) * radius, 1e-9);
    assert_at(sp_curve_start(&part), 1 + radius * cos(from), 2 + radius * sin(from));
    assert_at(sp_curve_end(&part), 1 + radius * cos(to), 2 + radius * sin(to));
}

TEST(a_flattened_circle_stays_within_the_tolerance)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    const sp_point centre = {1, 2};
    const sp_curve circle = sp_curve_circle(arena, centre, 3);
    sp_curve_flatten(&circle, points);
    assert_at(g_array_index(points, sp_point, 0), 4, 2);
    assert_at(g_array_index(points, sp_point, points->len - 1), 4, 2);
    double turned = 0;
    for (size_t i = 1; i < points->len; i++) {
        const sp_point a = g_array_index(points, sp_point, i - 1);
        const sp_point b = g_array_index(points, sp_point, i);
        ck_assert_double_eq_tol(sp_point_distance(b, centre), 3, 1e-9);
        ck_assert_double_ge(sp_point_distance(sp_point_between(a, b, 0.5), centre),
                            3 - SP_CHORD_TOLERANCE);
        turned += sp_point_turn(sp_point_sub(a, centre), sp_point_sub(b, centre));
    }
    ck_assert_double_eq_tol(turned, 2 * G_PI, 1e-9);
}
