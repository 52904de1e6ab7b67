#include "import/scenario/fixture.h"

#define SUITE "lean"

/* The tangent of this angle is 0.1, so a 50 mm bead gets a course for every 10 layers. */
#define TENTH "5.7105931375 deg"

TEST(a_circle_becomes_a_cone_of_courses)
{
    g_autoptr(sp_scenario) s = loaded(
        PARTS("<wall id='W' height='1 m' lean='" TENTH "'><circle x='0' y='0' r='3'/></wall>"));
    ck_assert_uint_eq(s->elements[0].bead_count, 10);
    for (size_t i = 0; i < 10; i++) {
        const sp_bead *course = &s->elements[0].beads[i];
        assert_near(course->from, 0.1 * (double)i);
        assert_near(course->to, 0.1 * (double)(i + 1));
        assert_near(sp_curve_length(&course->curve), 2 * G_PI * (3 - 0.01 * ((double)i + 0.5)));
    }
}

TEST(a_mirrored_wall_leans_the_other_way)
{
    g_autoptr(sp_scenario) s = loaded(PARTS("<mirror y='5'><wall id='W' height='1 m'><path "
                                            "points='0,0 4,0' lean='" TENTH "'/></wall></mirror>"));
    assert_at(sp_curve_start(&s->elements[0].beads[9].curve), 0, 0.095);
    assert_at(sp_curve_start(&s->elements[1].beads[9].curve), 0, 9.905);
}

TEST(an_opening_keeps_its_angle_and_its_heights)
{
    g_autoptr(sp_scenario) s =
        loaded(PARTS("<wall id='W' height='1 m' thickness='200 mm' lean='-" TENTH "'>"
                     "<circle x='0' y='0' r='3'/>"
                     "<opening at='3 m' width='1.5 m' from='0.25 m' to='0.4 m'/></wall>"));
    const sp_centre_line *lines = s->elements[0].lines;
    for (size_t i = 0; i < 10; i++) {
        ck_assert_uint_eq(lines[i].opening_count, i == 2 || i == 3);
    }
    assert_near(lines[2].openings[0].from, 0.25);
    assert_near(lines[2].openings[0].to, 0.3);
    assert_near(lines[3].openings[0].at, 3.035);
    assert_near(lines[3].openings[0].width, 3.035 / 2);
}

/* The arcs meet at an angle of under 0.1 deg, whose mitre is 0.1 mm long at the top. */
TEST(a_slight_kink_adds_no_side)
{
    g_autoptr(sp_scenario) s =
        loaded(PARTS("<wall id='W' height='1 m' thickness='200 mm' lean='-" TENTH "'>"
                     "<path points='0,0 turn 90 deg 2,2 turn 90 deg -0.002,4'/></wall>"));
    ck_assert_uint_eq(s->elements[0].lines[9].curve.count, 2);
}

static const struct {
    const char *text, *words;
} REFUSED[] = {
    {SCENARIO("<process layer-height='30 mm'/>" LEVEL(
         "<wall id='W' height='1 m' lean='45 deg'><path points='0,0 4,0'/></wall>")),
     "sets each layer 30"},
    {PARTS("<wall id='W' height='2 m' lean='45 deg'><circle x='0' y='0' r='1'/></wall>"),
     "closes a bend"},
    {PARTS("<wall id='W' height='2 m' lean='45 deg'><path points='0,0 2,0 2,2 0,2 0,0'/></wall>"),
     "closes a bend"},
    {PARTS("<wall id='W' height='2 m' lean='2 deg' thickness='200 mm' lintels='true'>"
           "<path points='0,0 4,0'/><opening at='1 m' width='1 m' to='1 m'/></wall>"),
     "is to make a lintel"},
};

PROPERTY(a_lean_that_cannot_be_printed_is_refused, G_N_ELEMENTS(REFUSED))
{
    assert_refused(REFUSED[_i].text, NULL, REFUSED[_i].words);
}
