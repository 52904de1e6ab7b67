#define SUITE "prefabs-lintels"
#include "plan/prefabs/fixture.h"

#include <string.h>

#define WALL(points, openings)                                                                     \
    "<level id='L' z='0'><wall id='W' height='2.7 m' thickness='200 mm' pattern='skins' "          \
    "lintels='true'><path points='" points "'/>" openings "</wall></level>"
#define DOOR(at, width) "<opening at='" at " m' width='" width " m' to='2.1 m'/>"
#define SQUARE "0,0 4,0 4,4 0,4 0,0"

static double length_of(const works *done, const char *id)
{
    return sp_curve_length(&works_element(done, id)->lines[0].curve);
}

/* The length of wall that is open at its top. */
static double seats_of(const works *done)
{
    const sp_centre_line *line = works_element(done, "W")->lines;
    double length = 0;
    for (size_t i = 0; i < line->opening_count; i++) {
        length += line->openings[i].to == line->to ? line->openings[i].width : 0;
    }
    return length;
}

TEST(a_lintel_fills_its_seat)
{
    g_autoptr(works) done = works_make(WALL("0,0 5,0", DOOR("2", "0.9")));
    const sp_opening *seat = &works_element(done, "W")->lines[0].openings[0];
    const sp_element *lintel = works_element(done, "W-lintel-1");
    assert_close(seat->at, 1.85);
    assert_close(seat->width, 1.2);
    assert_close(seat->from, 2.1);
    assert_close(seat->to, 2.7);
    assert_close(lintel->height, 0.6);
    assert_close(sp_point_distance(lintel->install_at, (sp_point){2.45, 0}), 0);
    ck_assert(lintel->stance == SP_STANCE_UPRIGHT && lintel->install_on == 0);
    assert_close(done->layout.quantities[1].path, 60 * 2 * (1.15 + 0.15));
}

TEST(a_curved_wall_has_a_curved_lintel)
{
    g_autoptr(works) done = works_make(WALL("3,0 via 0,3 -3,0", DOOR("2", "1.2")));
    assert_close(length_of(done, "W-lintel-1"), 1.5);
    assert_close(sp_segment_radius(works_element(done, "W-lintel-1")->lines[0].curve.segments[0]),
                 3);
}

TEST(seats_that_overlap_take_one_lintel)
{
    g_autoptr(works) done = works_make(WALL("0,0 5,0", DOOR("1", "1") DOOR("2.2", "1")));
    ck_assert_uint_eq(works_added(done), 1);
    assert_close(length_of(done, "W-lintel-1"), 2.5);
}

TEST(seats_at_two_heights_may_meet_but_not_overlap)
{
#define STEPPED WALL("0,0 5,0", DOOR("1", "1") "<opening at='%s m' width='1 m' to='2.3 m'/>")
    g_autoptr(works) done = works_make(STEPPED, "2.34");
    assert_close(length_of(done, "W-lintel-1"), 1.34);
    assert_close(works_element(done, "W-lintel-2")->height, 0.4);
    assert_contains(works_refusal(STEPPED, "2.2"), "Move them 0.1 m apart");
}

TEST(a_seat_takes_a_sliver_at_the_end_but_does_not_run_off_it)
{
    g_autoptr(works) done = works_make(WALL("0,0 5,0", DOOR("0.18", "1")));
    assert_close(length_of(done, "W-lintel-1"), 1.33);
    const char *message = works_refusal(WALL("0,0 5,0", DOOR("0.11", "1")));
    assert_contains(message, "would run 0.04 m off the end");
    assert_contains(message, "lower its bearing to 0.11 m");
}

TEST(a_seat_that_ends_in_a_corner_is_taken_round_it)
{
    g_autoptr(works) done = works_make(WALL(SQUARE, DOOR("2.8", "1")));
    /* From 2.65 m to the corner, the mitre of 0.1 m, and two beads. */
    assert_close(length_of(done, "W-lintel-1"), 1.35 + 0.1 + 0.1);
    assert_close(seats_of(done), 1.55);
}

TEST(a_seat_may_span_the_start_of_a_ring)
{
    g_autoptr(works) done =
        works_make(WALL("2,0 4,0 4,4 0,4 0,0 2,0", DOOR("0", "0.5") DOOR("15.5", "0.5")));
    ck_assert_uint_eq(works_added(done), 1);
    assert_close(seats_of(done), 1.3);
    assert_close(sp_point_distance(works_element(done, "W-lintel-1")->install_at, (sp_point){2, 0}),
                 0);
}

TEST(nothing_may_lie_over_a_seat)
{
    assert_contains(
        works_refusal(WALL("0,0 5,0", DOOR("2", "1") "<opening at='2 m' width='1 m' from='2.3 m' "
                                                     "to='2.5 m' lintel='false'/>")),
        "into the opening at 2 m");
    assert_contains(works_refusal("<level id='L' z='0'><wall id='W' height='3 m' lintels='true'>"
                                  "<path points='0,0 5,0' thickness='200 mm' to='2.7 m'>" DOOR(
                                      "2", "1") "</path><path points='0,0 5,0' from='2.7 m'/>"
                                                "</wall></level>"),
                    "printed over the empty seat");
}

TEST(two_leaves_share_a_lintel)
{
    g_autoptr(works) done =
        works_make("<level id='L' z='0'><wall id='W' height='3 m' pattern='skins' "
                   "lintels='true'>"
                   "<path points='0,0 5,0' thickness='200 mm' to='2.7 m'>" DOOR(
                       "2", "1") "</path><path points='5,-0.3 0,-0.3' thickness='100 "
                                 "mm'>" DOOR("2", "1") "</path></wall></level>");
    const sp_element *lintel = works_element(done, "W-lintel-1");
    ck_assert_uint_eq(works_added(done), 1);
    assert_close(lintel->lines[0].to, 0.6);
    assert_close(lintel->lines[1].to, 0.9);
    assert_close(
        sp_curve_distance(&lintel->lines[0].curve, sp_curve_at(&lintel->lines[1].curve, 1)), 0.3);
}
