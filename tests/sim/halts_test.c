/* A stay at the room takes 1 h to set up, 10 layers of 80 s, and 30 min to clean: 6200 s. */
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
