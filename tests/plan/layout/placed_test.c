/* Levels whose positions the planner places. */
#include "plan/layout/fixture.h"

#include <string.h>

#define SUITE "layout-placed"

#define GROUND(parts) "<level id='L1' z='0'>" parts "</level>"
#define INSTALL "<install on='L1' x='2' y='2'/>"
#define ROOM "<wall id='W' height='1 m'><path points='0,0 6,0 6,6 0,6' closed='true'/></wall>"
#define UPPER(parts) GROUND(ROOM) "<level id='L2' z='1'>" parts "</level>"

TEST(a_room_is_printed_from_its_middle)
{
    g_autoptr(site) laid = site_lay(GROUND(ROOM));
    ck_assert_uint_eq(laid->layout.station_count, 1);
    ck_assert_double_eq_tol(laid->layout.stations[0].position.at.x, 3, 1e-9);
    ck_assert_double_eq_tol(laid->layout.stations[0].position.at.y, 3, 1e-9);
    ck_assert_uint_eq(laid->layout.decks[0].edge_count, 0);
}

/* From 1 m away the arm covers 2 sqrt(5.6^2 - 1) = 11.02 m, less up to a cell at each cut. */
PROPERTY(a_straight_wall_gets_the_fewest_positions, 24)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    const size_t count = 1 + (size_t)_i % 8;
    const double length = 10.75 * (double)count;
    const double turn = g_rand_double_range(random, 0, 2 * G_PI);
    const double x = g_rand_double_range(random, -100, 100);
    g_autoptr(site) laid =
        site_lay(GROUND("<wall id='W' height='0.1 m'><path points='%f,7 %f,%f'/></wall>"), x,
                 x + length * cos(turn), 7 + length * sin(turn));
    ck_assert_uint_eq(laid->layout.station_count, count);
    /* Along a line, the short tour goes from one end to the other. */
    const sp_station *stations = laid->layout.stations;
    for (size_t i = 1; i < count; i++) {
        ck_assert_double_lt(sp_point_distance(stations[i - 1].position.at, stations[i].position.at),
                            12);
    }
}

/* The arm covers most of a ring where its chord is a diameter of the reach: 2 asin(reach / r). */
PROPERTY(a_ring_gets_the_fewest_positions, 6)
{
    const size_t count = 3 + (size_t)_i;
    const double radius = 0.96 * 5.6 / sin(G_PI / (double)count);
    g_autoptr(site) laid = site_lay(
        GROUND("<wall id='W' height='0.1 m'><circle x='13.7' y='-4.1' r='%f'/></wall>"), radius);
    ck_assert_uint_eq(laid->layout.station_count, count);
}

TEST(a_ring_at_full_reach_is_not_split)
{
    g_autoptr(site) laid =
        site_lay(GROUND("<wall id='W' height='1 m'><circle x='1.234' y='5' r='5.6'/></wall>"));
    ck_assert_uint_eq(laid->layout.station_count, 1);
}

TEST(one_position_serves_several_parts)
{
    g_autoptr(site) laid = site_lay(
        GROUND(ROOM "<prefab id='F' height='1 m'><path points='1,7 5,7'/>" INSTALL "</prefab>"
                    "<wall id='V' height='1 m'><circle x='-1' y='3' r='0.3'/></wall>"));
    ck_assert_uint_eq(laid->layout.station_count, 1);
}

/* The ring takes 157 s to print, so a window of 120 s needs two positions or more. */
TEST(a_short_window_adds_positions)
{
    g_autoptr(site) laid = site_lay("<material max-layer-time='120 s'/>" GROUND(
        "<wall id='W' height='1 m'><circle x='0' y='0' r='5'/></wall>"));
    ck_assert_uint_eq(laid->layout.station_count, 2);
    for (size_t i = 0; i < laid->layout.piece_count; i++) {
        ck_assert_double_le(laid->layout.pieces[i].path / 100 / 0.2, 120);
    }
}

TEST(new_ids_pass_over_those_in_use)
{
    g_autoptr(site) laid = site_lay(
        "<crew id='P1'/>" GROUND("<wall id='P2' height='1 m'><path points='0,0 4,0'/></wall>"));
    ck_assert_str_eq(laid->layout.stations[0].position.id, "P3");
}

TEST(positions_suit_every_robot_where_they_can)
{
    g_autoptr(site) laid = site_lay("<robot id='A' reach='4 m'/><robot id='B' reach='6 m'/>" GROUND(
        "<wall id='W' height='1 m'><path points='0,0 30,0'/></wall>"));
    for (size_t i = 0; i < laid->layout.station_count; i++) {
        ck_assert(laid->layout.stations[i].suits[0] && laid->layout.stations[i].suits[1]);
    }
}

TEST(the_longer_arm_keeps_a_wall_whole)
{
    g_autoptr(site) laid =
        site_lay("<robot id='A' reach='4 m'/><robot id='B' reach='6 m'/>" GROUND(ROOM));
    ck_assert_uint_eq(laid->layout.station_count, 1);
    ck_assert(!laid->layout.stations[0].suits[0]);
}

TEST(with_no_deck_a_robot_stands_over_the_walls_beneath)
{
    g_autoptr(site) laid =
        site_lay(UPPER("<wall id='V' height='1 m'><path points='0,0 6,0'/></wall>"));
    const sp_point at = laid->layout.stations[1].position.at;
    ck_assert(at.x >= 0.6 && at.x <= 5.4 && at.y >= 1 && at.y <= 5.4);
    ck_assert_uint_eq(laid->layout.decks[1].edge_count, 1);
    ck_assert_double_eq_tol(sp_curve_length(laid->layout.decks[1].edges), 24, 1e-9);
}

/* Each strip is narrower than the robot, and only their union holds it. */
TEST(decks_that_touch_are_one)
{
    g_autoptr(site) laid =
        site_lay(UPPER("<deck points='0,3 6,3 6,4 0,4'/><deck points='0,4 6,4 6,5 0,5'/>"
                       "<wall id='V' height='1 m'><path points='0,0 6,0'/></wall>"));
    const double y = laid->layout.stations[1].position.at.y;
    ck_assert(y >= 3.6 && y <= 4.4);
    ck_assert_double_eq_tol(sp_curve_length(laid->layout.decks[1].edges), 16, 1e-9);
}

TEST(a_robot_stays_clear_of_a_wall_that_rises_from_below)
{
    g_autoptr(site) laid =
        site_lay(GROUND(ROOM "<wall id='C' height='3 m'><circle x='3' y='1.2' "
                             "r='0.1'/></wall>") "<level id='L2' z='1'><wall id='V' "
                                                 "height='1 m'><path points='0,0 "
                                                 "6,0'/></wall></level>");
    const sp_point at = laid->layout.stations[laid->layout.station_count - 1].position.at;
    ck_assert_double_ge(hypot(at.x - 3, at.y - 1.2), 0.1 + 0.025 + 0.6 - 1e-6);
}

/* Its load falls from 4 t at 10 m to 1 t at 20 m, and so is the robot's 2.5 t at 15 m. */
#define CRANE                                                                                      \
    "<crane id='C' x='3' y='%d'><capacity radius='10 m' load='4 t'/>"                              \
    "<capacity radius='20 m' load='1 t'/></crane>"

TEST(an_upper_position_is_where_the_crane_lifts_the_robot)
{
    g_autoptr(site) laid =
        site_lay(CRANE UPPER("<wall id='V' height='1 m'><path points='0,0 6,0'/></wall>"), 19);
    const sp_point at = laid->layout.stations[1].position.at;
    ck_assert_double_le(hypot(at.x - 3, at.y - 19), 15 + 1e-6);
}

/* The chart falls by 100 kg a metre, so 3000 kg with the rigging reach 15 m, and 2500 kg 20 m. */
TEST(the_rigging_counts_in_where_a_robot_can_be_set_down)
{
    g_autoptr(site) laid =
        site_lay("<crane id='K' x='3' y='19' rigging-mass='500 kg'><capacity radius='5 m' load='4 "
                 "t'/><capacity radius='25 m' load='2 t'/></crane>" UPPER(
                     "<wall id='V' height='1 m'><path points='0,0 6,0'/></wall>"));
    const sp_point at = laid->layout.stations[1].position.at;
    ck_assert_double_le(hypot(at.x - 3, at.y - 19), 15 + 1e-6);
}

TEST(a_robot_too_heavy_for_the_crane_does_not_suit_an_upper_position)
{
    g_autoptr(site) laid = site_try("<robot id='light'/><robot id='heavy' mass='5 t'/>" UPPER(
        "<wall id='V' height='1 m'><path points='0,0 6,0'/></wall>"));
    ck_assert_ptr_null(laid->error);
    const sp_station *stations = laid->layout.stations;
    ck_assert(stations[0].suits[0] && stations[0].suits[1]);
    ck_assert(stations[1].suits[0] && !stations[1].suits[1]);
}

TEST(a_crane_too_far_away_is_named)
{
    g_autoptr(site) laid =
        site_refuse(CRANE UPPER("<wall id='V' height='1 m'><path points='0,0 6,0'/></wall>"), 22);
    assert_contains(site_message(laid), "V: no crane can set R1 down on L2");
}

/* The robot's axis gets to y = 5.4, which is 7.6 m from the wall and 2 m more than it reaches. */
TEST(a_wall_too_far_from_the_deck_is_named_with_the_excess)
{
    g_autoptr(site) laid =
        site_refuse(UPPER("<wall id='V' height='1 m'><path points='2,13 4,13'/></wall>"));
    const char *words = strstr(site_message(laid), "is up to ");
    assert_contains(site_message(laid), "V: no place where R1 can stand on L2");
    ck_assert_ptr_nonnull(words);
    ck_assert_double_eq_tol(g_ascii_strtod(words + strlen("is up to "), NULL), 2, 0.02);
}

/* Rings 1.5 m apart leave no place 1 m from both, so the nearest to the middle is 7.5 + 1 m out. */
TEST(crowded_beads_on_open_ground_are_not_blamed_on_a_deck)
{
    g_autoptr(GString) rings = g_string_new(NULL);
    for (int i = 1; i <= 5; i++) {
        g_string_append_printf(rings, "<circle x='0' y='0' r='%f'/>", 1.5 * i);
    }
    g_autoptr(site) laid =
        site_refuse(GROUND("<wall id='C' height='1 m'><circle x='0' y='0' r='0.2'/></wall><wall "
                           "id='W' height='1 m'>%s</wall>"),
                    rings->str);
    assert_contains(site_message(laid), "C: no place where R1 can stand");
    assert_contains(site_message(laid), "R1 stands 1 m from every bead");
    ck_assert_ptr_null(strstr(site_message(laid), "deck"));
}

TEST(a_deck_narrower_than_the_robot_is_refused)
{
    g_autoptr(site) laid = site_refuse(UPPER("<deck points='0,3 6,3 6,4 0,4'/><wall id='V' "
                                             "height='1 m'><path points='0,0 6,0'/></wall>"));
    assert_contains(site_message(laid), "V: the deck of L2 has no place for R1");
}

TEST(every_part_that_cannot_be_printed_is_named)
{
    g_autoptr(site) laid = site_refuse(
        GROUND("<prefab id='F' height='1 m'><path points='0,0 12,0'/>" INSTALL "</prefab>"
               "<wall id='T' height='4.2 m'><path points='0,9 4,9'/></wall>"));
    assert_contains(site_message(laid), "radius 6 m, which is 0.4 m more than the reach");
    assert_contains(site_message(laid), "T: is 4.2 m high, which is 1 m more");
}
