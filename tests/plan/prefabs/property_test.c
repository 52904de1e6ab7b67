/* Random houses go before the judge. */
#define SUITE "prefabs-property"
#include "plan/prefabs/fixture.h"

#include "geometry/transform.h"
#include "plan/prefabs/resolve.h"

#include <string.h>

static double between(GRand *rand, double low, double high)
{
    return round(g_rand_double_range(rand, low, high) * 100) / 100;
}

/* A row of rooms with a slanting end, doors wide and narrow, and a floor. It is turned as a whole.
 */
static void add_storey(GString *text, GRand *rand, double length, double depth, int rooms)
{
    const double slant = g_rand_boolean(rand) ? between(rand, 0, 0.6) : 0;
    g_string_append_printf(
        text,
        "<group id='storey'><wall id='W' height='2.6 m' thickness='300 mm' pattern='skins' "
        "lintels='true'><path points='0,0 %g,0 %g,%g 0,%g 0,0'/>"
        "<opening at='%g m' width='%g m' to='2.1 m'/>"
        "<opening at='%g m' width='1 m' from='1 m' to='2.2 m'/></wall>",
        length, length + slant, depth, depth, between(rand, 0.2, 1), between(rand, 0.9, 2),
        length + between(rand, 0.3, 2));
    for (int i = 1; i < rooms; i++) {
        const double x = length * i / rooms;
        g_string_append_printf(text,
                               "<wall id='I%d' height='2.6 m' thickness='240 mm' lintels='true' "
                               "pattern='skins'><path points='%g,0.15 %g,%g'/>"
                               "<opening at='%g m' width='%g m' to='2.1 m'/></wall>",
                               i, x, x, depth - 0.15, between(rand, 0.15, 1.5),
                               between(rand, 0.8, 1.8));
    }
    g_string_append_printf(text,
                           "<floor id='F' points='0,0 %g,0 %g,%g 0,%g' max-mass='%g t'/>"
                           "<prefab id='ring' height='0.3 m' nest='true'><circle x='0' y='0' "
                           "r='%g'/><install x='1' y='1'/></prefab></group>",
                           length, length + slant, depth, depth, between(rand, 1.5, 4),
                           between(rand, 0.1, 0.5));
}

static char *random_house(int seed, bool upstairs)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed((guint32)seed);
    const int rooms = g_rand_int_range(rand, 1, 4);
    const double length = rooms * between(rand, 4, 5.2);
    const double depth = between(rand, 4.5, 9);
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "<process prefab-gap='%g m'/><robot id='R' margin='%g m'/>",
                           between(rand, 0.03, 0.15), between(rand, 0, 0.1));
    g_string_append(text, "<no-go points='-9,-4 -4,-4 -4,-2 -9,-2'/><level id='L' z='0'>");
    add_storey(text, rand, length, depth, rooms);
    g_string_append(text, "</level>");
    if (upstairs) {
        g_string_append(text,
                        "<level id='U' z='2.9'><void points='0.3,0.3 1.3,0.3 1.3,1.5 0.3,1.5'/>"
                        "<copy id='up' of='storey'/></level>");
    } else {
        g_string_append_printf(text,
                               "<level id='T' z='0' on='ground'><copy id='far' of='storey' "
                               "turn='%g deg' dx='28'/></level>",
                               between(rand, -90, 90));
    }
    return g_string_free(text, FALSE);
}

PROPERTY(any_house_on_the_ground_is_resolved, 6)
{
    g_autofree char *text = random_house(_i, false);
    g_autoptr(works) done = works_make("%s", text);
    ck_assert_uint_gt(works_added(done), 0);
}

PROPERTY(an_upper_floor_is_resolved_or_refused_for_want_of_room, 6)
{
    g_autofree char *text = random_house(100 + _i, true);
    g_autoptr(works) done = works_try(text);
    if (!done->made) {
        assert_contains(sp_error_text(done->error), "has no room on U");
    }
}

PROPERTY(resolving_repeats_and_leaves_nothing_to_resolve, 2)
{
    g_autofree char *text = random_house(200 + _i, false);
    g_autoptr(works) done = works_make("%s", text);
    g_autoptr(sp_scenario) again = sp_prefabs_resolve(done->asked, NULL);
    g_autoptr(sp_scenario) twice = sp_prefabs_resolve(done->made, NULL);
    ck_assert_ptr_eq(twice, done->made);
    for (size_t i = 0; i < again->element_count; i++) {
        if (again->elements[i].line_count > 0) {
            ck_assert(sp_point_distance(sp_curve_start(&again->elements[i].lines[0].curve),
                                        sp_curve_start(&twice->elements[i].lines[0].curve)) == 0);
        }
    }
}

/* No jamb may lie within a corner of the four-sided wall below. */
static double off_corners(double jamb, double size)
{
    const double second = 4 + hypot(size - 2, 3);
    const double corners[] = {4, second, second + hypot(size + 1, 1.1)};
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
        jamb += fabs(jamb - corners[i]) < 0.06 ? 0.12 : 0;
    }
    return jamb;
}

PROPERTY(lintels_make_good_what_their_seats_take, 16)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(300 + (guint32)_i);
    const double size = between(rand, 2, 3);
    g_autofree char *shape =
        _i % 2 ? g_strdup_printf("<circle x='0' y='0' r='%g'/>", size)
               : g_strdup_printf("<path points='0,0 4,0 %g,3 1,4.1 0,0'/>", 2 + size);
    g_autoptr(GString) openings = g_string_new(NULL);
    double at = between(rand, 0.15, 0.5);
    while (at < 11) {
        const double width = off_corners(at + between(rand, 0.5, 1.5), size) - at;
        g_string_append_printf(openings, "<opening at='%g m' width='%g m' to='2 m'/>", at, width);
        at = off_corners(at + width + between(rand, 0.15, 0.9), size);
    }

    g_autoptr(works) done = works_make("<level id='L' z='0'><wall id='W' height='2.4 m' "
                                       "thickness='50 mm' lintels='true' bearing='0.2 m'>%s%s"
                                       "</wall></level>",
                                       shape, openings->str);
    const sp_centre_line *asked = done->asked->elements[0].lines;
    const sp_centre_line *made = done->made->elements[0].lines;
    double unfilled = 0;
    for (size_t i = 0; i < made->opening_count; i++) {
        unfilled += made->openings[i].from == 2 ? made->openings[i].width : 0;
    }
    for (size_t i = 1; i < done->made->element_count; i++) {
        unfilled -= sp_curve_length(&done->made->elements[i].lines[0].curve);
    }
    ck_assert_double_eq_tol(unfilled, 0, 1e-4);
    const double length = sp_curve_length(&asked->curve);
    for (size_t i = 0; i < 2 * asked->opening_count; i++) {
        const sp_opening *door = &asked->openings[i / 2];
        const double end = fmod(door->at + (i % 2 ? door->width + 0.199 : length - 0.199), length);
        size_t seats = 0;
        for (size_t k = 0; k < made->opening_count; k++) {
            const sp_opening *seat = &made->openings[k];
            seats += seat->from == 2 && seat->at <= end && end <= seat->at + seat->width;
        }
        ck_assert_uint_eq(seats, 1);
    }
}

PROPERTY(a_stepped_and_turned_outline_is_tiled, 8)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(400 + (guint32)_i);
    const sp_transform turn = sp_transform_turn((sp_point){0, 0}, between(rand, 0, 6.28));
    g_autoptr(GString) points = g_string_new("0,0");
    double x = 0;
    for (int step = g_rand_int_range(rand, 2, 5); step >= 0; step--) {
        const double y = step == 0 ? 0 : 2 + (step % 2) * 2 + between(rand, 0, 1.4);
        for (int side = 0; side < (step == 0 ? 1 : 2); side++) {
            x += side * between(rand, 1, 3);
            const sp_point corner = sp_transform_point(turn, (sp_point){x, y});
            g_string_append_printf(points, " %.6f,%.6f", corner.x, corner.y);
        }
    }
    g_autoptr(works) done = works_make(
        "<level id='L' z='0'><wall id='W' height='2.4 m' thickness='240 mm' pattern='skins'>"
        "<path points='%s' closed='true'/></wall><floor id='F' points='%s'/></level>",
        points->str, points->str);
    ck_assert(!works_finding(done, "units-trimmed") && !works_finding(done, "floor-infill"));
}
