#include "sim/fixture.h"
#include "study/comparison.h"

#define SUITE "comparison"

#define FAR_ROOMS GROUND(AT("A", 2, 2) AT("B", 22, 2) ROOM("W", 0, 4) ROOM("X", 20, 24))

static sp_comparison *one_and_two(const char *body)
{
    sp_comparison *comparison = sp_comparison_new();
    sp_comparison_add(comparison, NULL, simulated("<robot id='R1'/>%s", body));
    sp_comparison_add(comparison, NULL, simulated("<robot id='R1'/><robot id='R2'/>%s", body));
    return comparison;
}

TEST(the_verdict_gives_the_gain_and_the_limit)
{
    /* 2 x 6200 s and a lift, against 6200 s, of which 5400 s are setup and cleaning. */
    g_autoptr(sp_comparison) comparison = one_and_two(FAR_ROOMS);
    g_autofree char *verdict = sp_comparison_verdict(comparison, 1);
    ck_assert_str_eq(verdict, "A second robot saves 2 h 3 min (54 %); the limit is setting up and "
                              "cleaning, which takes 87 % of the 1 h 43 min.");
    g_autofree char *table = sp_comparison_summary(comparison);
    ck_assert(g_regex_match_simple("1 robot +2 robots", table, 0, 0));
    ck_assert(g_regex_match_simple("Crane lifts +1 +0", table, 0, 0));
    ck_assert(g_regex_match_simple("R2 +- +0.2 h, 13 %", table, 0, 0));
}

TEST(curing_limits_a_house_of_storeys)
{
    g_autoptr(sp_comparison) comparison =
        one_and_two(FAR_ROOMS "<level id='L2' z='0.1'>" AT("Q", 2, 2) ROOM("V", 0, 4) "</level>");
    g_autofree char *verdict = sp_comparison_verdict(comparison, 1);
    assert_contains(verdict, "the limit is curing");
}

TEST(a_comparison_counts_each_plans_warnings)
{
    g_autoptr(sp_comparison) comparison = one_and_two("<material max-layer-time='1 s'/>" FAR_ROOMS);
    g_autofree char *table = sp_comparison_summary(comparison);
    ck_assert_msg(g_regex_match_simple("Cold joints +18 +18\\n +Warnings +2 +2", table, 0, 0), "%s",
                  table);
}

TEST(a_robot_with_no_work_buys_nothing)
{
    g_autoptr(sp_comparison) comparison = one_and_two(ONE_ROOM);
    g_autofree char *verdict = sp_comparison_verdict(comparison, 1);
    assert_contains(verdict, "A second robot saves no time; 1 of the 2 robots never finds");
}
