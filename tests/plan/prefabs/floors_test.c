#define SUITE "prefabs-floors"
#include "plan/prefabs/fixture.h"

#include <string.h>

#define WALL(id, points)                                                                           \
    "<wall id='" id "' height='2.5 m' thickness='300 mm' pattern='skins'><path points='" points    \
    "'/></wall>"
#define LEVEL(parts) "<level id='L' z='0'>" parts "</level>"
#define ROOM WALL("W", "0,0 6,0 6,4 0,4 0,0")
#define FLOOR(more) "<floor id='F' points='0,0 6,0 6,4 0,4' " more "/>"

static double length_of(const works *done, const char *id)
{
    return sp_curve_length(&works_element(done, id)->lines[0].curve);
}

TEST(a_room_is_spanned_the_short_way_in_equal_units)
{
    g_autoptr(works) done = works_make(LEVEL(ROOM FLOOR("")));
    ck_assert_uint_eq(works_added(done), 5); /* 6 m in widths of at most 1.25 m */
    assert_close(length_of(done, "F-3"), 4);
    assert_close(works_element(done, "F-3")->height, 1.2);
    assert_close(sp_point_distance(works_element(done, "F-3")->install_at, (sp_point){3, 2}), 0);
    assert_contains(works_finding(done, "floor-units"), "5 units, spanning up to 3.7 m at 90.0");
    ck_assert(!works_finding(done, "units-trimmed"));
}

TEST(a_given_direction_is_kept)
{
    g_autoptr(works) done = works_make(LEVEL(ROOM FLOOR("direction='0 deg' max-span='5.7 m'")));
    ck_assert_uint_eq(works_added(done), 4);
    assert_close(length_of(done, "F-1"), 6);
}

TEST(a_span_too_long_is_refused_with_the_excess)
{
    const char *message = works_refusal(LEVEL(ROOM FLOOR("direction='0 deg'")));
    assert_contains(message, "F: spanning at 0.0 deg, the unit");
    assert_contains(message, "has 5.7 m between its supports, which is 0.08 m over max-span");
    assert_contains(message, "raise max-span to 5.7 m");
    assert_contains(works_refusal(LEVEL(ROOM FLOOR("max-span='3 m'"))), "0.7 m over max-span");
}

TEST(a_short_bearing_is_refused)
{
    const char *message = works_refusal(
        LEVEL(ROOM "<floor id='F' points='0.11,0.11 5.89,0.11 5.89,3.89 0.11,3.89'/>"));
    assert_contains(message, "lies only 0.04 m on the wall");
    assert_contains(message, "0.06 m farther onto the wall");
}

TEST(an_end_in_the_air_is_refused)
{
    assert_contains(works_refusal(LEVEL(WALL("W", "6,0 0,0 0,4") FLOOR(""))), "lies on no wall");
}

TEST(units_break_over_the_middle_of_an_inner_wall)
{
    g_autoptr(works) done = works_make(LEVEL(WALL("A", "0,0 0,2.4") WALL("B", "4,0 4,2.4") WALL(
        "C", "9,0 9,2.4") "<floor id='F' points='0,0 9,0 9,2.4 0,2.4'/>"));
    ck_assert_uint_eq(works_added(done), 4);
    assert_close(length_of(done, "F-1"), 4);
    assert_close(length_of(done, "F-2"), 5);
}

TEST(thin_low_and_unlisted_walls_carry_nothing)
{
    const char *const inner[] = {"height='2.5 m' thickness='150 mm'",
                                 "height='1 m' thickness='300 mm'",
                                 "height='2.5 m' thickness='300 mm'"};
    for (size_t i = 0; i < G_N_ELEMENTS(inner); i++) {
        assert_contains(
            works_refusal(LEVEL(WALL("A", "0,0 0,2.4") WALL(
                              "C", "9,0 9,2.4") "<wall id='B' %s><path points='4,0 4,2.4'/></wall>"
                                                "<floor id='F' points='0,0 9,0 9,2.4 0,2.4' %s/>"),
                          inner[i], i == 2 ? "supports='A C'" : ""),
            "has 8.7 m between its supports");
    }
}

TEST(strips_end_where_staggered_inner_walls_do)
{
    g_autoptr(works) done = works_make(LEVEL(WALL("A", "0,0 0,3.6") WALL("B", "4,0 4,1.8") WALL(
        "C", "5,1.8 5,3.6") WALL("D", "9,0 9,3.6") "<floor id='F' points='0,0 9,0 9,3.6 0,3.6'/>"));
    ck_assert_uint_eq(works_added(done), 8);
    assert_close(length_of(done, "F-1"), 4);
    assert_close(length_of(done, "F-8"), 4);
}

TEST(an_l_shape_has_a_joint_at_its_step)
{
#define ELL "0,0 8,0 8,3 3.6,3 3.6,5 0,5"
    g_autoptr(works) done =
        works_make(LEVEL(WALL("W", ELL " 0,0") "<floor id='F' points='" ELL "'/>"));
    ck_assert_uint_eq(works_added(done), 3 + 4); /* 3.6 m and 4.4 m wide */
    ck_assert(!works_finding(done, "units-trimmed"));
}

TEST(a_round_floor_has_units_to_be_trimmed)
{
#define RING "2.5,0 via 0,2.5 -2.5,0 via 0,-2.5 2.5,0"
    g_autoptr(works) done = works_make(LEVEL(WALL("W", RING) "<floor id='F' points='" RING "'/>"));
    ck_assert_uint_eq(works_added(done), 4);
    assert_contains(works_finding(done, "units-trimmed"), "4 units");
}

TEST(walls_of_single_beads_carry_a_floor)
{
    g_autoptr(works) done =
        works_make(LEVEL("<wall id='W' height='2 m'><path points='0,0 5,0 5,4 0,4 0,0'/>"
                         "<path points='0.2,0.2 4.8,0.2 4.8,3.8 0.2,3.8 0.2,0.2'/></wall>"
                         "<floor id='F' points='0,0 5,0 5,4 0,4'/>"));
    assert_contains(works_finding(done, "floor-units"), "4 units, spanning up to 3.55 m");
}

/* Two skins of 4 m by 200 mm take 2 * (3.95 + 0.15) m of bead, so a metre of width is 861 kg. */
#define LIGHT "thickness='200 mm' pattern='skins' "

TEST(units_narrow_to_keep_to_the_mass)
{
    g_autoptr(works) done = works_make(LEVEL(ROOM FLOOR(LIGHT "max-mass='700 kg'")));
    ck_assert_uint_eq(works_added(done), 8); /* 6 m * 861 kg/m / 700 kg = 7.4 */
    assert_close(done->layout.quantities[works_index(done, "F-1")].mass, 0.75 * 861);
    assert_contains(works_refusal(LEVEL(ROOM FLOOR(LIGHT "max-mass='50 kg'"))), "max-mass is 50");
}

TEST(units_narrow_for_a_weak_crane)
{
    g_autoptr(works) done =
        works_make("<crane id='C'><capacity load='700 kg'/></crane>" LEVEL(ROOM FLOOR(LIGHT)));
    ck_assert_uint_eq(works_added(done), 8);
}

TEST(units_narrow_where_the_strong_crane_is_too_low)
{
    g_autoptr(works) done = works_make(
        "<crane id='low' hook-height='1 m'/><crane id='C'><capacity load='700 kg'/></crane>" LEVEL(
            ROOM FLOOR(LIGHT)));
    ck_assert_uint_eq(works_added(done), 8);
}

TEST(units_narrow_for_a_crane_that_is_weak_at_the_handling_area)
{
    g_autoptr(works) done = works_make(
        "<crane id='C' x='3' y='-3'><capacity radius='12 m' load='4 t'/>"
        "<capacity radius='15 m' load='700 kg'/><capacity radius='40 m' load='700 kg'/></crane>"
        "<handling points='20,0 30,0 30,8 20,8'/>" LEVEL(ROOM FLOOR(LIGHT)));
    ck_assert_uint_eq(works_added(done), 8);
}

TEST(a_unit_is_no_wider_than_the_robot_is_tall)
{
    g_autoptr(works) done =
        works_make("<robot id='R' height='2.5 m'/>" LEVEL(ROOM FLOOR(LIGHT "max-width='6 m'")));
    ck_assert_uint_eq(works_added(done), 3);
}

TEST(a_task_waits_for_all_units_and_ids_stay_unique)
{
    g_autoptr(works) done = works_make("<task id='F-2' duration='1 h' after='F'/>" LEVEL(
        ROOM "<floor id='F' points='0,0 6,0 6,4 0,4'><reinforce every='0.4 m' duration='5 min'/>"
             "</floor>"));
    const sp_task *task = &done->made->tasks[0];
    ck_assert_uint_eq(task->after_count, 5);
    for (size_t i = 0; i < task->after_count; i++) {
        ck_assert(task->after[i].kind == SP_AFTER_ELEMENT && task->after[i].index == 1 + i);
    }
    ck_assert_str_eq(done->made->elements[2].id, "F-3");
    assert_close(done->made->elements[2].reinforcement.every, 0.4);
}
