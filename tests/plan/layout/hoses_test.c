#include "sim/fixture.h"

#define SUITE "hoses"

#define SUPPLY(id, x, hose) "<supply id='" id "' x='" #x "' y='2' hose='" hose "'/>"
#define STRIP(id, x) "<wall id='" id "' height='0.1 m'><path points='" #x ",1 " #x ",3'/></wall>"

/* 20 m in plan, 3 m of rise and 5.6 m of arm. */
#define UPSTAIRS "<level id='L' z='3' on='ground'>" AT("P", 2, 2) ROOM("W", 0, 4) "</level>"
#define PUMP(hose) "<supply id='S' x='22' y='2' z='0' hose='" hose "'/>"

TEST(a_given_position_needs_distance_rise_and_reach)
{
    sp_schedule_free(simulated(PUMP("28.6 m") UPSTAIRS));
    g_autofree char *message = impossible(PUMP("28.5 m") UPSTAIRS);
    assert_contains(message, "needs 28.6 m: 20 m in plan, 3 m of rise and 5.6 m along the arm");
    assert_contains(message, "hose=\"28.6 m\"");
}

/* The strip's ends are in reach from x = sqrt(5.6² - 1) = 5.51 at most, which is 24.49 m from S. */
TEST(a_placed_position_keeps_within_the_hose)
{
    g_autoptr(sp_schedule) s = simulated(SUPPLY("S", 30, "31 m") GROUND(STRIP("W", 0)));
    ck_assert_double_le(sp_point_distance(s->plan->jobs[0].position.at, (sp_point){30, 2}),
                        25.4001);
    g_autofree char *message = impossible(SUPPLY("S", 30, "25 m") GROUND(STRIP("W", 0)));
    assert_contains(message, "the hose of S is 25 m long");
    const double advised = g_ascii_strtod(strstr(message, "hose=\"") + 6, NULL);
    ck_assert_double_eq_tol(advised, 30.2, 0.15);
    sp_schedule_free(simulated(SUPPLY("S", 30, "%f m") GROUND(STRIP("W", 0)), advised));
}

TEST(each_position_goes_to_a_robot_whose_hose_reaches_it)
{
    g_autoptr(sp_schedule) s = simulated(
        "<robot id='R1' supply='east'/><robot id='R2'/>" SUPPLY("west", -5, "20 m")
            SUPPLY("east", 65, "20 m") GROUND(ROOM("V", 0, 4) ROOM("W", 5, 9) ROOM("X", 56, 60)));
    for (size_t i = 0; i < s->plan->job_count; i++) {
        ck_assert_uint_eq(s->plan->jobs[i].robot, s->plan->jobs[i].position.at.x < 30);
    }
}

TEST(the_refusal_names_the_hose_that_falls_least_short)
{
    g_autofree char *message = impossible("<robot id='R1'/><robot id='R2'/>" SUPPLY(
        "far", -90, "20 m") SUPPLY("near", 30, "20 m") GROUND(STRIP("W", 0)));
    assert_contains(message, "the hose of near");
}

TEST(a_nested_prefab_is_printed_within_the_hose)
{
    g_autoptr(sp_schedule) s = simulated(SUPPLY("S", 30, "12 m") GROUND(
        "<deck points='0,-5 40,-5 40,9 0,9'/><prefab id='F' height='0.1 m' nest='true'>"
        "<path points='0,0 2,0'/><install x='1' y='0'/></prefab>"));
    ck_assert_double_ge(s->plan->jobs[0].position.at.x, 30 - 6.4);
}

/* Each hose ends near the middle of the wall, so neither robot can print all of it. */
PROPERTY(two_hoses_share_a_long_wall, 2)
{
    g_autoptr(sp_schedule) s = simulated(
        "<robot id='R1'/><robot id='R2'/>" SUPPLY("A", -10, "22 m") SUPPLY("B", 28, "22 m")
            GROUND("<wall id='W' height='0.1 m' joint='%s'><path points='0,0 18,0'/></wall>"),
        _i ? "true" : "false");
    for (size_t i = 0; i < s->plan->job_count; i++) {
        ck_assert_uint_eq(s->plan->jobs[i].robot, s->plan->jobs[i].position.at.x > 9);
    }
}
