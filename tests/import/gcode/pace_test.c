#define SUITE "gcode-pace"
#include "import/gcode/fixture.h"

/* At 100 mm/s and 100 mm/s2, a start and a stop together lose one second. */
static const struct {
    const char *text;
    double seconds;
} TIMES[] = {
    {"G1 X1000 E1 F6000\n", 10},
    {"M204 S100\nG1 X1000 E1 F6000\n", 11},
    {"M204 S100\nG1 X25 E1 F6000\n", 1},
    {"M204 S100\nG1 X1000 E1 F6000\nY1000 E2\n", 22},
    {"M204 S100\nG1 X1000 E1 F6000\nG4 P500\nG1 X2000 E2\nG4 S2\n", 24.5},
    {"M204 P100 T50\nG1 X1000 E1 F6000\nY1000\n", 23},
    {"M201 X100\nM203 X50\nG1 X1000 E1 F6000\n", 20.5},
    {"M220 S50\nG1 X1000 E1 F6000\n", 20},
    {"G1 E100 F600\nG1 X10 E101\n", 11},
    /* Each of the four ramps is between 20 and 100 mm/s, and loses 80² / (2 × 100 × 100) s. */
    {"M204 S100\nM205 X20 Y20\nG1 X1000 E1 F6000\nY1000 E2\n", 20 + 4 * 0.32},
    {"G1 X1000 E1 F6000\nY1000 E2\n; machine_max_acceleration_x = 100,50\n"
     "; machine_max_acceleration_y = 100\n; machine_max_jerk_x = 20\n; machine_max_jerk_y = 20\n",
     20 + 4 * 0.32},
    /* A right angle is taken at v² = a J / (√2 - 1), which is 20 mm/s for this J. */
    {"M204 S100\nM205 J1.656854249492\nG1 X1000 E1 F6000\nY1000 E2\n", 21 + 2 * 0.32},
    /* A radius of 25 mm allows 50 mm/s. */
    {"M204 S100\nG2 I25 E1 F6000\n", G_PI + 0.5},
    {"M3\nG4 P2\nG1 X100 F6000\nG4 P500\nM5\n", 3.5},
};

PROPERTY(times_follow_the_limits, G_N_ELEMENTS(TIMES))
{
    g_autoptr(sp_gcode_program) program = run(TIMES[_i].text);
    ck_assert_double_eq_tol(program->times.total, TIMES[_i].seconds, 1e-6);
}

TEST(the_machines_limits_hold_until_the_file_gives_its_own)
{
    const sp_gcode_request request = {.limits = {.printing = 0.05, .rapid = 0.5}};
    g_autoptr(sp_gcode_program) program =
        run_with("G1 X1000 E1 F6000\nM204 P100\nY1000 E2\nG4\nG0 X0\n", request);
    assert_near(program->times.total, 12 + 11 + 2);
    assert_near(program->feed_seconds, 10 + 10 + 2);
}

PROPERTY(cutting_a_line_into_moves_does_not_slow_it, 10)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) text = g_string_new("M83\nM204 S100\nG1 F6000\n");
    for (int x = 1; x < 50000; x += g_rand_int_range(dice, 1, 10)) {
        g_string_append_printf(text, "X%d.%d E1\n", x / 10, x % 10);
    }
    g_autoptr(sp_gcode_program) program = run(g_string_append(text, "X5000 E1\n")->str);
    ck_assert_double_eq_tol(program->times.total, 51, 1e-6);
}

TEST(a_layer_lasts_until_the_next_begins)
{
    g_autoptr(sp_gcode_program) program =
        run("G1 Z10 F600\nX100 E1\nG4 S30\nG1 Z20\nX0\nX50 E2\nZ40\n");
    assert_near(program->times.before, 1);
    assert_near(layer_of(program, 0)->seconds, 10 + 30 + 1 + 10);
    assert_near(layer_of(program, 1)->seconds, 5);
    assert_near(program->times.after, 2);
    assert_near(program->times.travel, 10);
    assert_near(program->times.other, 31);
}
