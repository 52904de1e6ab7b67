/* Prefabs that lie under the floor they make. */
#include "sim/fixture.h"

#define SUITE "sim-handling"

/*
 * Two units, each printed on its side under the other's place. Flat, with its bead and its gap, one
 * takes (3.6 + 0.05 + 0.1) x (0.3 + 0.1) = 1.5 m2.
 */
#define UNIT(id, y, covers)                                                                        \
    "<prefab id='" id "' height='0.3 m' pose='side'><path points='0.2," #y " 3.8," #y "'/>"        \
    "<install covers='" covers "'/></prefab>"
#define SOUTH UNIT("S", 3.5, "0,0 4,0 4,2 0,2")
#define NORTH UNIT("N", 0.5, "0,2 4,2 4,4 0,4")
#define STOREY(...)                                                                                \
    "<curing lift='1 d' bear='2 d'/>" GROUND(AT("P", 2, 2) ROOM("W", 0, 4) __VA_ARGS__)

static const sp_activity *lift_of(const sp_schedule *s, size_t element, bool taken)
{
    return &s->activities[taken ? s->elements[element].taken : s->elements[element].lift];
}

TEST(units_wait_on_the_handling_area_and_are_turned_there)
{
    g_autoptr(sp_schedule) s =
        simulated("<handling points='9,0 12,0 12,4 9,4' turn-time='10 min'/>" STOREY(SOUTH NORTH));
    ck_assert_uint_eq(count_activities(s, SP_ACTIVITY_LIFT_PREFAB), 4);
    ck_assert(lift_of(s, 1, true)->to_handling && !lift_of(s, 1, false)->to_handling);
    ck_assert_int_eq(s->makespan, s->elements[0].last_layer + 2 * SP_DAY + 2 * (30 * SP_MINUTE));
    ck_assert_double_eq_tol(s->handling.area, 3, 1e-9);
    ck_assert_uint_eq(s->handling.prefabs, 2);
    assert_contains(finding_of(s, "handling-area"), "2 prefabs take up 3 of its 12 m²");
}

TEST(an_area_too_small_is_refused_with_the_size_that_would_do)
{
    g_autofree char *message =
        impossible("<handling points='9,0 11,0 11,1 9,1'/>" STOREY(SOUTH NORTH));
    assert_contains(message, "which has 2.0 m² and holds 1 prefab");
    assert_contains(message, "at least 3 m²");
}

TEST(a_small_area_is_used_in_turns)
{
    /* A and B lie under C, which is printed outside. The area holds one of them. */
    g_autoptr(sp_schedule) s = simulated("<handling points='9,0 11,0 11,1 9,1'/>" STOREY(
        UNIT("A", 0.5, "0,-9 4,-9 4,-8 0,-8") UNIT("B", 0.9, "0,-8 4,-8 4,-7 0,-7")
            UNIT("C", -1, "0,0 4,0 4,2 0,2")));
    ck_assert_uint_eq(s->handling.prefabs, 1);
    ck_assert_int_ge(lift_of(s, 2, true)->start, lift_of(s, 1, false)->end);
    ck_assert_int_ge(lift_of(s, 3, false)->start, lift_of(s, 2, true)->end);
    ck_assert_uint_eq(s->elements[3].taken, s->elements[3].lift);
}

TEST(a_lintel_goes_straight_to_its_place_before_the_floor)
{
    g_autoptr(sp_schedule) s = simulated(STOREY(
        UNIT("F", -1, "0,0 4,0 4,2 0,2") "<prefab id='lintel' height='1 m'><path points='1,-2 "
                                         "3,-2'/><install x='2' y='0'/></prefab>"));
    ck_assert_uint_eq(count_activities(s, SP_ACTIVITY_LIFT_PREFAB), 2);
    ck_assert_int_eq(lift_of(s, 1, false)->start, lift_of(s, 2, false)->end);
    ck_assert_ptr_null(finding_of(s, "handling-area"));
}

TEST(the_crane_must_reach_the_handling_area)
{
    g_autofree char *message =
        impossible("<crane id='T' x='0' y='-5'><capacity radius='20 m' load='3 t'/></crane>"
                   "<handling points='22,-7 26,-7 26,-3 22,-3'/>" STOREY(SOUTH NORTH));
    assert_contains(message,
                    "laid on the handling area 24.00 m from crane T, which is 4.00 m beyond");
}
