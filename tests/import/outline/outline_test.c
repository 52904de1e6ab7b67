#include "geometry/rail.h"
#include "geometry/transform.h"
#include "import/outline/outline.h"
#include "support/harness.h"

#define SUITE "outline"

static const double BEAD = 0.05;

typedef struct tally {
    size_t lines, beads, closed;
    double line_length, bead_length, area, left;
} tally;

static sp_curve rectangle(sp_arena *arena, double left, double bottom, double right, double top)
{
    const sp_point corners[] = {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
    return sp_curve_from_points(arena, corners, G_N_ELEMENTS(corners), true);
}

/* Also checks that no shape leaves the region. */
static tally fill(const sp_region *region, sp_pattern pattern)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    g_autoptr(GArray) shapes = SP_ARRAY_OF(sp_outline_shape);
    tally sum = {.left = sp_outline_fill(region, BEAD, pattern, arena, shapes)};
    for (size_t i = 0; i < shapes->len; i++) {
        const sp_outline_shape *shape = &g_array_index(shapes, sp_outline_shape, i);
        const double length = sp_curve_length(&shape->curve);
        const bool line = shape->thickness > 0;
        *(line ? &sum.lines : &sum.beads) += 1;
        *(line ? &sum.line_length : &sum.bead_length) += length;
        sum.closed += shape->curve.closed;
        sum.area += length * (line ? shape->thickness : BEAD);
        for (size_t k = 0; k < shape->curve.count; k++) {
            ck_assert_double_gt(
                sp_region_depth(region, sp_segment_at(shape->curve.segments[k], 0.5)), BEAD / 5);
        }
    }
    return sum;
}

static tally fill_union(const sp_curve *outlines, size_t count)
{
    g_autoptr(sp_region) region = sp_region_union(outlines, count);
    return fill(region, SP_PATTERN_SOLID);
}

TEST(a_room_with_a_partition_is_a_ring_and_a_line_between_its_faces)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve loops[] = {rectangle(arena, 0, 0, 8, 5), rectangle(arena, 0.3, 0.3, 4, 4.7),
                              rectangle(arena, 4.1, 0.3, 7.7, 4.7)};
    g_autoptr(sp_region) region = sp_region_even_odd(loops, G_N_ELEMENTS(loops));
    g_autoptr(GArray) shapes = SP_ARRAY_OF(sp_outline_shape);
    ck_assert_double_eq(sp_outline_fill(region, BEAD, SP_PATTERN_TRUSS, arena, shapes), 0);
    ck_assert_uint_eq(shapes->len, 2);
    const sp_outline_shape *partition = &g_array_index(shapes, sp_outline_shape, 0);
    const sp_outline_shape *ring = partition + 1;
    ck_assert_double_eq_tol(sp_curve_length(&partition->curve), 4.4, 1e-9);
    ck_assert_double_eq_tol(partition->thickness, 0.1, 1e-9);
    ck_assert_int_eq(partition->pattern, SP_PATTERN_SOLID); /* too thin for a web */
    ck_assert(ring->curve.closed);
    ck_assert_uint_eq(ring->curve.count, 4);
    ck_assert_double_eq_tol(sp_curve_length(&ring->curve), 2 * (7.7 + 4.7), 1e-9);
    ck_assert_int_eq(ring->pattern, SP_PATTERN_TRUSS);
}

TEST(a_crossing_keeps_the_longer_wall_whole)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve walls[] = {rectangle(arena, -3, -0.1, 3, 0.1),
                              rectangle(arena, -0.1, -2, 0.1, 2)};
    const tally sum = fill_union(walls, 2);
    ck_assert_uint_eq(sum.lines, 3);
    ck_assert_uint_eq(sum.beads, 0);
    ck_assert_double_eq_tol(sum.line_length, 6 + 2 * 1.9, 1e-9);
}

TEST(the_thicker_wall_takes_a_corner)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve walls[] = {rectangle(arena, 0, 0, 4, 0.4), rectangle(arena, 0, 0, 0.2, 3)};
    const tally sum = fill_union(walls, 2);
    ck_assert_uint_eq(sum.lines, 2);
    ck_assert_double_eq_tol(sum.line_length, 4 + 2.6, 1e-9);
    ck_assert_double_eq_tol(sum.area, 4 * 0.4 + 2.6 * 0.2, 1e-9);
}

TEST(a_corner_square_or_not_is_one_line)
{
    for (int degrees = 5; degrees <= 115; degrees += 10) {
        g_autoptr(sp_arena) arena = sp_arena_new();
        const sp_point points[] = {
            {-4, 0}, {0, 0}, sp_point_polar((sp_point){0, 0}, 3, degrees * G_PI / 180)};
        const sp_curve centre = sp_curve_from_points(arena, points, 3, false);
        const sp_curve outline = sp_rail_loop(arena, &centre, 0.15, 0);
        const tally sum = fill_union(&outline, 1);
        ck_assert_msg(sum.lines == 1 && sum.beads == 0, "%d degrees: %zu lines, %zu beads", degrees,
                      sum.lines, sum.beads);
        ck_assert_double_eq_tol(sum.line_length, 7, 1e-4);
    }
}

TEST(a_round_wall_is_one_ring_though_its_faces_have_different_chords)
{
    for (int radius = 1; radius <= 16; radius *= 2) {
        g_autoptr(sp_arena) arena = sp_arena_new();
        const sp_curve faces[] = {sp_curve_circle(arena, (sp_point){0, 0}, radius + 0.15),
                                  sp_curve_circle(arena, (sp_point){0, 0}, radius - 0.15)};
        g_autoptr(sp_region) region = sp_region_even_odd(faces, 2);
        const tally sum = fill(region, SP_PATTERN_TRUSS);
        ck_assert_msg(sum.lines == 1 && sum.closed == 1 && sum.beads == 0, "%d m: %zu lines",
                      radius, sum.lines);
        ck_assert_double_eq_tol(sum.line_length, 2 * G_PI * radius, 0.01);
        ck_assert_double_eq_tol(sum.area / sum.line_length, 0.3, 0.001);
    }
}

TEST(a_bend_between_straight_walls_is_one_line)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_segment segments[] = {
        {{0, 0}, {5, 0}, 0}, {{5, 0}, {7, 2}, G_PI / 2}, {{7, 2}, {7, 3}, 0}};
    const sp_curve outline = sp_rail_loop(arena, &(sp_curve){segments, 3, false}, 0.125, 0);
    const tally sum = fill_union(&outline, 1);
    ck_assert_uint_eq(sum.lines, 1);
    ck_assert_uint_eq(sum.beads, 0);
    ck_assert_double_eq_tol(sum.line_length, 6 + G_PI, 0.01);
}

TEST(a_block_gets_loops_all_through_or_one_skin)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_curve block = rectangle(arena, 0, 0, 3, 1.25);
    g_autoptr(sp_region) region = sp_region_union(&block, 1);
    const tally solid = fill(region, SP_PATTERN_SOLID);
    ck_assert_uint_eq(solid.beads, 12 + 1); /* 25 beads across */
    ck_assert_double_eq_tol(solid.area, 3 * 1.25, 1e-4);
    const tally skins = fill(region, SP_PATTERN_SKINS);
    ck_assert_uint_eq(skins.beads, 1);
    ck_assert_double_eq_tol(skins.bead_length, 2 * (2.95 + 1.2), 1e-4);
}

TEST(a_wedge_gets_beads_and_a_film_is_reported)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_point corners[] = {{0, 0}, {6, 0}, {6, 0.6}, {0, 0.2}};
    const sp_curve outlines[] = {sp_curve_from_points(arena, corners, 4, true),
                                 rectangle(arena, 0, 2, 5, 2.02)};
    const tally sum = fill_union(outlines, 2);
    ck_assert_uint_eq(sum.lines, 0);
    ck_assert_double_eq_tol(sum.area, 6 * 0.4, 0.07);
    ck_assert_double_eq_tol(sum.left, 5 * 0.02, 1e-3);
}

TEST(random_walls_at_any_bearing_are_filled_once)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < 60; round++) {
        g_autoptr(sp_arena) arena = sp_arena_new();
        const sp_transform turn =
            sp_transform_turn((sp_point){40, -30}, g_rand_double_range(random, 0, G_PI));
        sp_curve walls[12];
        for (size_t i = 0; i < G_N_ELEMENTS(walls); i++) {
            const double x = g_rand_int_range(random, 0, 6);
            const double y = g_rand_int_range(random, 0, 6);
            const double half = 0.05 * g_rand_int_range(random, 1, 5);
            const double length = g_rand_int_range(random, 1, 6) + half;
            const sp_curve wall = rectangle(arena, x - half, y - half, x + (i % 2 ? half : length),
                                            y + (i % 2 ? length : half));
            walls[i] = sp_transform_curve(arena, turn, &wall);
        }
        g_autoptr(sp_region) region = sp_region_union(walls, G_N_ELEMENTS(walls));
        const tally sum = fill(region, SP_PATTERN_SOLID);
        const double area = sp_region_area(region);
        ck_assert_msg(fabs(sum.area - area) < 0.01 * area, "round %d: %g of %g", round, sum.area,
                      area);
        ck_assert_msg(sum.bead_length * BEAD < 0.05 * area, "round %d", round);
    }
}
