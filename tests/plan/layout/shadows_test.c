/* Arms that pass over other positions' work. */
#include "plan/layout/fixture.h"

#include <string.h>

#define SUITE "layout-shadows"

#define GROUND(parts) "<level id='L1' z='0'>" parts "</level>"
#define WALL(id, height, points)                                                                   \
    "<wall id='" id "' height='" height "'><path points='" points "'/></wall>"
#define BEHIND(height)                                                                             \
    GROUND("<position id='A' x='0' y='0' prints='far'/><position id='B' x='3' y='0' "              \
           "prints='near'/>" WALL("far", "2 m", "-4,3 4,3")                                        \
               WALL("near", height, "-0.5,1.5 0.5,1.5"))

/* At twice the distance, a wall of 1 m hides 2 m. */
TEST(a_shadow_follows_from_similar_triangles)
{
    g_autoptr(site) laid = site_lay(BEHIND("2 m"));
    ck_assert_uint_eq(laid->layout.shadow_count, 1);
    const sp_shadow shadow = laid->layout.shadows[0];
    ck_assert(shadow.station == 0 && shadow.hidden == 0 && shadow.piece == 1 &&
              shadow.low_layer == 0);
    ck_assert_double_eq_tol(shadow.length, 2, 1e-9);
    ck_assert_double_eq_tol(shadow.top, 2, 1e-9);
    ck_assert_double_eq_tol(shadow.at.y, 1.5, 1e-9);
    ck_assert_double_le(fabs(shadow.at.x), 0.5);
}

/* The first layer's top is at 0.01 m, and the nozzle is 0.5 m long. */
TEST(the_arm_clears_a_wall_as_high_as_the_nozzle_is_long)
{
    g_autoptr(site) low = site_lay(BEHIND("0.51 m"));
    g_autoptr(site) high = site_lay(BEHIND("0.52 m"));
    ck_assert_uint_eq(low->layout.shadow_count, 0);
    ck_assert_uint_eq(high->layout.shadow_count, 1);
}

#define SCREENED(position)                                                                         \
    GROUND(WALL("C", "3 m", "-0.5,1.5 0.5,1.5"))                                                   \
    "<level id='L2' z='1'><deck points='-6,-3 6,-3 6,4 -6,4'/>" position WALL(                     \
        "V", "1 m", "-2,3 2,3") "</level>"

TEST(a_wall_that_rises_from_below_casts_a_shadow)
{
    g_autoptr(site) laid = site_lay(SCREENED("<position id='A' x='0' y='0'/>"));
    ck_assert_uint_eq(laid->layout.shadow_count, 1);
    ck_assert_uint_eq(laid->layout.shadows[0].piece, 0);
    ck_assert_double_eq_tol(laid->layout.shadows[0].top, 2, 1e-9);
}

TEST(a_placed_position_looks_past_a_wall_from_below)
{
    g_autoptr(site) laid = site_lay(SCREENED(""));
    ck_assert_uint_eq(laid->layout.station_count, 2);
    ck_assert_uint_eq(laid->layout.shadow_count, 0);
}

TEST(both_faces_of_a_wall_go_to_one_position)
{
    g_autoptr(site) laid =
        site_lay(GROUND("<position id='A' x='2' y='-2'/><position id='B' x='2' y='2.2'/>" WALL(
            "S", "2 m", "0,0 4,0") WALL("N", "2 m", "0,0.2 4,0.2")));
    ck_assert_uint_eq(laid->layout.station_count, 1);
}

TEST(faces_that_are_listed_apart_are_noted)
{
    g_autoptr(site) laid = site_lay(
        GROUND("<position id='A' x='2' y='-2' prints='S'/><position id='B' x='2' y='2.2' "
               "prints='N'/>" WALL("S", "2 m", "0,0 4,0") WALL("N", "2 m", "0,0.2 4,0.2")));
    assert_contains(site_finding(laid, "faces-apart"), "For about 4.0 m");
}

TEST(two_long_faces_are_cut_side_by_side)
{
    g_autoptr(site) laid =
        site_lay(GROUND(WALL("S", "2 m", "0,0 18,0") WALL("N", "2 m", "18,0.2 0,0.2")));
    ck_assert_uint_eq(laid->layout.joint_count, 2);
    ck_assert_double_eq_tol(laid->layout.joints[0].at.x, laid->layout.joints[1].at.x, 0.2);
    ck_assert_ptr_null(site_finding(laid, "faces-apart"));
}

static bool has_cycle(const sp_layout *layout, sp_arena *arena)
{
    bool *printed = SP_NEW(arena, bool, layout->station_count);
    for (size_t round = 0; round < layout->station_count; round++) {
        bool *held = SP_NEW(arena, bool, layout->station_count);
        for (size_t i = 0; i < layout->shadow_count; i++) {
            held[layout->pieces[layout->shadows[i].piece].job] |=
                !printed[layout->shadows[i].station];
        }
        for (size_t i = 0; i < layout->station_count; i++) {
            printed[i] = !held[i];
        }
    }
    return memchr(printed, false, layout->station_count) != NULL;
}

/* Rooms by repeated halving. Each partition is a wall of its own, and some are two faces. */
static void partition(GRand *random, sp_box room, GString *text)
{
    const sp_point size = sp_point_sub(room.max, room.min);
    if (size.x * size.y < 22) {
        return;
    }
    const bool upright = size.x > size.y;
    const sp_point at =
        sp_point_between(room.min, room.max, g_rand_double_range(random, 0.35, 0.65));
    const int faces = g_rand_int_range(random, 1, 3);
    for (int i = 0; i < faces; i++) {
        const sp_point from = upright ? (sp_point){at.x + 0.15 * i, room.min.y}
                                      : (sp_point){room.min.x, at.y + 0.15 * i};
        const sp_point to =
            upright ? (sp_point){from.x, room.max.y} : (sp_point){room.max.x, from.y};
        g_string_append_printf(
            text, "<wall id='W%zu' height='2.5 m'><path points='%.3f,%.3f %.3f,%.3f'/></wall>",
            text->len, from.x, from.y, to.x, to.y);
    }
    const double past = 0.15 * (faces - 1);
    partition(random,
              (sp_box){room.min, {upright ? at.x : room.max.x, upright ? room.max.y : at.y}}, text);
    partition(random,
              (sp_box){{upright ? at.x + past : room.min.x, upright ? room.min.y : at.y + past},
                       room.max},
              text);
}

static site *random_house(int seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)seed);
    const double width = g_rand_double_range(random, 10, 22);
    const double depth = g_rand_double_range(random, 8, 13);
    g_autoptr(GString) text = g_string_new(NULL);
    partition(random, (sp_box){{0.15, 0.15}, {width - 0.15, depth - 0.15}}, text);
    return site_lay(GROUND("<wall id='O' height='2.5 m' thickness='300 mm' pattern='skins'>"
                           "<path closed='true' points='0,0 %f,0 %f,%f 0,%f'/></wall>%s"),
                    width, width, depth, depth, text->str);
}

/* How far past a straight side the arm's tip lies, square to it; 0 if the arm does not cross it. */
static double past_side(sp_point base, sp_point tip, sp_segment side)
{
    const double ax = tip.x - base.x;
    const double ay = tip.y - base.y;
    const double sx = side.to.x - side.from.x;
    const double sy = side.to.y - side.from.y;
    const double across = ax * sy - ay * sx;
    const double on_arm = ((side.from.x - base.x) * sy - (side.from.y - base.y) * sx) / across;
    const double on_side = ((side.from.x - base.x) * ay - (side.from.y - base.y) * ax) / across;
    return on_arm > 0 && on_arm < 1 && on_side >= 0 && on_side <= 1
               ? (1 - on_arm) * fabs(across) / hypot(sx, sy)
               : 0;
}

static bool is_behind(sp_point base, sp_point tip, const sp_piece *front)
{
    for (size_t i = 0; i < front->stroke_count; i++) {
        for (size_t k = 0; k < front->strokes[i].curve.count; k++) {
            if (past_side(base, tip, front->strokes[i].curve.segments[k]) > 0.05) {
                return true;
            }
        }
    }
    return false;
}

/* From rays to points 2 cm apart. */
static double length_behind(sp_point base, const sp_piece *piece, const sp_piece *front)
{
    double length = 0;
    for (size_t i = 0; i < piece->stroke_count; i++) {
        for (size_t k = 0; k < piece->strokes[i].curve.count; k++) {
            const sp_segment side = piece->strokes[i].curve.segments[k];
            const double whole = sp_point_distance(side.from, side.to);
            const int steps = (int)ceil(whole / 0.02);
            for (int s = 0; s < steps; s++) {
                length +=
                    is_behind(base, sp_point_between(side.from, side.to, (s + 0.5) / steps), front)
                        ? whole / steps
                        : 0;
            }
        }
    }
    return length;
}

static void compare_with_rays(const sp_layout *layout, size_t number, size_t front)
{
    const sp_station *station = &layout->stations[number];
    double cast = 0;
    double listed = 0;
    for (size_t i = station->first_piece; i < station->end_piece; i++) {
        cast = fmax(
            cast, length_behind(station->position.at, &layout->pieces[i], &layout->pieces[front]));
    }
    for (size_t i = 0; i < layout->shadow_count; i++) {
        listed += layout->shadows[i].station == number && layout->shadows[i].piece == front
                      ? layout->shadows[i].length
                      : 0;
    }
    ck_assert_double_eq_tol(listed, cast, 0.06);
}

PROPERTY(a_house_can_be_printed_with_no_arm_through_a_wall, 12)
{
    g_autoptr(site) laid = random_house(_i);
    const sp_layout *layout = &laid->layout;
    ck_assert(!has_cycle(layout, laid->arena));
    for (size_t i = 0; i < layout->station_count; i++) {
        for (size_t k = 0; k < layout->piece_count; k++) {
            if (layout->pieces[k].job != i) {
                compare_with_rays(layout, i, k);
            }
        }
    }
    for (size_t i = 0; i < layout->piece_count; i++) {
        const sp_piece *piece = &layout->pieces[i];
        ck_assert_msg(layout->quantities[piece->element].piece_count == 1 ||
                          piece->path / 250 > 0.5,
                      "a sliver of %g m", piece->path / 250);
    }
}

/* Each hook is nearer to the position from which the other hides its tip. */
#define HOOKS(a, b)                                                                                \
    GROUND("<position id='A' x='-2' y='0' " a "/><position id='B' x='2' y='0' " b                  \
           "/>" WALL("U", "2 m", "-2,3 0.5,3 0.5,-0.5") WALL("V", "2 m", "2,-3 -0.5,-3 -0.5,0.5"))

TEST(given_positions_are_shared_so_that_an_order_exists)
{
    g_autoptr(site) listed = site_lay(HOOKS("prints='U'", "prints='V'"));
    g_autoptr(site) open = site_lay(HOOKS("", ""));
    ck_assert(has_cycle(&listed->layout, listed->arena));
    ck_assert(!has_cycle(&open->layout, open->arena));
}
