/* The index, the router and triangles, against brute force. */
#include "geometry/index.h"
#include "geometry/router.h"
#include "geometry/triangle.h"
#include "support/harness.h"

#define SUITE "geometry-router"

static sp_point anywhere(GRand *random)
{
    const double x = g_rand_double_range(random, -10, 10);
    return (sp_point){x, g_rand_double_range(random, -10, 10)};
}

static sp_segment any_line(GRand *random, double longest)
{
    const sp_point from = anywhere(random);
    const double length = g_rand_double_range(random, 0.1, longest);
    return sp_segment_line(from, sp_point_polar(from, length, g_rand_double_range(random, 0, 7)));
}

static double least_gap(const sp_segment *walls, size_t count, sp_segment way)
{
    double gap = INFINITY;
    for (size_t i = 0; i < count; i++) {
        gap = fmin(gap, sp_segment_gap(walls[i], way));
    }
    return gap;
}

PROPERTY(the_index_finds_what_a_full_search_finds, 20)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    sp_segment walls[60];
    for (size_t i = 0; i < G_N_ELEMENTS(walls); i++) {
        walls[i] = any_line(random, 3);
    }
    g_autoptr(sp_index) index = sp_index_new(walls, G_N_ELEMENTS(walls));
    for (int i = 0; i < 100; i++) {
        const sp_segment way = any_line(random, 6);
        const double distance = g_rand_double_range(random, 0.01, 1);
        ck_assert(sp_index_blocks(index, way, distance) ==
                  (least_gap(walls, G_N_ELEMENTS(walls), way) < distance));
        const double gap =
            least_gap(walls, G_N_ELEMENTS(walls), sp_segment_line(way.from, way.from));
        const size_t nearest = sp_index_nearest(index, way.from, distance);
        ck_assert((nearest != SP_NONE) == (gap < distance));
        ck_assert(nearest == SP_NONE ||
                  sp_segment_distance(walls[nearest], way.from) <= gap + 1e-9);
    }
}

/* Pulling any corner in as far as the walls allow must not shorten the way by much. */
PROPERTY(a_way_keeps_its_clearance_and_is_taut, 40)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    sp_segment walls[14];
    sp_curve curves[G_N_ELEMENTS(walls)];
    for (size_t i = 0; i < G_N_ELEMENTS(walls); i++) {
        walls[i] = any_line(random, 8);
        curves[i] = (sp_curve){&walls[i], 1, false};
    }
    const sp_point from = {-20, 0};
    const sp_point to = {20, 1};
    g_autoptr(sp_router) router = sp_router_new(curves, G_N_ELEMENTS(curves), 0.5, from, INFINITY);
    g_autoptr(GArray) way = SP_ARRAY_OF(sp_point);
    g_array_append_val(way, from);
    ck_assert(sp_router_find(router, from, to, way));
    const sp_point *points = (void *)way->data;
    ck_assert_double_lt(sp_point_distance(points[way->len - 1], to), 1e-9);
    for (size_t i = 1; i < way->len; i++) {
        ck_assert_double_ge(
            least_gap(walls, G_N_ELEMENTS(walls), sp_segment_line(points[i - 1], points[i])),
            0.5 - 1e-5);
        ck_assert(i + 1 == way->len || least_gap(walls, G_N_ELEMENTS(walls),
                                                 sp_segment_line(points[i], points[i])) < 0.52);
    }
}

TEST(there_is_no_way_out_of_a_ring)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_point centre = {0, 0};
    const sp_curve ring = sp_curve_circle(arena, centre, 3);
    g_autoptr(sp_router) router = sp_router_new(&ring, 1, 0.5, centre, INFINITY);
    g_autoptr(GArray) way = SP_ARRAY_OF(sp_point);
    ck_assert(!sp_router_find(router, centre, (sp_point){9, 0}, way));
    ck_assert_uint_eq(way->len, 0);
}

TEST(triangles_are_filled)
{
    const sp_triangle large = {{{0, 0}, {10, 0}, {0, 10}}};
    const sp_triangle within = {{{2, 2}, {3, 2}, {2, 3}}};
    const sp_triangle beside = {{{-2, 1}, {-3, 0}, {-3, 2}}};
    ck_assert_double_eq(sp_triangle_distance(&large, (sp_point){3, 3}), 0);
    ck_assert_double_eq_tol(sp_triangle_distance(&large, (sp_point){6, 6}), sqrt(2), 1e-9);
    ck_assert(sp_triangle_is_near(&large, &within, 0.1) &&
              sp_triangle_is_near(&within, &large, 0.1));
    ck_assert(sp_triangle_is_near(&large, &beside, 2.01) &&
              !sp_triangle_is_near(&large, &beside, 1.99));
}
