#include "geometry/region/region.h"
#include "support/harness.h"

#define SUITE "region"

static sp_curve rectangle(sp_arena *arena, double left, double bottom, double right, double top)
{
    const sp_point corners[] = {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
    return sp_curve_from_points(arena, corners, G_N_ELEMENTS(corners), true);
}

TEST(four_strips_make_a_frame_with_a_hole)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve strips[] = {rectangle(arena, 0, 0, 10, 2), rectangle(arena, 0, 8, 10, 10),
                               rectangle(arena, 0, 0, 2, 10), rectangle(arena, 8, 0, 10, 10)};
    g_autoptr(sp_region) frame = sp_region_union(strips, G_N_ELEMENTS(strips));
    size_t count = 0;
    const sp_curve *edges = sp_region_edges(frame, arena, &count);
    ck_assert_uint_eq(count, 2);
    ck_assert_double_eq_tol(sp_curve_length(&edges[0]), 40, 1e-9);
    ck_assert_double_eq_tol(sp_curve_length(&edges[1]), 24, 1e-9);
    ck_assert_double_eq_tol(sp_region_depth(frame, (sp_point){5, 0.5}), 0.5, 1e-9);
    ck_assert_double_eq_tol(sp_region_depth(frame, (sp_point){5, 5}), -3, 1e-9);
    ck_assert_double_eq_tol(sp_region_depth(frame, (sp_point){310, 410}), -500, 1e-9);
}

TEST(an_outline_that_crosses_itself_encloses_both_loops)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_point corners[] = {{0, 0}, {8, 8}, {8, 0}, {0, 8}};
    const sp_curve bow = sp_curve_from_points(arena, corners, G_N_ELEMENTS(corners), true);
    g_autoptr(sp_region) region = sp_region_union(&bow, 1);
    ck_assert_double_eq_tol(sp_region_depth(region, (sp_point){1, 4}), 1, 1e-9);
    ck_assert_double_eq_tol(sp_region_depth(region, (sp_point){7, 4}), 1, 1e-9);
    ck_assert_double_eq_tol(sp_region_depth(region, (sp_point){4, 2}), -sqrt(2), 1e-9);
}

PROPERTY(the_depth_in_a_disc_is_the_radius_less_the_distance, 10)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(sp_arena) arena = sp_arena_new();
    const double radius = g_rand_double_range(random, 0.5, 30);
    const sp_curve circle = sp_curve_circle(arena, (sp_point){0, 0}, radius);
    g_autoptr(sp_region) disc = sp_region_union(&circle, 1);
    for (int i = 0; i < 20; i++) {
        const double x = g_rand_double_range(random, -radius, radius);
        const double y = g_rand_double_range(random, -radius, radius);
        ck_assert_double_eq_tol(sp_region_depth(disc, (sp_point){x, y}), radius - hypot(x, y),
                                SP_CHORD_TOLERANCE + 1e-9);
    }
}

TEST(points_in_a_line_have_an_empty_hull)
{
    const sp_point points[] = {{0, 0}, {1, 1}, {5, 5}};
    g_autoptr(sp_region) hull = sp_region_hull(points, G_N_ELEMENTS(points));
    ck_assert(sp_region_is_empty(hull));
    ck_assert(sp_region_depth(hull, points[1]) < 0);
}

/* A right triangle's hypotenuse is a diameter of its least circle. */
TEST(inner_points_count_for_neither_hull_nor_circle)
{
    const sp_point points[] = {{1, 1}, {0, 0}, {8, 0}, {2, 3}, {0, 6}, {4, 0}};
    g_autoptr(GArray) kept = SP_ARRAY_OF(sp_point);
    g_array_append_vals(kept, points, G_N_ELEMENTS(points));
    sp_points_keep_hull(kept);
    ck_assert_uint_eq(kept->len, 3);
    ck_assert_double_eq_tol(sp_points_enclosing_radius(points, G_N_ELEMENTS(points)), 5, 1e-9);
}

TEST(loops_within_loops_are_holes_and_islands_in_turn)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve loops[] = {rectangle(arena, 2, 2, 8, 8), rectangle(arena, 4, 4, 6, 6),
                              rectangle(arena, 0, 0, 10, 10)};
    g_autoptr(sp_region) region = sp_region_even_odd(loops, G_N_ELEMENTS(loops));
    ck_assert_double_eq_tol(sp_region_area(region), 100 - 36 + 4, 1e-9);
    g_autoptr(GPtrArray) parts = sp_region_parts(region);
    ck_assert_uint_eq(parts->len, 2);
    g_autoptr(sp_region) shrunk = sp_region_offset(region, -0.5);
    ck_assert_double_eq_tol(sp_region_area(shrunk), 81 - 49 + 1, 1e-9);
    size_t count = 0;
    const sp_curve *edges = sp_region_edges(region, arena, &count);
    for (size_t i = 0; i < count; i++) {
        const sp_point ahead = sp_segment_direction(edges[i].segments[0], 0);
        const sp_point right = sp_point_add(sp_segment_at(edges[i].segments[0], 0.5),
                                            (sp_point){ahead.y / 4, -ahead.x / 4});
        ck_assert_double_eq_tol(sp_region_depth(region, right), 0.25, 1e-9);
    }
}

TEST(regions_that_overlap_and_touch_share_only_their_area)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve square = rectangle(arena, 0, 0, 4, 4);
    const sp_curve others[] = {rectangle(arena, 3, 0, 6, 1), rectangle(arena, 4, 2, 6, 3)};
    g_autoptr(sp_region) a = sp_region_union(&square, 1);
    g_autoptr(sp_region) b = sp_region_union(others, 2);
    g_autoptr(sp_region) both = sp_region_within(a, b);
    g_autoptr(sp_region) either = sp_region_with(a, b);
    ck_assert_double_eq_tol(sp_region_area(both), 1, 1e-9);
    ck_assert_double_eq_tol(sp_region_area(either), 16 + 2 + 2, 1e-9);
}

TEST(the_common_part_of_regions_that_only_touch_is_empty)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve square = rectangle(arena, 0, 0, 4, 4);
    const sp_curve others[] = {rectangle(arena, 4, 0, 6, 1), rectangle(arena, 4, 4, 6, 5)};
    g_autoptr(sp_region) a = sp_region_union(&square, 1);
    g_autoptr(sp_region) b = sp_region_union(others, 2);
    g_autoptr(sp_region) both = sp_region_within(a, b);
    ck_assert(sp_region_is_empty(both));
}
