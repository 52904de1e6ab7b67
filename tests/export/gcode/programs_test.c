#include "export/gcode/fixture.h"
#include "scenarios/shipped.h"

#define SUITE "programs"

static const char *only_program(const sp_schedule *s, sp_dialect dialect)
{
    g_auto(GStrv) paths = programs_of(s, dialect);
    return file_text(paths[0]);
}

/* 4 m of 50 x 10 mm are 2 l. The second layer climbs along its first 100 mm. */
TEST(a_room_is_one_bead_about_its_position)
{
    g_autoptr(sp_schedule) s = simulated(ONE_ROOM);
    const char *text = only_program(s, SP_DIALECT_MARLIN);
    assert_contains(text, "X0 Y0 is the robot's base, at x 2.0000 m, y 2.0000 m");
    assert_contains(text, "\nG1 Z10.0\nG1 X2000.0 Y-2000.0 E2000000.0 F12000.0\n");
    assert_contains(text, "\n; @LAYER 2\nG1 X-1900.0 Y-2000.0 Z20.0 E50000.0\n");
    ck_assert(!strstr(text, "\nM0 ") && !strstr(text, "\nG4 ") && !strstr(text, "M30"));
    const char *iso = only_program(s, SP_DIALECT_ISO);
    ck_assert(g_str_has_prefix(iso, "%\n(") && g_str_has_suffix(iso, "\nM30\n%\n"));
    assert_contains(iso, "\nM03\nG01 X2000.0 Y-2000.0 F12000.0\n");
    ck_assert_uint_eq(occurrences(iso, "\nM03\n"), 1);
    ck_assert(!strchr(iso, ';') && !g_regex_match_simple(" E[0-9]", iso, 0, 0));
}

TEST(a_circle_is_arcs_with_the_volume_of_a_round_bead)
{
    g_autoptr(sp_schedule) s = simulated("<process round-bead='true'/>" GROUND(
        AT("P", 5, 5) "<wall id='W' height='0.1 m'><circle x='5' y='5' r='2'/></wall>"));
    g_auto(GStrv) paths = programs_of(s, SP_DIALECT_MARLIN);
    g_autoptr(sp_gcode_program) read = program_read_back(s, paths[0], SP_DIALECT_MARLIN);
    ck_assert_double_eq_tol(read->volume, 40 * G_PI * (0.04 * 0.01 + G_PI * 0.005 * 0.005), 1e-7);
    ck_assert_double_eq_tol(read->box.min.x, -2, 1e-5);
    ck_assert_double_eq_tol(read->box.max.y, 2, 1e-5);
    ck_assert_uint_le(occurrences(file_text(paths[0]), " E"), 10 * 4 + 1);
}

/* 120 s less a layer's 80 s, of which the rise of 10 mm at 400 mm/s takes 25 ms. */
TEST(the_window_is_a_dwell_in_each_dialects_unit)
{
    g_autoptr(sp_schedule) s = simulated("<material min-layer-time='2 min'/>" ONE_ROOM);
    ck_assert_uint_eq(occurrences(only_program(s, SP_DIALECT_MARLIN),
                                  "; @WAIT layer_window 40.000 s\nG4 P39975\n"),
                      9);
    ck_assert_uint_eq(occurrences(only_program(s, SP_DIALECT_ISO), "s)\nG04 X39.975\n"), 9);
}

TEST(steel_waits_for_the_operator)
{
    g_autoptr(sp_schedule) s = simulated(GROUND(
        AT("P", 2, 2) "<prefab id='F' height='0.1 m'><path closed='true' points='0,0 4,0 4,1 0,1'/>"
                      "<reinforce every='50 mm' duration='5 min'/><install on='L1'/></prefab>"));
    const char *text = only_program(s, SP_DIALECT_MARLIN);
    ck_assert_uint_eq(occurrences(text, "@WAIT steel 300.000 s\nG4 P299975\nM0 Steel"), 1);
}

/* The bead takes 0.1 l/s, so 5 l take 50 s. */
TEST(a_night_is_a_stop_and_the_morning_primes_again)
{
    g_autoptr(sp_schedule) s = simulated(
        "<calendar><work from='07:00' to='08:35'/></calendar><pump prime='5 l'/>" ONE_ROOM);
    const char *text = only_program(s, SP_DIALECT_MARLIN);
    assert_contains(text, "; @BREAK UNTIL 2027-04-06T07:15:00\nM0 ");
    ck_assert_uint_eq(occurrences(text, "\nG1 E5000000.0 F6000000.0\n"), 2);
    ck_assert_uint_eq(occurrences(only_program(s, SP_DIALECT_ISO), "\nM03\nG04 X50.0\nM05\n"), 2);
}

/* A layer is 8 l, and they come every 20 min: a batch that lasts 30 min serves two. */
TEST(each_flush_is_primed)
{
    g_autoptr(sp_schedule) s =
        simulated("<material min-layer-time='20 min'/>"
                  "<pump batch='100 l' prime='5 l' pot-life='30 min' flush='5 min'/>" ONE_ROOM);
    const char *text = only_program(s, SP_DIALECT_MARLIN);
    ck_assert_uint_eq(occurrences(text, "@FLUSH"), 4);
    ck_assert_uint_eq(occurrences(text, "@PRIME"), 5);
}

TEST(a_gantry_has_its_own_axes_and_counts_from_the_ground)
{
    g_autoptr(sp_schedule) s =
        simulated("<gantry id='G' direction='90 deg' length='6 m' width='10 m'/>" GROUND(
            ROOM("A", 0, 8)) "<level id='L2' z='0.1' on='L1'>" ROOM("B", 0, 8) "</level>");
    g_auto(GStrv) paths = programs_of(s, SP_DIALECT_MARLIN);
    g_autoptr(sp_gcode_program) read = program_read_back(s, paths[1], SP_DIALECT_MARLIN);
    ck_assert_double_eq_tol(read->box.max.x - read->box.min.x, 4, 1e-5);
    ck_assert_double_eq_tol(read->box.max.y - read->box.min.y, 8, 1e-5);
    ck_assert_double_eq_tol(read->bottom, 0.11, 1e-6);
    ck_assert_double_eq_tol(read->top, 0.2, 1e-6);
}

static void note_lowest_crossing(const sp_gcode_move *move, void *data)
{
    double *lowest = data;
    const double radii[] = {sp_point_distance(move->plan.from, (sp_point){3, 0}),
                            sp_point_distance(move->plan.to, (sp_point){3, 0})};
    if ((radii[0] < 1) != (radii[1] < 1)) {
        *lowest = fmin(*lowest, fmin(move->from_z, move->to_z));
    }
}

/* One bead lies within a finished ring of 0.3 m, and one outside it. */
TEST(travel_goes_over_a_taller_part)
{
    g_autoptr(sp_schedule) s =
        simulated(GROUND("<position id='A' x='3' y='3' prints='ring'/>"
                         "<position id='B' x='0' y='0' prints='in out'/>"
                         "<wall id='ring' height='0.3 m'><circle x='3' y='0' r='1'/></wall>"
                         "<wall id='in' height='0.1 m'><circle x='3' y='0' r='0.3'/></wall>"
                         "<wall id='out' height='0.1 m'><circle x='0' y='-3' r='0.3'/></wall>"));
    g_auto(GStrv) paths = programs_of(s, SP_DIALECT_MARLIN);
    double lowest = INFINITY;
    const sp_gcode_request request = {
        .path = paths[1], .listener = note_lowest_crossing, .data = &lowest};
    g_autoptr(sp_gcode_program) read = sp_gcode_read(&request, NULL);
    ck_assert_double_eq_tol(lowest, 0.31, 1e-6);
    ck_assert_uint_eq(read->layers->len, 10);
}

/* A skirt of 250 mm and 30 passes of 45 mm. */
TEST(the_stacking_test_is_a_skirt_and_one_bead)
{
    g_autoptr(sp_schedule) s = shipped_simulate("stacking-test.xml", 0, NULL);
    g_autofree char *fault = judge_schedule(s);
    ck_assert_pstr_eq(fault, NULL);
    assert_plan_takes_as_long(s);
    assert_seconds(s->layers[29].end - s->layers[0].end, 29 * 45.0 / 13);
    ck_assert_double_eq_tol(sp_time_seconds(s->layers[29].longest), 2 * 45.0 / 13, 0.01);
    for (sp_dialect dialect = SP_DIALECT_MARLIN; dialect <= SP_DIALECT_ISO; dialect++) {
        g_auto(GStrv) paths = programs_of(s, dialect);
        g_autoptr(sp_gcode_program) read = program_read_back(s, paths[0], dialect);
        ck_assert_uint_eq(read->starts, 2);
        ck_assert_uint_eq(read->layers->len, 30);
        ck_assert_double_eq_tol(read->extrude_length, 1.6, 0.003);
    }
}

/* The bead is youngest at the turn, so the whole wait falls there. */
TEST(a_pass_back_waits_for_the_end_that_was_just_laid)
{
    g_autoptr(sp_schedule) s =
        simulated("<process to-and-fro='true'/><material min-layer-time='30 s'/>" GROUND(
            AT("P", 2, 2) "<wall id='W' height='50 mm'><path points='0,0 4,0'/></wall>"));
    ck_assert_double_eq_tol(sp_time_seconds(s->layers[4].end - s->layers[0].start), 5 * 20 + 4 * 30,
                            0.1);
}

static void assert_reads_back(const sp_schedule *s, size_t job, const sp_gcode_program *read)
{
    const sp_gcode_layer *layers = (void *)read->layers->data;
    const sp_toolpath *toolpath = &s->plan->jobs[job].toolpath;
    size_t count = 0;
    double length = 0;
    double planned = 0;
    double taken = 0;
    const sp_run *last = NULL;
    sp_time begun = 0;
    for (const sp_run *run = s->runs; run < s->runs + s->run_count; run++) {
        for (size_t leg = run->first_leg;
             s->activities[run->activity].job == job && leg < run->end_leg; leg++) {
            if (toolpath->legs[leg].piece == SP_NONE || (last && last->layer == run->layer)) {
                continue;
            }
            const sp_time now = run->start + sp_toolpath_time(toolpath, run->first_leg, leg);
            ck_assert_uint_lt(count, read->layers->len);
            /* The way in after a break belongs to the restart. */
            if (last && last->activity == run->activity) {
                planned += sp_time_seconds(now - begun);
                taken += layers[count - 1].seconds;
            }
            count++;
            last = run;
            begun = now;
        }
    }
    for (size_t p = s->plan->jobs[job].first_piece; p < s->plan->jobs[job].end_piece; p++) {
        length += s->plan->pieces[p].path;
    }
    ck_assert_uint_eq(read->layers->len, count);
    ck_assert_double_eq_tol(read->extrude_length, length, 0.002 * length);
    ck_assert_double_eq_tol(taken, planned, 0.01 * planned + 1e-9);
}

static void assert_all_read_back(const sp_schedule *s)
{
    for (sp_dialect dialect = SP_DIALECT_MARLIN; dialect <= SP_DIALECT_ISO; dialect++) {
        g_auto(GStrv) paths = programs_of(s, dialect);
        double volume = 0;
        for (size_t job = 0; paths[job]; job++) {
            g_autoptr(sp_gcode_program) read = program_read_back(s, paths[job], dialect);
            assert_reads_back(s, job, read);
            volume += read->volume;
        }
        ck_assert_double_eq_tol(volume, dialect == SP_DIALECT_ISO ? 0 : s->totals.volume,
                                1e-5 * s->totals.volume);
    }
}

PROPERTY(random_sites_read_back_as_planned, 40)
{
    g_autofree char *site = random_site((guint32)_i);
    g_autoptr(sp_schedule) s = simulated("%s", site);
    assert_all_read_back(s);
}

#define QUICK_MIX(remedy)                                                                          \
    "<process acceleration='0.3 m/s2'/><material min-layer-time='150 s'><rheology " remedy         \
    "/></material>" ONE_ROOM

TEST(slowed_layers_take_their_time)
{
    g_autoptr(sp_schedule) s = simulated(QUICK_MIX("too-quick='slow'"));
    ck_assert_double_gt(s->plan->jobs[0].toolpath.bands[0].speed, 0);
    assert_all_read_back(s);
}

/* The top layer bears nothing. */
TEST(dosed_layers_are_marked)
{
    g_autoptr(sp_schedule) s =
        simulated(QUICK_MIX("too-quick='accelerate' dose='12 l' speed-up='4'"));
    const char *text = only_program(s, SP_DIALECT_MARLIN);
    assert_contains(text, "mm/s\n; @DOSE 12.000 l/m3\n");
    assert_contains(text, "; @LAYER 10\n; @DOSE 0.000 l/m3\n");
    assert_all_read_back(s);
}
