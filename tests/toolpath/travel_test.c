/* Travel, as the trace shows it. */
#include "sim/fixture.h"

#define SUITE "toolpath-travel"

#define LINE(id, height, points)                                                                   \
    "<wall id='" id "' height='" height "'><path points='" points "'/></wall>"

/* The screen is printed first, from A. Then B prints a bead on either side of it. */
#define SCREENED(screen)                                                                           \
    "<order of='A B'/>" GROUND(                                                                    \
        "<position id='A' x='0' y='4' prints='screen'/><position id='B' x='0' y='-3' "             \
        "prints='W X'/>" screen LINE("W", "0.2 m", "-1,0 -2,0") LINE("X", "0.2 m", "1,0 2,0"))

static double nearest_travel(const sp_schedule *schedule, sp_segment wall, double from_z,
                             double to_z)
{
    g_autoptr(GPtrArray) trace = trace_of(schedule);
    const GArray *rows = trace->pdata[0];
    double nearest = INFINITY;
    for (size_t i = 1; i < rows->len; i++) {
        const trace_row *to = &g_array_index(rows, trace_row, i);
        if (to->job == 1 && to[-1].job == 1 && to->z > from_z && to->z < to_z) {
            nearest = fmin(nearest, sp_segment_gap(wall, sp_segment_line(to[-1].at, to->at)));
        }
    }
    return nearest;
}

TEST(travel_goes_round_a_taller_wall_until_it_has_outgrown_it)
{
    g_autoptr(sp_schedule) s = simulated(SCREENED(LINE("screen", "0.1 m", "0,-1 0,1")));
    const sp_segment screen = sp_segment_line((sp_point){0, -1}, (sp_point){0, 1});
    ck_assert_double_gt(nearest_travel(s, screen, 0, 0.095), 0.04);
    ck_assert_double_lt(nearest_travel(s, screen, 0.115, 1), 1e-6);
    ck_assert_ptr_null(finding_of(s, "travel-over-wall"));
}

TEST(travel_with_no_way_round_goes_over_and_says_so)
{
    g_autoptr(sp_schedule) s = simulated(
        SCREENED("<wall id='screen' height='1 m'><circle x='1.5' y='0' r='0.8'/></wall>"));
    assert_contains(finding_of(s, "travel-over-wall"), "At B");
    /* Each of 39 crossings rises and falls by 0.9 m on average. */
    const sp_activity *print = nth_activity(s, SP_ACTIVITY_PRINT, 1);
    ck_assert_double_eq_tol(sp_time_seconds(print->end - print->start),
                            20 * 10 + (20 * 2 + 19 * 4) / 0.4 + 39 * 1.8 / 0.4, 10);
}

/* On a convex ring the shortest tour goes round it, whatever the order in the file. */
PROPERTY(beads_on_a_ring_are_taken_round_it, 10)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) walls = g_string_new(NULL);
    const int count = 7;
    const int stride = g_rand_int_range(random, 1, count);
    for (int i = 0; i < count; i++) {
        const int flip = g_rand_boolean(random);
        const double step = G_PI / count;
        const sp_point a =
            sp_point_polar((sp_point){0, 0}, 4, (2 * (i * stride % count) + flip) * step);
        const sp_point b =
            sp_point_polar((sp_point){0, 0}, 4, (2 * (i * stride % count) + 1 - flip) * step);
        g_string_append_printf(walls, LINE("W%d", "0.03 m", "%f,%f %f,%f"), i, a.x, a.y, b.x, b.y);
    }
    g_autoptr(sp_schedule) s = simulated(GROUND(AT("P", 0, 0) "%s"), walls->str);
    const double side = 8 * sin(G_PI / (2 * count));
    assert_seconds(s->layers[1].end - s->layers[1].start, count * side * (1 / 0.2 + 1 / 0.4));
}
