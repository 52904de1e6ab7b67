#include "geometry/transform.h"
#include "support/harness.h"

#define SUITE "transform"

#define assert_at(a, x, y) ck_assert_double_le(sp_point_distance((a), (sp_point){x, y}), 1e-9)

TEST(each_transform_moves_a_point_as_arithmetic_says)
{
    const sp_point point = {3, 2};
    const sp_point about = {1, 1};
    assert_at(sp_transform_point(sp_transform_identity(), point), 3, 2);
    assert_at(sp_transform_point(sp_transform_shift((sp_point){5, -1}), point), 8, 1);
    assert_at(sp_transform_point(sp_transform_turn(about, G_PI / 2), point), 0, 3);
    assert_at(sp_transform_point(sp_transform_scale(about, -1, 3), point), -1, 4);
}

TEST(the_first_transform_is_done_first)
{
    const sp_transform shift = sp_transform_shift((sp_point){2, 0});
    const sp_transform turn = sp_transform_turn((sp_point){0, 0}, G_PI / 2);
    assert_at(sp_transform_point(sp_transform_then(shift, turn), (sp_point){1, 0}), 0, 3);
    assert_at(sp_transform_point(sp_transform_then(turn, shift), (sp_point){1, 0}), 2, 1);
}

TEST(two_mirrors_make_a_turn)
{
    ck_assert(sp_transform_mirrors(sp_transform_scale((sp_point){0, 0}, 1, -1)));
    ck_assert(!sp_transform_mirrors(sp_transform_scale((sp_point){0, 0}, -1, -1)));
}

PROPERTY(the_points_of_a_moved_curve_are_its_points_moved, 20)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    g_autoptr(sp_arena) arena = sp_arena_new();
    const double scale = g_rand_double_range(random, 0.2, 4);
    const sp_transform transform =
        sp_transform_then(sp_transform_scale((sp_point){1, 2}, _i % 2 ? -scale : scale, scale),
                          sp_transform_turn((sp_point){-3, 1}, g_rand_double_range(random, -4, 4)));
    const sp_segment segments[] = {{{0, 0}, {4, 0}, 0}, {{4, 0}, {4, 3}, 2}, {{4, 3}, {0, 0}, -1}};
    const sp_curve curve = {segments, G_N_ELEMENTS(segments), true};
    const sp_curve moved = sp_transform_curve(arena, transform, &curve);
    ck_assert(moved.closed);
    for (int i = 0; i <= 20; i++) {
        const double along = sp_curve_length(&curve) * i / 20;
        const sp_point expected = sp_transform_point(transform, sp_curve_at(&curve, along));
        assert_at(sp_curve_at(&moved, along * scale), expected.x, expected.y);
    }
}
