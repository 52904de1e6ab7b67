#define SUITE "flats"

#include "scenarios/shipped.h"
#include "sim/fixture.h"

TEST(six_storeys_keep_every_rule_and_wait_five_times_for_a_floor)
{
    g_autoptr(sp_schedule) block = shipped_simulate("flats.xml", 0, NULL);
    g_autofree char *fault = judge_schedule(block);
    ck_assert_msg(!fault, "%s", fault);
    ck_assert_uint_eq(block->totals.cold_joints, 0);
    /* Two flats a storey, each with six openings. */
    ck_assert_uint_eq(shipped_count(block, SP_ELEMENT_PREFAB, "lintel"), 72);
    ck_assert_int_gt(block->lower_bound, 5 * (7 * SP_DAY));
    ck_assert_int_ge(block->makespan, block->lower_bound);
}
