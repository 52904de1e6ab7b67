#include "render/player/seating.h"
#include "sim/fixture.h"

#define SUITE "player"

/* The prefabs follow a room of 4 by 4 m, 0.5 m high, so the first is element 1. */
static sp_seating seating_in_room(const char *openings, const char *prefabs)
{
    g_autoptr(sp_schedule) s = simulated(
        "<level id='L1' z='2'><wall id='W' height='0.5 m' thickness='200 mm' pattern='skins'>"
        "<path closed='true' points='0,0 4,0 4,4 0,4'/>%s</wall>%s</level>",
        openings, prefabs);
    return sp_seating_of(s->plan, 1);
}

TEST(a_lintel_is_turned_along_its_wall_and_lowered_onto_its_seat)
{
    /* The east wall is cut down to 0.3 m from y = 1 to y = 3. */
    const sp_seating seating =
        seating_in_room("<opening at='5 m' width='2 m' from='0.3 m' to='0.5 m'/>",
                        "<prefab id='F' height='0.2 m' thickness='200 mm' pattern='skins'>"
                        "<path points='1,1 2.2,2.6'/><install x='4' y='2'/></prefab>");
    ck_assert_double_eq_tol(seating.length, 2, 0.01);
    ck_assert_double_eq_tol(seating.width, 0.2, 0.01);
    ck_assert_double_eq_tol(sp_point_distance(seating.middle, (sp_point){1.6, 1.8}), 0, 0.01);
    ck_assert_double_eq_tol(cos(seating.heading), 0, 1e-6);
    ck_assert_double_eq_tol(seating.z, 2.3, 1e-6);
    ck_assert_double_eq(seating.roll, 0);
}

#define PLANK(id, y, install_x)                                                                    \
    "<prefab id='" id "' height='0.6 m' thickness='160 mm' pattern='skins'><path points='0," #y    \
    " 4," #y "'/><install x='" #install_x "' y='2'/></prefab>"

TEST(thin_prefabs_lie_flat_only_where_that_makes_a_floor)
{
    const sp_seating floor = seating_in_room("", PLANK("A", 5, 1) PLANK("B", 5.5, 1.61));
    ck_assert_double_eq_tol(floor.roll, G_PI_2, 1e-9);
    ck_assert_double_eq_tol(cos(floor.heading), 0, 1e-6);
    ck_assert_double_eq_tol(floor.z, 2.5, 1e-6);
    ck_assert_double_eq(seating_in_room("", PLANK("A", 5, 1) PLANK("B", 5.5, 3)).roll, 0);
}
