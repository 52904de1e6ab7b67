/* The bound on the number of positions, against arithmetic and brute force. */
#include "plan/layout/fixture.h"

#define SUITE "layout-count"

#define GROUND(parts) "<level id='L1' z='0'>" parts "</level>"

enum {
    POSTS = 9
};

static void assert_proven(const site *laid, size_t count)
{
    ck_assert_uint_eq(laid->layout.counts[0].used, count);
    ck_assert_uint_eq(laid->layout.counts[0].at_least, count);
}

/* From 1 m away the arm covers 2 sqrt(5.6^2 - 1) = 11.02 m. */
PROPERTY(a_straight_wall_takes_its_length_over_the_chord, 6)
{
    const double lengths[] = {22, 22.1, 33, 33.2, 43.9, 11.03};
    g_autoptr(site) laid =
        site_lay(GROUND("<wall id='W' height='1 m'><path points='0,0 %f,0'/></wall>"), lengths[_i]);
    assert_proven(laid, (size_t)ceil(lengths[_i] / (2 * sqrt(5.6 * 5.6 - 1))));
}

/* A reach covers at most 2 asin(5.6 / r) of a ring, from where its chord is a diameter. */
PROPERTY(a_ring_takes_a_turn_over_the_widest_arc, 4)
{
    const double radius = (_i % 2 ? 1.03 : 0.99) * 5.6 / sin(G_PI / (_i < 2 ? 3 : 4));
    g_autoptr(site) laid =
        site_lay(GROUND("<wall id='W' height='0.1 m'><circle x='3' y='1' r='%f'/></wall>"), radius);
    assert_proven(laid, (size_t)ceil(G_PI / asin(5.6 / radius)));
}

/* The radius of the least circle round three points. */
static double enclosing(sp_point a, sp_point b, sp_point c)
{
    const double x = hypot(a.x - b.x, a.y - b.y);
    const double y = hypot(b.x - c.x, b.y - c.y);
    const double z = hypot(c.x - a.x, c.y - a.y);
    const double longest = fmax(x, fmax(y, z));
    if (2 * longest * longest >= x * x + y * y + z * z - 1e-9) {
        return longest / 2;
    }
    return x * y * z / sqrt((x + y + z) * (y + z - x) * (z + x - y) * (x + y - z));
}

/* By Helly's theorem, a circle holds a set if it can hold every three of it. */
static bool fits(const sp_point *points, unsigned set, double reach)
{
    bool all = true;
    for (unsigned i = 0; i < POSTS * POSTS * POSTS; i++) {
        const unsigned a = i % POSTS;
        const unsigned b = i / POSTS % POSTS;
        const unsigned c = i / POSTS / POSTS;
        if (a <= b && b <= c && (set >> a & set >> b & set >> c & 1)) {
            all &= enclosing(points[a], points[b], points[c]) <= reach;
        }
    }
    return all;
}

/* Over all ways to part the points. */
static size_t fewest_circles(const sp_point *points, double reach)
{
    size_t fewest[1 << POSTS] = {0};
    for (unsigned set = 1; set < 1 << POSTS; set++) {
        fewest[set] = fits(points, set, reach) ? 1 : POSTS;
        for (unsigned part = (set - 1) & set; part > 0; part = (part - 1) & set) {
            fewest[set] = MIN(fewest[set], fewest[part] + fewest[set ^ part]);
        }
    }
    return fewest[(1 << POSTS) - 1];
}

/* Posts 0.1 m thick, and a robot that is slim enough to stand almost anywhere. */
PROPERTY(scattered_posts_take_as_many_as_brute_force_finds, 25)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) walls = g_string_new(NULL);
    sp_point points[POSTS];
    for (int i = 0; i < POSTS; i++) {
        points[i] =
            (sp_point){g_rand_double_range(random, 0, 24), g_rand_double_range(random, 0, 20)};
        g_string_append_printf(
            walls, "<wall id='W%d' height='0.1 m'><circle x='%f' y='%f' r='0.05'/></wall>", i,
            points[i].x, points[i].y);
    }
    g_autoptr(site) laid =
        site_lay("<robot id='R' min-reach='0 m' width='0.1 m'/>" GROUND("%s"), walls->str);
    const sp_position_count count = laid->layout.counts[0];
    ck_assert_uint_eq(count.at_least, count.used);
    ck_assert_uint_ge(count.used, fewest_circles(points, 5.55));
    ck_assert_uint_le(count.used, fewest_circles(points, 5.54));
}

/* The given position covers the wall up to 3 + sqrt(5.6^2 - 4) = 8.23 m, which leaves 22.8 m. */
TEST(the_bound_does_not_take_given_positions_for_granted)
{
    g_autoptr(site) laid =
        site_lay("<level id='L1' z='0' more-positions='true'><position id='A' x='3' y='2'/>"
                 "<wall id='W' height='1 m'><path points='0,0 31,0'/></wall></level>");
    ck_assert_uint_eq(laid->layout.counts[0].used, 4);
    ck_assert_uint_eq(laid->layout.counts[0].at_least, 3);
}

TEST(given_positions_may_be_more_than_are_needed)
{
    g_autoptr(site) laid =
        site_lay(GROUND("<position id='A' x='1' y='4'/><position id='B' x='7' y='4'/><position "
                        "id='C' x='13' y='4'/>"
                        "<wall id='W' height='1 m'><path points='0,0 14,0'/></wall>"));
    ck_assert_uint_eq(laid->layout.counts[0].used, 3);
    ck_assert_uint_eq(laid->layout.counts[0].at_least, 2);
}
