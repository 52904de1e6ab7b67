/* Random houses go before the judge. */
#define SUITE "prefabs-property"
#include "plan/prefabs/fixture.h"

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

PROPERTY(any_house_on_the_ground_is_resolved, 12)
{
    g_autofree char *text = random_house(_i, false);
    g_autoptr(works) done = works_make("%s", text);
    ck_assert_uint_gt(works_added(done), 0);
}

PROPERTY(an_upper_floor_is_resolved_or_refused_for_want_of_room, 12)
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
