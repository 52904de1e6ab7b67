#define SUITE "pattern"
#include "toolpath/pattern/fixture.h"

static void assert_refused(wall *w, const char *cause, const char *remedy)
{
    ck_assert(!wall_make(w));
    ck_assert_int_eq(sp_error_status(w->error), SP_BAD_INPUT);
    ck_assert_uint_eq(w->beads->len, 0);
    assert_contains(sp_error_text(w->error), "house.xml:7: W: ");
    assert_contains(sp_error_text(w->error), cause);
    assert_contains(sp_error_text(w->error), remedy);
}

PROPERTY(a_wall_too_thin_for_its_pattern_is_refused, 3)
{
    static const struct {
        sp_pattern pattern;
        double thickness;
        const char *remedy;
    } cases[] = {{SP_PATTERN_SOLID, 0.03, "at least 38 mm"},
                 {SP_PATTERN_SKINS, 0.09, "at least 100 mm"},
                 {SP_PATTERN_FOLDED, 0.19, "at least 200 mm"}};
    g_auto(wall) w = wall_of(cases[_i].pattern, cases[_i].thickness);
    THROUGH(w, false, {0, 0}, {4, 0});
    assert_refused(&w, "too little for the pattern", cases[_i].remedy);
}

TEST(an_arc_tighter_than_half_the_thickness_is_refused)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.3);
    w.line.curve = sp_curve_circle(w.arena, (sp_point){0, 0}, 0.14);
    assert_refused(&w, "radius of 140 mm", "at least 150 mm");
}

TEST(a_side_too_short_for_its_corners_is_refused)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.3);
    THROUGH(w, false, {0, 0}, {4, 0}, {4, 0.2}, {0, 0.2});
    assert_refused(&w, "(4.000, 0.000) is 200 mm long", "at least 300 mm");
}

TEST(a_line_that_doubles_back_is_refused)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.3);
    THROUGH(w, false, {0, 0}, {4, 0}, {1, 0});
    assert_refused(&w, "too short for its corners", "Open the corners");
}

TEST(a_line_that_crosses_itself_is_refused)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SOLID, BEAD);
    THROUGH(w, true, {0, 0}, {4, 4}, {4, 0}, {0, 4});
    assert_refused(&w, "runs into itself near (2.03, 2.00)", "End the line at the face");
}

TEST(a_line_may_end_at_its_own_face_but_not_in_it)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.3);
    THROUGH(w, false, {0, 0}, {4, 0}, {4, 3}, {2, 3}, {2, 0.14});
    assert_refused(&w, "runs into itself", "End the line at the face");
    THROUGH(w, false, {0, 0}, {4, 0}, {4, 3}, {2, 3}, {2, 0.15});
    ck_assert(wall_make(&w));
}

TEST(a_tiny_pitch_is_refused)
{
    g_auto(wall) w = wall_of(SP_PATTERN_TRUSS, 0.3);
    THROUGH(w, false, {0, 0}, {4, 0});
    w.line.pitch = 1e-9;
    assert_refused(&w, "runs into itself", "at least 200 mm");
}

PROPERTY(a_huge_wall_is_refused, 3)
{
    g_auto(wall) w = wall_of(_i == 0 ? SP_PATTERN_SOLID : SP_PATTERN_TRUSS, _i == 0 ? 1e9 : 0.3);
    /* The last is small enough to be laid out, but not to be cut into three bands. */
    THROUGH(w, false, {0, 0}, {_i == 1 ? 1e9 : 3e4, 0});
    OPENINGS(w, {NULL, 1, 1, 1, 2});
    assert_refused(&w, "more than 200000 segments", "Check the units");
}

PROPERTY(an_opening_that_does_not_fit_is_refused, 6)
{
    static const struct {
        sp_opening opening;
        const char *cause, *remedy;
    } cases[] = {
        {{NULL, 6.5, 1, 0, 2}, "to 7.500 m does not lie along the line, which is 7.000", "Measure"},
        {{NULL, 1, 1, 3, 4}, "cuts nothing", "below the wall's top"},
        {{NULL, 4.1, 1, 1, 2}, "jamb at 4.100 m is only 100 mm from", "at least 150 mm"},
        {{NULL, 3.9, 0.2, 1, 2}, "wholly within the corner", "at least 150 mm"},
        {{NULL, 0.03, 1, 1, 2}, "is 30 mm long, too short for a 50 mm bead", "Make it longer"},
        {{NULL, 0, 7, 0, 3}, "nothing of the wall is left", "openings smaller"},
    };
    g_auto(wall) w = wall_of(SP_PATTERN_TRUSS, 0.3);
    THROUGH(w, false, {0, 0}, {4, 0}, {4, 3});
    OPENINGS(w, cases[_i].opening);
    assert_refused(&w, cases[_i].cause, cases[_i].remedy);
}
