/* One robot, with every time worked out by hand. A stay adds 3600 s of setup and 1800 s of
 * cleaning. */
#include "sim/fixture.h"

#define SUITE "sim-rules"

#define DAY 86400.0
#define LINE(id, height, points)                                                                   \
    "<wall id='" id "' height='" height "'><path points='" points "'/></wall>"
#define UPSTAIRS "<level id='L2' z='0.1'>" AT("Q", 2, 2) ROOM("V", 0, 4) "</level>"
#define LINTEL(install)                                                                            \
    "<prefab id='F' height='0.1 m'><path points='1,3.5 3,3.5'/><install " install "/></prefab>"

TEST(a_stay_is_setup_layers_and_cleaning)
{
    g_autoptr(sp_schedule) s = simulated(ONE_ROOM);
    assert_seconds(s->makespan, 3600 + 10 * 80 + 1800);
    assert_seconds(s->totals.print, 800);
    assert_seconds(s->totals.wait, 0);
    ck_assert_uint_eq(s->activity_count, 3);
    ck_assert_double_eq_tol(s->totals.mass, 160 * 0.05 * 0.01 * 2100, 1e-6);
}

TEST(an_open_bead_travels_back_between_layers)
{
    g_autoptr(sp_schedule) s = simulated(
        "<process layer-change='2 s'/>" GROUND(AT("P", 2, 2) LINE("W", "0.1 m", "0,0 4,0")));
    assert_seconds(s->totals.print, 10 * (20 + 2) + 9 * 10);
}

TEST(each_stop_costs_speed_over_acceleration)
{
    g_autoptr(sp_schedule) s = simulated("<process acceleration='0.5 m/s2'/>" ONE_ROOM);
    assert_seconds(s->totals.print, 10 * (80 + 4 * 0.2 / 0.5));
}

TEST(a_tight_curve_limits_the_speed)
{
    g_autoptr(sp_schedule) s = simulated("<process acceleration='0.1 m/s2'/>" GROUND(
        AT("P", 2, 2) "<wall id='W' height='0.1 m'><circle x='0' y='0' r='0.1'/></wall>"));
    const double speed = sqrt(0.1 * 0.1);
    assert_seconds(s->totals.print, 10 * (2 * G_PI * 0.1 / speed + speed / 0.1));
}

TEST(the_layer_shortens_as_parts_finish)
{
    g_autoptr(sp_schedule) s =
        simulated(GROUND(AT("P", 2, 2) ROOM("W", 0, 4) LINE("X", "0.03 m", "0,-0.4 4,-0.4")));
    ck_assert_uint_eq(s->layer_count, 10);
    /* Out to the line's near end, along it, and back from its far end to the same corner. */
    assert_seconds(s->layers[1].end - s->layers[1].start, 80 + 20 + (0.4 + hypot(4, 0.4)) / 0.4);
    assert_seconds(s->layers[9].end - s->layers[9].start, 80);
}

TEST(the_robot_waits_for_the_layer_below)
{
    g_autoptr(sp_schedule) s = simulated("<material min-layer-time='3 min'/>" ONE_ROOM);
    assert_seconds(s->makespan, 5400 + 9 * 180 + 80);
    assert_seconds(s->robot_time[0].time[SP_USE_WINDOW], 9 * 100);
    assert_seconds(s->chain_time.time[SP_USE_WINDOW], 9 * 100);
}

TEST(a_layer_that_would_run_into_the_cleaning_waits_for_the_next_period)
{
    /* 6000 s leave 600 s for layers, so 7 fit. Tuesday is a holiday. */
    g_autoptr(sp_schedule) s = simulated("<calendar><work from='07:00' to='08:40'/><holiday "
                                         "date='2027-04-06'/></calendar>" ONE_ROOM);
    assert_seconds(nth_activity(s, SP_ACTIVITY_PRINT, 0)->end, 3600 + 7 * 80);
    assert_seconds(s->makespan, 2 * DAY + 900 + 3 * 80 + 1800);
    assert_seconds(s->chain_time.time[SP_USE_OFF_HOURS], 2 * DAY - (5400 + 7 * 80));
    ck_assert_uint_eq(s->totals.cold_joints, 1);
    assert_contains(finding_of(s, "cold-joint"), "0.07 m above its foot");
}

TEST(cold_joints_count_once_for_each_piece_and_layer)
{
    g_autoptr(sp_schedule) s = simulated("<material max-layer-time='1 s'/>" GROUND(
        AT("P", 2, 2) ROOM("W", 0, 4) LINE("X", "0.03 m", "0,-0.4 4,-0.4")));
    ck_assert_uint_eq(s->totals.cold_joints, 9 + 2);
}

TEST(work_longer_than_any_period_is_refused)
{
    g_autofree char *message =
        impossible("<calendar><work from='07:00' to='07:45'/></calendar>" ONE_ROOM);
    assert_contains(message, "P: its setup takes 1 h, which is 15 min more");
}

TEST(a_robot_drives_round_what_it_has_printed)
{
    g_autoptr(sp_schedule) s = simulated("<order of='A B'/>" GROUND(AT("A", 0, -3) AT(
        "B", 0, 3) LINE("W", "0.1 m", "-2,-0.5 2,-0.5") LINE("X", "0.1 m", "-1,6 1,6")));
    /* Two tangents and an arc round the wall's end, at half the robot's and the bead's width. */
    const double r = 0.625;
    const double a = hypot(2, 2.5);
    const double b = hypot(2, 3.5);
    const double arc = 2 * G_PI - atan2(2.5, 2) - atan2(3.5, 2) - acos(r / a) - acos(r / b);
    const double way = sqrt(a * a - r * r) + sqrt(b * b - r * r) + r * arc;
    const sp_activity *drive = nth_activity(s, SP_ACTIVITY_DRIVE, 0);
    ck_assert_double_eq_tol(sp_time_seconds(drive->end - drive->start), way / 0.1, 0.2);
    ck_assert_uint_eq(s->totals.crane_lifts, 0);
}

TEST(a_door_lets_out_only_a_robot_that_fits)
{
    for (int wide = 0; wide < 2; wide++) {
        g_autoptr(sp_schedule) s =
            simulated(GROUND(AT("A", 2, 2) AT("B", 12, 2)
                                 LINE("W", "0.1 m", "4,1 4,0 0,0 0,4 4,4 4,%f") ROOM("X", 10, 14)),
                      wide ? 2.3 : 2.2);
        ck_assert_uint_eq(count_activities(s, SP_ACTIVITY_DRIVE), wide);
        ck_assert_uint_eq(count_activities(s, SP_ACTIVITY_LIFT_ROBOT), !wide);
    }
}

TEST(a_robot_goes_up_when_the_walls_beneath_carry_it)
{
    g_autoptr(sp_schedule) s = simulated(ONE_ROOM UPSTAIRS);
    assert_seconds(s->makespan, 4400 + 15 * DAY + 1200 + 6200);
    assert_seconds(s->chain_time.time[SP_USE_CURING], 15 * DAY);
    assert_seconds(s->robot_time[0].time[SP_USE_CURING], 15 * DAY - 1800);
    ck_assert_uint_eq(s->totals.crane_lifts, 1);
}

TEST(setup_may_overlap_the_last_of_the_curing_for_bear)
{
    g_autoptr(sp_schedule) s = simulated("<curing bear='2 d' stand='1 d'/>" ONE_ROOM UPSTAIRS);
    assert_seconds(s->makespan, 4400 + 2 * DAY + 800 + 1800);
}

TEST(a_prefab_waits_for_its_own_age_and_that_of_the_walls)
{
    for (int own = 0; own < 2; own++) {
        g_autoptr(sp_schedule) s = simulated("<curing lift='%d d' bear='2 d'/>" GROUND(
                                                 AT("P", 2, 2) ROOM("W", 0, 4) LINTEL("on='L1'")),
                                             own ? 3 : 1);
        const sp_activity *lift = nth_activity(s, SP_ACTIVITY_LIFT_PREFAB, 0);
        ck_assert_int_eq(lift->start, s->elements[own].last_layer + (own ? 3 : 2) * SP_DAY);
        ck_assert_uint_eq(nth_activity(s, SP_ACTIVITY_LIFT_ROBOT, 0)->job, SP_NONE);
        ck_assert_uint_eq(s->totals.crane_lifts, 2);
    }
}

#define TOWER(far_load)                                                                            \
    "<crane id='T' x='2' y='-6.5'><capacity radius='5 m' load='3 t'/>"                             \
    "<capacity radius='12 m' load='3 t'/><capacity radius='22 m' load='" far_load "'/></crane>"

TEST(a_prefab_too_heavy_for_the_radius_is_refused)
{
    /* It weighs 20 m x 50 mm x 10 mm x 2100 kg/m3 = 21 kg. */
    g_autofree char *message =
        impossible(TOWER("15 kg") GROUND(AT("P", 2, 2) ROOM("W", 0, 4) LINTEL("x='2' y='15.5'")));
    assert_contains(message, "F: it is 6 kg too heavy: it weighs 21 kg, and crane T lifts 15 kg at "
                             "22.00 m, where it is installed");
}

TEST(a_prefab_beyond_the_jib_is_refused)
{
    g_autofree char *message =
        impossible(TOWER("1 t") GROUND(AT("P", 2, 2) ROOM("W", 0, 4) LINTEL("x='2' y='18'")));
    assert_contains(message, "2.50 m beyond its reach of 22.00 m");
}

TEST(a_walled_in_robot_that_no_crane_lifts_is_refused)
{
    g_autofree char *message = impossible("<crane id='K'><capacity load='2 t'/></crane>" GROUND(
        AT("A", 2, 2) AT("B", 12, 2) ROOM("W", 0, 4) ROOM("X", 10, 14)));
    assert_contains(message, "R1: it cannot drive from A to B, and is 500 kg too heavy");
}

TEST(steps_keep_their_order_and_rhythm)
{
    g_autoptr(sp_schedule) s = simulated("<steps rhythm='7 d'><step id='S1' positions='B'/><step "
                                         "id='S2' positions='A'/></steps>" GROUND(AT("A", 2, 2) AT(
                                             "B", 12, 2) ROOM("W", 0, 4) ROOM("X", 10, 14)));
    ck_assert_str_eq(s->plan->jobs[0].position.id, "B");
    assert_seconds(s->makespan, 7 * DAY + 1200 + 6200);
    assert_seconds(s->chain_time.time[SP_USE_RHYTHM], 7 * DAY);
}

TEST(a_task_on_a_level_holds_up_the_level_above)
{
    g_autoptr(sp_schedule) s = simulated(
        "<curing bear='0 s' stand='0 s'/><task id='T' on='L1' duration='2 h' wait='1 d'/>" ONE_ROOM
            UPSTAIRS);
    assert_seconds(s->makespan, 6200 + 7200 + DAY + 1200 + 6200);
    assert_seconds(s->chain_time.time[SP_USE_TASK], 7200);
}

TEST(a_task_pauses_outside_working_hours)
{
    g_autoptr(sp_schedule) s =
        simulated("<calendar><work/></calendar><task id='T' duration='43 h'/>");
    ck_assert_uint_eq(s->activity_count, 6);
    assert_seconds(s->makespan, 7 * DAY + 3 * 3600);
}

TEST(tasks_share_a_crew_and_the_longest_chain_goes_first)
{
    site_effort = 50;
    g_autoptr(sp_schedule) s =
        simulated("<crew id='C' size='3'/><task id='A' duration='2 h' uses='C:2'/>"
                  "<task id='B' duration='1 h' uses='C:2'/>"
                  "<task id='D' duration='4 h' uses='C' after='B'/>");
    assert_seconds(s->makespan, 5 * 3600);
}

TEST(a_task_keeps_the_crane_from_the_robot)
{
    g_autoptr(sp_schedule) s = simulated("<task id='T' duration='5 h' uses='C1'/>" GROUND(
        AT("A", 2, 2) AT("B", 12, 2) ROOM("W", 0, 4) ROOM("X", 10, 14)));
    assert_seconds(s->makespan, 5 * 3600 + 1200 + 6200);
}
