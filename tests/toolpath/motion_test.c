#include "support/harness.h"
#include "toolpath/motion.h"

#define SUITE "toolpath-motion"

static const sp_process PROCESS = {
    .speed = 0.2, .travel_speed = 0.4, .acceleration = 0.05, .corner_angle = G_PI / 6};

static double seconds_along(const sp_curve *curve)
{
    g_autoptr(GArray) moves = SP_ARRAY_OF(sp_move);
    sp_motion_plan(&(sp_mover){.process = &PROCESS}, curve->segments, curve->count, PROCESS.speed,
                   1, moves);
    double seconds = 0;
    for (size_t i = 0; i < moves->len; i++) {
        seconds += g_array_index(moves, sp_move, i).seconds;
    }
    return seconds;
}

static double rest_to_rest(double length)
{
    const double ramps = PROCESS.speed * PROCESS.speed / PROCESS.acceleration;
    return length < ramps ? 2 * sqrt(length / PROCESS.acceleration)
                          : length / PROCESS.speed + PROCESS.speed / PROCESS.acceleration;
}

PROPERTY(the_nozzle_stops_at_sharp_corners_and_runs_through_gentle_ones, 30)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(sp_arena) arena = sp_arena_new();
    sp_point points[12] = {{0, 0}};
    double heading = 0;
    double run = 0;
    double expected = 0;
    for (size_t i = 1; i < G_N_ELEMENTS(points); i++) {
        const double length = g_rand_double_range(random, 0.02, 1.5);
        const bool sharp = g_rand_boolean(random) || i + 1 == G_N_ELEMENTS(points);
        points[i] = sp_point_polar(points[i - 1], length, heading);
        heading += sharp ? g_rand_double_range(random, 0.55, 2.5)
                         : g_rand_double_range(random, -0.01, 0.01);
        run += length;
        expected += sharp ? rest_to_rest(run) : 0;
        run = sharp ? 0 : run;
    }
    const sp_curve curve = sp_curve_from_points(arena, points, G_N_ELEMENTS(points), false);
    ck_assert_double_eq_tol(seconds_along(&curve), expected, 1e-6);
}

TEST(a_short_travel_never_reaches_its_speed)
{
    ck_assert_double_eq_tol(sp_motion_travel_seconds(&PROCESS, 0.2), 2 * sqrt(0.2 / 0.05), 1e-9);
    ck_assert_double_eq_tol(sp_motion_travel_seconds(&PROCESS, 8), 8 / 0.4 + 0.4 / 0.05, 1e-9);
}
