#include "geometry/fit.h"
#include "support/harness.h"

#define SUITE "fit"

static sp_curve fit_polygon(sp_arena *arena, size_t sides, double radius)
{
    sp_point *points = SP_NEW(arena, sp_point, sides);
    for (size_t i = 0; i < sides; i++) {
        points[i] = sp_point_polar((sp_point){3, 4}, radius, 2 * G_PI * (double)i / (double)sides);
    }
    return sp_curve_fit(arena, points, sides, true, 0.002);
}

TEST(a_fine_polygon_is_a_circle)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve curve = fit_polygon(arena, 200, 2);
    ck_assert(curve.closed);
    ck_assert_uint_eq(curve.count, 2);
    ck_assert_double_eq_tol(sp_curve_length(&curve), 4 * G_PI, 1e-6);
}

TEST(a_coarse_polygon_keeps_its_corners)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    /* Sides that lie 17 mm within the circle; and a hexagon so small that they lie 1.3 mm within.
     */
    ck_assert_uint_eq(fit_polygon(arena, 24, 2).count, 24);
    const sp_curve hexagon = fit_polygon(arena, 6, 0.01);
    ck_assert_double_eq_tol(sp_curve_length(&hexagon), 0.06, 1e-9);
}

TEST(points_along_a_side_go_and_a_return_stays)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_point square[] = {{1, 0}, {2, 0}, {2, 1}, {2, 2}, {0, 2}, {0, 0}, {0.5, 0}};
    ck_assert_uint_eq(sp_curve_fit(arena, square, 7, true, 0.002).count, 4);
    const sp_point there_and_back[] = {{0, 0}, {3, 0}, {1, 0}, {4, 0}};
    const sp_curve curve = sp_curve_thin(arena, there_and_back, 4, false, 0.002);
    ck_assert_double_eq_tol(sp_curve_length(&curve), 8, 1e-9);
    ck_assert_uint_eq(sp_curve_fit(arena, square, 1, false, 0.002).count, 0);
}

PROPERTY(a_fit_stays_within_its_tolerance_both_ways, 40)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    sp_point points[300] = {{0, 0}};
    double bearing = 0;
    double bend = 0;
    for (size_t i = 1; i < G_N_ELEMENTS(points); i++) {
        bend = i % 30 == 0 ? g_rand_double_range(random, -0.1, 0.1) : bend;
        bearing += bend + (i % 70 == 0 ? g_rand_double_range(random, -3, 3) : 0);
        points[i] = sp_point_polar(points[i - 1], g_rand_double_range(random, 0.04, 0.05), bearing);
    }
    const sp_curve given = sp_curve_from_points(arena, points, 300, _i % 2);
    const sp_curve fit = sp_curve_fit(arena, points, 300, _i % 2, 0.003);
    ck_assert_uint_lt(fit.count, 60);
    for (int i = 0; i <= 1000; i++) {
        const sp_point on_fit = sp_curve_at(&fit, sp_curve_length(&fit) * i / 1000);
        const sp_point on_given = sp_curve_at(&given, sp_curve_length(&given) * i / 1000);
        ck_assert_double_le(sp_curve_distance(&given, on_fit), 0.0033);
        ck_assert_double_le(sp_curve_distance(&fit, on_given), 0.0033);
    }
}
