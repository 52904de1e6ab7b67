#include "import/drawing/drawing.h"

#include "base/finding.h"
#include "import/drawing/sample.h"

#define SUITE "drawing"

#define DECLARING(code) SECTION("HEADER", "9 $INSUNITS 70 " #code " ")
#define HOUSE(layer)                                                                               \
    "0 LWPOLYLINE 8 " layer " 70 1 10 0 20 0 10 600 20 0 10 600 20 400 10 0 20 400 "

typedef struct reading {
    double length;
    size_t curves;
    char *said; /* the error, or else each finding as "severity code: message" */
} reading;

static void reading_clear(reading *result)
{
    g_free(result->said);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(reading, reading_clear)

/* `layers` are parted by commas. */
static reading read_beads(const char *groups, const char *layers, const char *units)
{
    g_auto(GStrv) names = g_strsplit(layers, ",", -1);
    const sp_drawing_request request = {.path = sample_file(groups),
                                        .origin = {"house.xml", 7},
                                        .layers = (const char *const *)names,
                                        .layer_count = g_strv_length(names),
                                        .units = units};
    g_autoptr(sp_arena) arena = sp_arena_new();
    g_autoptr(GArray) curves = SP_ARRAY_OF(sp_curve);
    g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
    g_autoptr(sp_error) error = NULL;
    const bool read = sample_chain(&request, arena, curves, findings, &error);
    ck_assert_int_eq(sp_error_status(error), read ? SP_OK : SP_BAD_INPUT);
    ck_assert_int_eq(curves->len > 0, read);
    GString *said = g_string_new(sp_error_text(error));
    for (size_t i = 0; i < findings->len; i++) {
        const sp_finding finding = g_array_index(findings, sp_finding, i);
        g_string_append_printf(said, "%s %s: %s\n", sp_severity_name(finding.severity),
                               finding.code, finding.message);
    }
    reading result = {.curves = curves->len, .said = g_string_free(said, FALSE)};
    for (size_t i = 0; i < curves->len; i++) {
        result.length += sp_curve_length(&g_array_index(curves, sp_curve, i));
    }
    return result;
}

TEST(the_only_layer_is_read_in_the_declared_unit)
{
    g_auto(reading) result = read_beads(DECLARING(1) ENTITIES(HOUSE("A") "0 TEXT 8 B "), "", NULL);
    ck_assert_double_eq_tol(result.length, 2000 * 0.0254, 1e-9);
    ck_assert_str_eq(result.said,
                     "note drawing-read: plan.dxf, in the unit \"in\", gives a plan of "
                     "15.2 m by 10.2 m with 1 bead (1 closed), 50.8 m in all.\n");
}

TEST(layers_match_in_any_case_and_are_chained_together)
{
    g_auto(reading) result = read_beads(ENTITIES(LINE("Wände", 0, 0, 4, 0) LINE("wÄnde", 4, 0, 4, 3)
                                                     LINE("B", 4, 3, 0, 0) LINE("C", 0, 0, -9, 0)),
                                        "WA\u0308NDE,b,B", "m");
    ck_assert_uint_eq(result.curves, 1);
    ck_assert_double_eq_tol(result.length, 12, 1e-9);
    ck_assert_ptr_null(strstr(result.said, "drawn twice"));
}

/* The byte EC is an e with a caron in Windows-1250, and an i with a grave in the default page. */
TEST(a_name_in_an_undeclared_code_page_is_explained)
{
    const char *plan = ENTITIES(HOUSE("St\xECny"));
    g_auto(reading) garbled = read_beads(plan, "Stěny", "cm");
    assert_contains(garbled.said, "Did you mean \"Stìny\"?");
    assert_contains(garbled.said, "code page");
    g_auto(reading) other = read_beads(plan, "Příčky", "cm");
    ck_assert_ptr_null(strstr(other.said, "code page"));
}

/* C7 BD CC E5 is the word in GBK. By spelling alone, the layer 0 is nearer to it. */
TEST(a_name_garbled_in_every_letter_is_found)
{
    g_auto(reading) result =
        read_beads(ENTITIES(HOUSE("0") HOUSE("\xC7\xBD\xCC\xE5")), "墙体", "cm");
    assert_contains(result.said, "Did you mean \"Ç½Ìå\"?");
    assert_contains(result.said, "code page");
}

TEST(a_slip_in_another_script_is_not_blamed_on_the_code_page)
{
    g_auto(reading) result = read_beads(ENTITIES(HOUSE("Стены")), "Стена", "cm");
    assert_contains(result.said, "Did you mean \"Стены\"?");
    ck_assert_ptr_null(strstr(result.said, "code page"));
}

TEST(an_unknown_layer_suggests_the_nearest_and_lists_all)
{
    const char *plan = ENTITIES(HOUSE("ground$0$A-WALL") LINE("A-WELL", 0, 0, 250, 0));
    g_auto(reading) unprefixed = read_beads(plan, "a-wall", "cm");
    assert_contains(unprefixed.said,
                    "house.xml:7: the drawing has no curves on a layer \"a-wall\"");
    assert_contains(unprefixed.said, "Did you mean \"ground$0$A-WALL\"?");
    assert_contains(unprefixed.said, "20.00 m  ground$0$A-WALL\n          2.50 m  A-WELL");
    g_auto(reading) misspelt = read_beads(plan, "ground$0$A-WALL,A-WEL1", "cm");
    assert_contains(misspelt.said, "Did you mean \"A-WELL\"?");
    g_auto(reading) unnamed = read_beads(plan, "", "cm");
    assert_contains(unnamed.said, "several layers, and none is chosen");
    assert_contains(unnamed.said, "2.50 m  A-WELL");
}

TEST(a_layer_that_cannot_be_read_is_never_passed_over)
{
    const char *plan = ENTITIES(HOUSE("DOORS") "0 AEC_WALL 8 WALLS ");
    g_auto(reading) unnamed = read_beads(plan, "", "cm");
    assert_contains(unnamed.said, "The layer \"WALLS\" holds 1 AEC_WALL");
    g_auto(reading) named = read_beads(plan, "WALLS", "cm");
    assert_contains(named.said, "It holds 1 AEC_WALL, which cannot be read");
    g_auto(reading) empty = read_beads(ENTITIES("0 3DSOLID 8 A "), "", "m");
    assert_contains(empty.said, "no curves in model space");
    assert_contains(empty.said, "1 3DSOLID");
}

TEST(a_missing_or_absurd_unit_stops_and_suggests_the_likely_one)
{
    g_auto(reading) none = read_beads(DECLARING(0) ENTITIES(HOUSE("A")), "", NULL);
    assert_contains(none.said, "declares no unit, and the plan is 600.0 units long");
    assert_contains(none.said, "The likely unit is \"in\", which makes it 15.2 m long; \"cm\"");
    g_auto(reading) small = read_beads(DECLARING(4) ENTITIES(HOUSE("A")), "", NULL);
    assert_contains(small.said, "declares the unit \"mm\", which makes the plan 0.600 m long");
    g_auto(reading) large = read_beads(DECLARING(6) ENTITIES(LINE("A", 0, 0, 12000, 0)), "", NULL);
    assert_contains(large.said, "The likely unit is \"mm\", which makes it 12.0 m long");
    ck_assert_uint_eq(none.curves + small.curves + large.curves, 0);
}

TEST(a_given_unit_is_obeyed_with_a_warning_if_absurd)
{
    g_auto(reading) result = read_beads(DECLARING(1) ENTITIES(HOUSE("A")), "", "mm");
    ck_assert_double_eq_tol(result.length, 2, 1e-9);
    assert_contains(result.said, "warning drawing-size");
    g_auto(reading) unknown = read_beads(ENTITIES(HOUSE("A")), "", "kg");
    assert_contains(unknown.said, "house.xml:7: \"kg\" is not a unit of length");
}

TEST(a_plan_of_specks_or_beyond_all_maps_is_refused)
{
    g_auto(reading) specks = read_beads(ENTITIES(LINE("A", 0, 0, 12, 0)), "", "mm");
    assert_contains(specks.said, "too short to print");
    assert_contains(specks.said, "The likely unit is \"m\"");
    g_auto(reading) far = read_beads(ENTITIES(LINE("A", 1e12, 0, 1e12, 9)), "", "m");
    assert_contains(far.said, "from the drawing's origin");
}

TEST(what_is_mended_is_told_with_counts_and_lengths)
{
    g_auto(reading) result =
        read_beads(ENTITIES(LINE("A", 0, 0, 4000, 0) LINE("A", 500, 0, 2000, 0)
                                LINE("A", 4000, 3, 4000, 3000) LINE("A", 900, 900, 907, 900)),
                   "", "mm");
    ck_assert_double_eq_tol(result.length, 7, 1e-9);
    assert_contains(result.said, "dropped 1.5 m drawn twice, from 1 segment.");
    assert_contains(result.said, "closed 1 gap of up to 10 mm, 3.0 mm in all.");
    assert_contains(result.said, "dropped 1 speck shorter than 20 mm, 7.0 mm in all.");
}

TEST(what_is_left_out_of_a_chosen_layer_is_named)
{
    g_auto(reading) result = read_beads(
        SECTION("BLOCKS", BLOCK("B", "0 MLINE 8 0 ") BLOCK("X", "70 4 1 site.dwg "))
            SECTION("OBJECTS", "0 SPATIAL_FILTER ") ENTITIES(
                HOUSE("A") "0 INSERT 2 B 8 A 10 0 20 0 70 2 0 INSERT 2 X 8 A 10 0 20 0 0 HATCH 8 A "
                           "0 POLYLINE 8 A 70 64 0 VERTEX 71 1 0 SEQEND 0 REGION 8 OTHER "),
        "A", "cm");
    assert_contains(result.said, "warning drawing-unread: plan.dxf: the layer \"A\" holds 2 MLINE, "
                                 "1 external reference, 1 POLYLINE mesh, which");
    assert_contains(result.said, "on the layer \"A\": 1 HATCH.");
    assert_contains(result.said, "warning drawing-clipped");
    ck_assert_ptr_null(strstr(result.said, "REGION"));
}

TEST(storeys_on_one_layer_are_warned_of)
{
    g_auto(reading) result = read_beads(ENTITIES(HOUSE("A") HOUSE("A") "38 280 "), "", "cm");
    ck_assert_double_eq_tol(result.length, 20, 1e-9);
    assert_contains(result.said, "warning drawing-not-flat: plan.dxf: the curves lie at heights "
                                 "from 0.00 m to 2.80 m");
}
