#include "plan/bound/workclock.h"
#include "support/harness.h"

#define SUITE "bound"

/* Every day from 07:00 to 15:00, from a midnight on. */
static const sp_shift DAILY = {0x7f, 7 * SP_HOUR, 15 * SP_HOUR};

TEST(working_time_agrees_with_the_calendar)
{
    const sp_shift shifts[] = {{0x1f, 7 * SP_HOUR, 12 * SP_HOUR}, {0x0a, 22 * SP_HOUR, SP_HOUR}};
    const sp_date holiday = 12 * SP_DAY;
    const sp_calendar calendar = {9 * SP_HOUR, shifts, 2, &holiday, 1};
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_workclock clock = sp_workclock_make(&calendar, 500 * SP_HOUR, arena);
    const sp_workclock mirror = sp_workclock_mirrored(&clock, arena);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 500; round++) {
        const sp_time time = g_rand_int_range(random, 0, 500) * SP_HOUR;
        const sp_time work = g_rand_int_range(random, 1, 60) * SP_HOUR;
        const sp_time end = sp_workclock_end(&clock, time, work);
        ck_assert_int_eq(end, sp_calendar_work_end(&calendar, time, work));
        ck_assert_int_eq(-sp_workclock_end(&mirror, -end, work),
                         sp_calendar_period(&calendar, time).start);
    }
}

TEST(spaced_moments_skip_a_break_once)
{
    const sp_calendar calendar = {0, &DAILY, 1, NULL, 0};
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_workclock clock = sp_workclock_make(&calendar, 100 * SP_HOUR, arena);
    /* 07, 10 and 13 h, then 07 and 10 h on the next day. */
    ck_assert_int_eq(sp_workclock_spaced(&clock, SP_HOUR, 4, 3 * SP_HOUR), SP_DAY + 10 * SP_HOUR);
    /* From 08 to 13 h: 08 and 11 h on two days, then 08 h. */
    const sp_workclock narrow = sp_workclock_narrowed(&clock, SP_HOUR, 2 * SP_HOUR, arena);
    ck_assert_int_eq(sp_workclock_spaced(&narrow, SP_HOUR, 4, 3 * SP_HOUR),
                     2 * SP_DAY + 8 * SP_HOUR);
}
