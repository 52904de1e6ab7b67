#define SUITE "doubts"
#include "import/scenario/fixture.h"

#include "model/doubts.h"

#define THICK(id, points, more)                                                                    \
    "<wall id='" id "' height='2 m' thickness='300 mm'><path points='" points "'/>" more "</wall>"
#define LONG THICK("A", "0,0 6,0", "")
#define DOOR(top) THICK("A", "0,0 6,0", "<opening at='2 m' width='1 m' " top "/>")
#define RING(id, radius)                                                                           \
    "<wall id='" id "' height='1 m'><circle x='0' y='0' r='" radius "'/></wall>"
#define UNIT(id, points, install)                                                                  \
    "<prefab id='" id "' height='0.5 m' thickness='200 mm'><path points='" points "'/>"            \
    "<install " install "/></prefab>"
#define BESIDE(points) UNIT("F", points, "x='3' y='0'")
#define UPPER(z, parts) SCENARIO(LEVEL(LONG) "\n<level id='M' z='" z "'>" parts "</level>")
#define DAY_SHIFT "<calendar><work/></calendar>"

static const struct {
    const char *text, *code, *words;
} DOUBTFUL[] = {
    {PARTS(LONG "\n" THICK("B", "4,0 9,0", "")), "parts-overlap",
     "site.xml:2: B and A take up the same space near (5.00, 0.00) from z = 0.00"},
    {PARTS(LONG THICK("B", "0,0.2 6,0.2", "")), "parts-overlap", "near (3.00, 0.10)"},
    {PARTS(RING("A", "3") RING("B", "3.02")), "parts-overlap", "B and A"},
    {PARTS(DOOR("to='1.5 m'") THICK("B", "2,0 3,0", "")), "parts-overlap", "from z = 1.50"},
    {UPPER("1.8", THICK("B", "0,0 6,0", "")), "parts-overlap", "Check the z of their levels"},
    {UPPER("0", THICK("B", "0,0 6,0", "")), "parts-overlap", "Check the z of their levels"},
    {PARTS(LONG BESIDE("3,0.1 3,2")), "parts-overlap", "a free part of the deck"},
    {PARTS(LONG BESIDE("0,2 4,2") "<copy id='G' of='F' dy='0.15'/>"), "parts-overlap", "G and F"},
    {UPPER("5", ""), "floating-level", "site.xml:2: M lies 3.00 m above the top of the walls"},
    {PARTS(LONG UNIT("F", "0,2 4,2", "x='30' y='0'")), "floating-prefab", "24.00 m outside"},
    {SITE("<process bead-width='10 mm' layer-height='50 mm'/>"), "unlikely-process", "swapped"},
    {SITE("<process speed='12 m/s'/>"), "unlikely-process", "speed=\"12 m/s\""},
    {SITE(DAY_SHIFT "<task id='T' duration='3 days'/>"), "task-in-days", "72 h of work"},
    {SITE(DAY_SHIFT "<task id='T' duration='1wk'/>"), "task-in-days", "168 h of work"},
};

PROPERTY(what_was_hardly_meant_is_warned_of, G_N_ELEMENTS(DOUBTFUL))
{
    g_autoptr(sp_scenario) site = loaded(DOUBTFUL[_i].text);
    ck_assert_uint_eq(site->finding_count, 1);
    ck_assert_int_eq(site->findings[0].severity, SP_SEVERITY_WARNING);
    ck_assert_str_eq(site->findings[0].code, DOUBTFUL[_i].code);
    assert_contains(site->findings[0].message, DOUBTFUL[_i].words);
    ck_assert(g_str_has_prefix(site->findings[0].message, "site.xml:"));
}

static const char *const SOUND[] = {
    PARTS(LONG THICK("B", "6,0 9,0", "")),
    PARTS(LONG THICK("B", "5.9,0 9,0", "")),
    PARTS(LONG THICK("B", "0,0.3 6,0.3", "")),
    PARTS(LONG THICK("B", "3,-2 3,2", "")),
    PARTS(RING("A", "3") RING("B", "3.05")),
    PARTS(DOOR("") THICK("B", "2,0 3,0", "")),
    PARTS(LONG BESIDE("3,0.15 3,2")),
    UPPER("2", THICK("B", "0,0 6,0", "")),
    UPPER("2.9", THICK("B", "0,0 6,0", "")),
    PARTS(LONG UNIT("F", "0,2 4,2", "x='3' y='2'")),
    SITE("<task id='T' duration='3 d'/>"),
    SITE(DAY_SHIFT "<task id='T' duration='90000 seconds' wait='3 d'/>"),
    SITE("<calendar><work from='22:00' to='6:00'/><work from='07:00' to='05:00'/></calendar>"),
};

PROPERTY(junctions_and_ordinary_details_are_not, G_N_ELEMENTS(SOUND))
{
    g_autoptr(sp_scenario) site = loaded(SOUND[_i]);
    ck_assert_msg(site->finding_count == 0, "%s", site->findings[0].message);
}

PROPERTY(two_prefabs_overlap_where_their_rectangles_do_at_any_bearing, 40)
{
    /* Two units of 4 x 0.2 m, the second shifted along and across the first, far from the origin.
     */
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    const double bearing = g_rand_double_range(random, 0, 2 * G_PI);
    const double along = 0.7 * g_rand_int_range(random, 1, 9);
    const double across = 0.06 * g_rand_int_range(random, -5, 6);
    const sp_point start = {500000, 5600000};
    const sp_point end = sp_point_polar(start, 4, bearing);
    const sp_point shift =
        sp_point_polar(sp_point_polar((sp_point){0, 0}, along, bearing), across, bearing + G_PI_2);
    g_autofree char *text = g_strdup_printf(
        PARTS(UNIT("F", "%.6f,%.6f %.6f,%.6f", "") "<copy id='G' of='F' dx='%.6f' dy='%.6f'/>"),
        start.x, start.y, end.x, end.y, shift.x, shift.y);
    g_autoptr(sp_scenario) site = loaded(text);
    ck_assert_uint_eq(site->finding_count, along < 4 && fabs(across) < 0.2);
}

TEST(a_slip_in_a_repeat_is_not_listed_without_end)
{
    g_autoptr(sp_scenario) site = loaded(PARTS("<repeat count='500' dy='0.1'>" LONG "</repeat>"));
    ck_assert_uint_eq(site->finding_count, SP_MOST_DOUBTS_OF_A_KIND + 1);
    assert_contains(site->findings[SP_MOST_DOUBTS_OF_A_KIND].message, "Only the first 10");
}

TEST(a_check_that_is_cut_short_says_so)
{
    /* A circle of 100 m radius takes over 700 chords. */
    g_autoptr(sp_scenario) site =
        loaded(PARTS("<repeat count='9' dx='210'><repeat count='9' dy='210'>" RING("A", "100")
                         RING("B", "99") "</repeat></repeat>"));
    ck_assert_uint_eq(site->finding_count, 1);
    ck_assert_str_eq(site->findings[0].code, "overlap-unchecked");
}
