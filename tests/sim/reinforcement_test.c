/* Steel laid by hand, and stays that wait for a whole working period. */
#include "sim/fixture.h"

#define SUITE "sim-reinforcement"

/* Steel goes in after layers 3, 6 and 9 of the 10. */
#define STEELED(id, x0, x1)                                                                        \
    "<wall id='" id "' height='0.1 m'><path closed='true' points='" #x0 ",0 " #x1 ",0 " #x1        \
    ",4 " #x0 ",4'/><reinforce every='30 mm' duration='5 min' uses='fixers'/></wall>"
#define FIXERS "<crew id='fixers'/>"

TEST(the_robot_waits_while_steel_is_laid)
{
    g_autoptr(sp_schedule) s = simulated(FIXERS GROUND(AT("P", 2, 2) STEELED("W", 0, 4)));
    assert_seconds(s->makespan, 6200 + 3 * 300);
    assert_seconds(s->robot_time[0].time[SP_USE_TASK], 3 * 300);
}

TEST(the_layer_below_stiffens_meanwhile)
{
    g_autoptr(sp_schedule) s =
        simulated("<material min-layer-time='3 min' max-layer-time='6 min'/>" FIXERS GROUND(
            AT("P", 2, 2) STEELED("W", 0, 4)));
    assert_seconds(s->makespan, 6200 + 3 * 300 + 6 * 100);
    ck_assert_uint_eq(s->totals.cold_joints, 3);
}

TEST(one_crew_serves_one_robot_at_a_time)
{
    g_autoptr(sp_schedule) s = simulated("<robot id='R1'/><robot id='R2'/>" FIXERS GROUND(
        AT("A", 2, 2) AT("B", 22, 2) STEELED("W", 0, 4) STEELED("X", 20, 24)));
    assert_seconds(s->makespan, 2 * (6200 + 900));
}

TEST(a_task_and_a_position_share_a_crew_in_the_order_given)
{
    g_autoptr(sp_schedule) s =
        simulated("<task id='T' duration='1 h' uses='fixers'/><order of='T P'/>" FIXERS GROUND(
            AT("P", 2, 2) STEELED("W", 0, 4)));
    assert_seconds(s->jobs[0].setup, 3600);
    assert_seconds(s->chain_time.time[SP_USE_TASK], 3600 + 900);
}

TEST(an_unbroken_stay_waits_for_a_period_that_holds_it)
{
    g_autoptr(sp_schedule) s =
        simulated("<calendar><work from='06:00' to='08:40'/></calendar>" GROUND(
            "<position id='P' x='2' y='2' unbroken='true'/>" ROOM("W", 0, 4)));
    assert_seconds(s->makespan, 23 * 3600 + 6200);
    ck_assert_uint_eq(s->totals.cold_joints, 0);
}
