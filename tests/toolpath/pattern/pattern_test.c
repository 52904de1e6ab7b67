#define SUITE "pattern"
#include "toolpath/pattern/fixture.h"

#define assert_near(a, b) ck_assert_double_eq_tol((a), (b), 1e-6)

static double length_of(const wall *w, size_t bead)
{
    return sp_curve_length(&bead_of(w, bead)->curve);
}

static void assert_box(const wall *w, size_t bead, sp_box wanted)
{
    const sp_box box = sp_curve_box(&bead_of(w, bead)->curve);
    assert_near(box.min.x, wanted.min.x);
    assert_near(box.min.y, wanted.min.y);
    assert_near(box.max.x, wanted.max.x);
    assert_near(box.max.y, wanted.max.y);
}

static void assert_heights(const wall *w, size_t bead, double from, double to)
{
    assert_near(bead_of(w, bead)->from, from);
    assert_near(bead_of(w, bead)->to, to);
}

static void assert_made(wall *w, size_t beads)
{
    const bool made = wall_make(w);
    ck_assert_msg(made, "%s", made ? "" : sp_error_text(w->error));
    ck_assert_uint_eq(w->beads->len, beads);
}

TEST(a_thin_solid_wall_is_one_bead_whose_faces_end_with_the_line)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SOLID, 0.06);
    THROUGH(w, false, {0, 0}, {4, 0}, {4, 3});
    assert_made(&w, 1);
    assert_box(&w, 0, (sp_box){{0.025, 0}, {4, 2.975}});
    assert_heights(&w, 0, 0, 3);
    ck_assert(!bead_of(&w, 0)->inner && !bead_of(&w, 0)->curve.closed);
}

TEST(a_solid_wall_is_loops_within_loops_that_fill_it)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SOLID, 0.25);
    THROUGH(w, false, {0, 0}, {2, 0});
    assert_made(&w, 3);
    assert_box(&w, 0, (sp_box){{0.025, -0.1}, {1.975, 0.1}});
    assert_box(&w, 1, (sp_box){{0.075, -0.05}, {1.925, 0.05}});
    assert_box(&w, 2, (sp_box){{0.125, 0}, {1.875, 0}});
    ck_assert(!bead_of(&w, 0)->inner && bead_of(&w, 1)->inner && bead_of(&w, 2)->inner);
}

TEST(a_solid_ring_shares_its_thickness_evenly)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SOLID, 0.16);
    w.line.curve = sp_curve_circle(w.arena, (sp_point){1, 2}, 1);
    assert_made(&w, 3);
    for (size_t i = 0; i < 3; i++) {
        assert_near(length_of(&w, i), 2 * G_PI * (0.945 + 0.055 * (double)i));
        ck_assert_uint_eq(bead_of(&w, i)->curve.count, 2);
        ck_assert(bead_of(&w, i)->inner == (i == 1));
    }
}

TEST(the_skins_of_a_room_are_two_mitred_loops)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.3);
    THROUGH(w, true, {0, 0}, {5, 0}, {5, 4}, {0, 4});
    assert_made(&w, 2);
    assert_near(length_of(&w, 0), 2 * (4.75 + 3.75));
    assert_near(length_of(&w, 1), 2 * (5.25 + 4.25));
    ck_assert_uint_eq(bead_of(&w, 1)->curve.count, 4);
}

TEST(the_skins_of_an_arc_are_arcs_and_end_square)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.3);
    w.line.curve = (sp_curve){&(sp_segment){{1, 0}, {-1, 0}, G_PI}, 1, false};
    assert_made(&w, 1);
    ck_assert_uint_eq(bead_of(&w, 0)->curve.count, 4);
    assert_box(&w, 0, (sp_box){{-sqrt(1.265), 0.025}, {sqrt(1.265), 1.125}});
}

TEST(a_line_meets_an_arc_where_their_offsets_cross)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.25);
    w.line.curve =
        (sp_curve){(sp_segment[]){{{-1, 0}, {1, 0}, 0}, {{1, 0}, {-1, 0}, G_PI}}, 2, true};
    assert_made(&w, 2);
    /* The part of a circle of radius 0.9 that lies above y = 0.1. */
    assert_near(length_of(&w, 0), 2 * sqrt(0.81 - 0.01) + 2 * 0.9 * acos(0.1 / 0.9));
}

TEST(the_spike_of_a_sharp_corner_is_cut_off)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.25);
    THROUGH(w, false, {-4, -0.4}, {0, 0}, {-4, 0.4});
    assert_made(&w, 1);
    /* A full mitre would reach x = 1.005. */
    const double half = atan(0.1);
    assert_near(sp_curve_box(&bead_of(&w, 0)->curve).max.x,
                0.1 * sin(half) + 0.1 * sqrt(3) * cos(half));
}

TEST(a_truss_touches_both_skins_at_its_pitch)
{
    g_auto(wall) w = wall_of(SP_PATTERN_TRUSS, 0.3);
    THROUGH(w, false, {0, 0}, {4, 0});
    w.line.pitch = 0.4;
    assert_made(&w, 2);
    assert_box(&w, 1, (sp_box){{0.075, -0.075}, {3.925, 0.075}});
    /* Each 0.2 m along is 0.15 m across, so 0.25 m of web. */
    assert_near(length_of(&w, 1), 3.85 * 1.25);
    ck_assert(bead_of(&w, 1)->inner);
}

TEST(a_folded_web_runs_along_a_skin_for_half_its_way)
{
    g_auto(wall) w = wall_of(SP_PATTERN_FOLDED, 0.3);
    THROUGH(w, false, {0, 0}, {4, 0});
    w.line.pitch = 0.8;
    assert_made(&w, 2);
    assert_near(length_of(&w, 1), 10 * (0.2 + 0.25) - 2 * 0.075);
}

TEST(the_web_of_a_room_is_a_loop_through_the_inside_of_each_corner)
{
    g_auto(wall) w = wall_of(SP_PATTERN_TRUSS, 0.3);
    THROUGH(w, true, {0, 0}, {4.15, 0}, {4.15, 2.15}, {0, 2.15});
    w.line.pitch = 0.4;
    assert_made(&w, 3);
    ck_assert(bead_of(&w, 2)->curve.closed);
    assert_near(length_of(&w, 2), 2 * (4 + 2) * 1.25);
    assert_near(sp_curve_distance(&bead_of(&w, 2)->curve, (sp_point){4.075, 2.075}), 0);
}

TEST(a_web_wraps_round_the_inner_skin_of_a_tight_ring)
{
    g_auto(wall) w = wall_of(SP_PATTERN_TRUSS, 0.35);
    w.line.curve = sp_curve_circle(w.arena, (sp_point){0, 0}, 0.3);
    w.line.pitch = 5;
    assert_made(&w, 3);
    /* Two tangents from radius 0.4 to radius 0.2, and the 240 degrees between them. */
    assert_near(length_of(&w, 2), 2 * sqrt(0.16 - 0.04) + 0.2 * 4 * G_PI / 3);
}

TEST(a_window_makes_two_piers_between_two_whole_bands)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.3);
    THROUGH(w, false, {0, 0}, {5, 0});
    OPENINGS(w, {NULL, 1, 1.5, 0.9, 2.1});
    assert_made(&w, 4);
    assert_heights(&w, 0, 0, 0.9);
    assert_heights(&w, 1, 0.9, 2.1);
    assert_box(&w, 1, (sp_box){{0.025, -0.125}, {0.975, 0.125}});
    assert_box(&w, 2, (sp_box){{2.525, -0.125}, {4.975, 0.125}});
    assert_heights(&w, 3, 2.1, 3);
}

TEST(a_stretch_that_no_window_touches_is_one_bead_to_the_top)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.3);
    THROUGH(w, false, {0, 0}, {6, 0});
    OPENINGS(w, {NULL, 1, 1, 0, 3}, {NULL, 3, 1, 0.5, 1}, {NULL, 3, 1, 2, 9});
    assert_made(&w, 1 + 1 + 2 + 1 + 2);
    assert_heights(&w, 0, 0, 3);
    assert_heights(&w, 6, 2, 3);
}

TEST(an_opening_may_span_the_corner_at_the_start_of_a_ring)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SOLID, BEAD);
    THROUGH(w, true, {0, 0}, {4, 0}, {4, 4}, {0, 4});
    OPENINGS(w, {NULL, 15, 3, 0, 3});
    assert_made(&w, 1);
    assert_near(length_of(&w, 0), 13 - BEAD);
    assert_near(sp_curve_start(&bead_of(&w, 0)->curve).x, 2.025);
    assert_near(sp_curve_end(&bead_of(&w, 0)->curve).y, 1.025);
}

TEST(a_ring_with_a_door_is_one_loop_through_its_start)
{
    g_auto(wall) w = wall_of(SP_PATTERN_SKINS, 0.3);
    THROUGH(w, true, {0, 0}, {4, 0}, {4, 4}, {0, 4});
    OPENINGS(w, {NULL, 5, 1, 0, 3});
    assert_made(&w, 1);
    assert_near(length_of(&w, 0), 2 * (15 - BEAD) + 2 * 0.25);
}

TEST(openings_flush_with_a_corner_leave_a_square_post)
{
    g_auto(wall) w = wall_of(SP_PATTERN_TRUSS, 0.3);
    THROUGH(w, false, {0, 0}, {2, 0}, {2, 2});
    OPENINGS(w, {NULL, 0, 1.85, 0, 3}, {NULL, 2.15, 1.85, 0, 3});
    assert_made(&w, 1);
    assert_box(&w, 0, (sp_box){{1.875, -0.125}, {2.125, 0.125}});
    assert_near(length_of(&w, 0), 1);
}

TEST(a_narrow_pier_loses_its_web_and_then_its_loop)
{
    g_auto(wall) w = wall_of(SP_PATTERN_TRUSS, 0.3);
    THROUGH(w, false, {0, 0}, {2.23, 0});
    OPENINGS(w, {NULL, 0.15, 2, 0, 3});
    assert_made(&w, 2);
    assert_near(length_of(&w, 0), 2 * (0.1 + 0.25));
    assert_box(&w, 1, (sp_box){{2.19, -0.125}, {2.19, 0.125}});
}
