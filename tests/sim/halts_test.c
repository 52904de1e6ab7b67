/* A stay at the room takes 1 h to set up, 10 layers of 80 s, and 30 min to clean: 6200 s. */
#include "model/halts.h"
#include "sim/fixture.h"

#define SUITE "weather-halts"

TEST(weather_on_its_limits_stops_nothing)
{
    g_autoptr(sp_schedule) s =
        simulated("<weather temperature='5 C' print-from='41 F' print-to='5 C'/>" ONE_ROOM);
    assert_seconds(s->makespan, 6200);
    ck_assert_ptr_null(finding_of(s, "weather-halt"));
}

TEST(weather_that_never_allows_printing_is_refused)
{
    g_autofree char *cold = impossible("<weather temperature='2 C' print-from='5 C'/>" ONE_ROOM);
    assert_contains(cold, "printing goes on only at 5 C or more");
    g_autofree char *hot =
        impossible("<weather temperature='36 C' print-from='5 C' print-to='35 C'/>" ONE_ROOM);
    assert_contains(hot, "from 5 to 35 C");
}

TEST(a_limit_on_wind_with_no_wind_gets_a_warning)
{
    g_autoptr(sp_schedule) s = simulated("<weather lift-wind='10 m/s'/>" ONE_ROOM);
    assert_contains(finding_of(s, "no-wind"), "stops no lift");
}

#define HOUR 3600
/* Fine weather but between two times of the first day. */
#define SPELL(from, to, weather)                                                                   \
    "<weather print-from='5 C' lift-wind='10 m/s' readings='2027-04-05 00:00, 20 C, 0 m/s; "       \
    "2027-04-05 " from ", " weather "; 2027-04-05 " to ", 20 C, 0 m/s; "                           \
    "2027-04-20 00:00, 20 C, 0 m/s'/>"
#define FROST "-2 C, 0 m/s"
#define GALE "20 C, 18 m/s"
#define ROOM_WITH_LINTEL                                                                           \
    "<curing lift='0 h' bear='0 h'/>" GROUND(AT("P", 2, 2) ROOM(                                   \
        "W", 0, 4) "<prefab id='F' height='0.1 m'><path points='1,3.5 3,3.5'/><install on='L1'/>"  \
                   "</prefab>")

TEST(a_frosty_morning_puts_off_the_setup)
{
    g_autoptr(sp_schedule) s = simulated(SPELL("05:00", "10:00", FROST) ONE_ROOM);
    assert_seconds(s->makespan, 3 * HOUR + 6200);
    assert_seconds(s->chain_time.time[SP_USE_WEATHER], 3 * HOUR);
    assert_seconds(s->robot_time[0].time[SP_USE_WEATHER], 3 * HOUR);
    assert_contains(finding_of(s, "weather-halt"), "once, for up to 3 h");
}

/* By 08:35 there is time for the setup, the cleaning and 300 s more: three layers. */
TEST(the_robot_is_cleaned_before_a_frost_and_restarts_after_it)
{
    g_autoptr(sp_schedule) s = simulated(SPELL("08:35", "12:00", FROST) ONE_ROOM);
    assert_seconds(nth_activity(s, SP_ACTIVITY_CLEAN, 0)->start, HOUR + 3 * 80);
    assert_seconds(s->makespan, 5 * HOUR + 900 + 7 * 80 + 1800);
    ck_assert_uint_eq(s->totals.cold_joints, 1);
}

/* About a mean of 5 C that peaks at 15:00, the warm half of the day starts at 09:00. */
TEST(a_daily_cycle_allows_the_warm_hours)
{
    g_autoptr(sp_schedule) s =
        simulated("<weather temperature='5 C' swing='10 K' print-from='5 C'/>" ONE_ROOM);
    assert_seconds(s->makespan, 2 * HOUR + 6200);
}

TEST(a_cold_month_puts_off_printing_to_the_next)
{
    g_autoptr(sp_schedule) s =
        simulated("<weather monthly='0 0 0 2 12 16 18 18 14 9 3 0 C' print-from='5 C'/>" ONE_ROOM);
    assert_seconds(s->makespan, (25 * 24 + 17) * HOUR + 6200);
}

TEST(a_gale_stops_lifts_and_no_printing)
{
    g_autoptr(sp_schedule) s = simulated(SPELL("07:30", "12:00", GALE) ROOM_WITH_LINTEL);
    ck_assert_uint_eq(count_activities(s, SP_ACTIVITY_RESTART), 0);
    assert_seconds(s->makespan, 5 * HOUR + 2 * 1200); /* the robot out of the room, the lintel */
    assert_contains(finding_of(s, "weather-halt"), "Lifting goes on only in wind up to 10 m/s");
}

/* The stay ends at about 08:46, and a lift takes 20 min. */
TEST(no_lift_starts_that_a_gale_would_overtake)
{
    g_autoptr(sp_schedule) s = simulated(SPELL("09:00", "12:00", GALE) ROOM_WITH_LINTEL);
    assert_seconds(nth_activity(s, SP_ACTIVITY_LIFT_ROBOT, 0)->start, 5 * HOUR);
}

TEST(only_a_task_with_a_crane_pauses_in_a_gale)
{
    g_autoptr(sp_schedule) hoisted =
        simulated(SPELL("09:00", "11:00", GALE) "<task id='T' duration='5 h' uses='C1'/>");
    assert_seconds(hoisted->makespan, 7 * HOUR);
    g_autoptr(sp_schedule) by_hand =
        simulated(SPELL("09:00", "11:00", GALE) "<task id='T' duration='5 h'/>");
    assert_seconds(by_hand->makespan, 5 * HOUR);
}

TEST(wind_that_never_drops_is_refused_only_where_there_is_a_lift)
{
    g_autofree char *message =
        impossible("<weather wind='12 m/s' lift-wind='10 m/s'/>" ROOM_WITH_LINTEL);
    assert_contains(message, "lifting goes on only in wind up to 10 m/s");
    g_autoptr(sp_schedule) s = simulated("<weather wind='12 m/s' lift-wind='10 m/s'/>" ONE_ROOM);
    assert_seconds(s->makespan, 6200);
}

TEST(the_verifier_catches_work_beyond_the_limits)
{
    g_autoptr(sp_schedule) s =
        simulated("<weather wind='8 m/s' print-from='5 C' lift-wind='10 m/s'/>" ROOM_WITH_LINTEL);
    sp_halts *halts = (sp_halts *)s->scenario->halts;
    halts->windiest = 7;
    g_autofree char *windy = judge_schedule(s);
    assert_contains(windy, "in a wind of 8.0 m/s");
    halts->windiest = 10;
    halts->coldest = 273.15 + 21;
    g_autofree char *cold = judge_schedule(s);
    assert_contains(cold, "prints at 20.0 C");
}

enum {
    QUARTERS = 4 * 20
}; /* of days, from the start */

PROPERTY(no_work_falls_in_bad_weather, 40)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    bool frost[QUARTERS];
    bool gale[QUARTERS];
    g_autoptr(GString) readings = g_string_new(NULL);
    for (int i = 0; i < QUARTERS; i++) {
        frost[i] = g_rand_int_range(random, 0, 4) == 0;
        gale[i] = g_rand_int_range(random, 0, 3) == 0;
        g_string_append_printf(readings, "2027-04-%02d %02d:00, %d C, %d m/s; ",
                               5 + (7 + 6 * i) / 24, (7 + 6 * i) % 24, frost[i] ? 0 : 15,
                               gale[i] ? 20 : 3);
    }
    g_autofree char *site = random_site(_i);
    g_autoptr(sp_schedule) s =
        simulated("<weather print-from='5 C' lift-wind='10 m/s' readings='%s2027-04-25 07:00, 15 "
                  "C, 3 m/s; 2027-04-27 07:00, 15 C, 3 m/s'/>%s",
                  readings->str, site);
    for (size_t i = 0; i < s->activity_count; i++) {
        const sp_activity *a = &s->activities[i];
        const bool prints = a->kind <= SP_ACTIVITY_CLEAN;
        for (sp_time q = a->start / (6 * SP_HOUR); q < QUARTERS && q * 6 * SP_HOUR < a->end; q++) {
            ck_assert(!(prints && frost[q]));
            ck_assert(!(a->crane != SP_NONE && gale[q]));
        }
    }
    ck_assert(s->lower_bound <= s->makespan);
    assert_plan_takes_as_long(s);
}
