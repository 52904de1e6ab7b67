#define SUITE "scenario"
#include "import/scenario/fixture.h"

TEST(what_is_left_out_takes_its_default)
{
    g_autoptr(sp_scenario) site = loaded(SITE(""));
    ck_assert_str_eq(sp_scenario_name(site), "site");
    ck_assert_uint_eq(site->calendar.shift_count, 0);
    assert_near(site->process.bead_width, 0.05);
    assert_near(site->process.layer_height, 0.01);
    assert_near(site->process.speed, 0.2);
    assert_near(site->process.travel_speed, 0.4);
    assert_near(site->process.acceleration, 0);
    assert_near(site->process.corner_angle, G_PI / 6);
    assert_near(site->material.density, 2100);
    assert_near(site->temperature, 293.15);
    ck_assert_int_eq(site->material.max_layer_time, 45 * SP_MINUTE);
    ck_assert_int_eq(site->curing.stand, 15 * SP_DAY);
    ck_assert_uint_eq(site->robot_count, 1);
    ck_assert_str_eq(site->robots[0].id, "R1");
    assert_near(site->robots[0].reach, 5.6);
    ck_assert_uint_eq(site->crane_count, 1);
    ck_assert_int_eq(site->cranes[0].lift_time, 20 * SP_MINUTE);
    assert_near(sp_crane_capacity(&site->cranes[0], (sp_point){900, 0}), 4000);
}

TEST(each_attribute_of_a_robot_reaches_its_field)
{
    g_autoptr(sp_scenario) site = loaded(
        SITE("<robot id='A' reach='20 ft' min-reach='80 cm' height='4 m' mass='3 t' width='1.5 m'"
             " clearance='2 m' drive-speed='3 m/min' setup='2 h' restart='5 min' clean='90 s'/>"));
    const sp_robot *robot = &site->robots[0];
    assert_near(robot->reach, 6.096);
    assert_near(robot->min_reach, 0.8);
    assert_near(robot->height, 4);
    assert_near(robot->mass, 3000);
    assert_near(robot->width, 1.5);
    assert_near(robot->clearance, 2);
    assert_near(robot->drive_speed, 0.05);
    ck_assert_int_eq(robot->setup, 2 * SP_HOUR);
    ck_assert_int_eq(robot->restart, 5 * SP_MINUTE);
    ck_assert_int_eq(robot->clean, 90 * SP_SECOND);
}

TEST(rows_are_sorted)
{
    g_autoptr(sp_scenario) site = loaded(
        SITE("<crane id='T' x='1' y='2'><capacity radius='30 m' load='1 t'/>"
             "<capacity radius='10 m' load='3 t'/></crane>"
             "<material><strength age='7 d' value='40 MPa'/><strength age='1 d' value='9 MPa'/>"
             "</material>"
             "<calendar><holiday date='1970-01-09'/><holiday date='1970-01-03'/></calendar>"));
    assert_near(sp_crane_capacity(&site->cranes[0], (sp_point){21, 2}), 2000);
    assert_near(site->material.strengths[0].value, 9e6);
    ck_assert_int_eq(site->material.strengths[1].age, 7 * SP_DAY);
    ck_assert_int_eq(site->calendar.holidays[0], 2 * SP_DAY);
    ck_assert_int_eq(site->calendar.holidays[1], 8 * SP_DAY);
}

TEST(a_holiday_stops_work_round_the_clock)
{
    g_autoptr(sp_scenario) site =
        loaded("<scenario version='1' start='2027-03-01T06:00'>"
               "<calendar><holiday date='2027-03-02'/></calendar>" LEVEL(WALL) "</scenario>");
    ck_assert_int_eq(sp_calendar_period(&site->calendar, 0).end, 18 * SP_HOUR);
    ck_assert_int_eq(sp_calendar_period(&site->calendar, 18 * SP_HOUR).start, 42 * SP_HOUR);
}

TEST(a_shift_may_cross_midnight_and_the_weekend)
{
    g_autoptr(sp_scenario) site =
        loaded(SITE("<calendar><work days='Sat - Mon, wednesday' from='10 pm' to='6:30'/>"
                    "<work from='16:00' to='24:00'/></calendar>"));
    const sp_shift *shifts = site->calendar.shifts;
    ck_assert_uint_eq(shifts[0].days, 1 << 0 | 1 << 2 | 1 << 5 | 1 << 6);
    ck_assert_int_eq(shifts[0].from, 22 * SP_HOUR);
    ck_assert_int_eq(shifts[0].to, 390 * SP_MINUTE);
    ck_assert_uint_eq(shifts[1].days, 0x1f);
    ck_assert_int_eq(shifts[1].to, 0);
}

TEST(a_task_names_what_it_follows_and_uses)
{
    g_autoptr(sp_scenario) site = loaded(SITE(
        "<crew id='a'/><crew id='b' size='4'/><task id='dig' duration='1 d'/>"
        "<task id='pour' duration='3 h' wait='2 d' after='dig, W L' uses='b:3 C1 a' on='L'/>"));
    const sp_task *task = &site->tasks[1];
    ck_assert_int_eq(task->duration, 3 * SP_HOUR);
    ck_assert_int_eq(task->wait, 2 * SP_DAY);
    ck_assert_uint_eq(task->after_count, 3);
    ck_assert_int_eq(task->after[0].kind, SP_AFTER_TASK);
    ck_assert_int_eq(task->after[1].kind, SP_AFTER_ELEMENT);
    ck_assert_int_eq(task->after[2].kind, SP_AFTER_LEVEL);
    ck_assert_uint_eq(task->use_count, 2);
    ck_assert(task->uses[0].crew == 1 && task->uses[0].count == 3);
    ck_assert(task->uses[1].crew == 0 && task->uses[1].count == 1);
    ck_assert(task->crane == 0 && task->on == 0);
    ck_assert(site->tasks[0].crane == SP_NONE && site->tasks[0].on == SP_NONE);
}

#define TWO_ROBOTS "<robot id='A' reach='4 m'/><robot id='B' reach='7 m'/>"

TEST(robots_are_copied_and_then_set_in_order)
{
    g_autoptr(sp_input) input = input_of(SITE(TWO_ROBOTS), "robot.setup=2 h");
    sp_input_add_setting(input, "R3.setup = 3 h");
    sp_input_set_robots(input, 3);
    g_autoptr(sp_scenario) site = accepted(input);
    ck_assert_uint_eq(site->robot_count, 3);
    ck_assert_str_eq(site->robots[2].id, "R3");
    assert_near(site->robots[2].reach, 7);
    ck_assert_int_eq(site->robots[0].setup, 2 * SP_HOUR);
    ck_assert_int_eq(site->robots[1].setup, 2 * SP_HOUR);
    ck_assert_int_eq(site->robots[2].setup, 3 * SP_HOUR);
}

TEST(a_position_of_a_robot_that_is_left_out_is_freed)
{
    g_autoptr(sp_input) input =
        input_of(SCENARIO(TWO_ROBOTS LEVEL(WALL "<position id='P' x='2' y='2' robot='B'/>")), NULL);
    g_autoptr(sp_scenario) both = accepted(input);
    ck_assert_uint_eq(both->positions[0].robot, 1);
    sp_input_set_robots(input, 1);
    g_autoptr(sp_scenario) one = accepted(input);
    ck_assert_uint_eq(one->robot_count, 1);
    ck_assert_uint_eq(one->positions[0].robot, SP_NONE);
    ck_assert_str_eq(one->findings[0].code, "position-freed");
}

TEST(a_setting_for_a_robot_of_a_larger_fleet_only_warns)
{
    g_autoptr(sp_input) input = input_of(SITE(""), "R2.reach=7 m");
    g_autofree char *message = refusal(input);
    assert_contains(message, "no element and no id");
    sp_input_set_robots(input, 1);
    g_autoptr(sp_scenario) site = accepted(input);
    ck_assert_str_eq(site->findings[0].code, "unused-setting");
}

TEST(settings_reach_implied_elements)
{
    g_autoptr(sp_input) input = input_of(SITE(""), "curing.bear=36 h");
    sp_input_add_setting(input, "capacity.load=6 t");
    sp_input_add_setting(input, "work.to=18:00");
    g_autoptr(sp_scenario) site = accepted(input);
    ck_assert_int_eq(site->curing.bear, 36 * SP_HOUR);
    assert_near(site->cranes[0].chart[0].load, 6000);
    ck_assert_int_eq(sp_calendar_longest_period(&site->calendar), 11 * SP_HOUR);
}

TEST(too_many_robots_are_refused)
{
    g_autoptr(sp_input) input = input_of(SITE(""), NULL);
    sp_input_set_robots(input, G_MAXUINT);
    g_autofree char *message = refusal(input);
    assert_contains(message, "the limit is 32 robots");
}
