#include "import/drawing/drawing.h"
#include "import/drawing/sample.h"

#include "base/finding.h"

#define SUITE "dxf-file"

/* One of each entity, 5 + 2 pi + 4 + 4 + 5 + 4 pi long, in the unit that it declares. */
static const char PLAN[] =
    SECTION("HEADER", "9 $INSUNITS 70 6 ") SECTION("TABLES", "0 TABLE 290 1 160 7 310 AB 0 ENDTAB ")
        SECTION("BLOCKS", BLOCK("B", "0 CIRCLE 10 0 20 0 40 1 "))
            ENTITIES("0 LINE 10 0 20 0 11 3 21 4 1001 APP 1040 2.5 "
                     "0 LWPOLYLINE 90 2 10 0 20 9 42 1 10 4 20 9 "
                     "0 POLYLINE 0 VERTEX 10 0 20 -5 0 VERTEX 10 4 20 -5 0 SEQEND "
                     "0 SPLINE 71 1 40 0 40 0 40 1 40 1 10 0 20 -7 10 4 20 -7 "
                     "0 SPLINE 11 9 21 0 11 12 21 4 0 TEXT 1 EOF "
                     "0 INSERT 2 B 10 20 20 0 70 2 44 5 ");
static const double PLAN_LENGTH = 18 + 6 * G_PI;

static void assert_is_the_plan(const char *bytes, size_t size)
{
    g_autoptr(sp_error) error = NULL;
    g_autoptr(sp_drawing) drawing =
        sp_drawing_read(&(sp_drawing_request){.path = sample_save(bytes, size)}, &error);
    ck_assert_msg(drawing, "%s", sp_error_text(error));
    ck_assert_str_eq(drawing->unit.name, "m");
    ck_assert_double_eq_tol(drawing->layers[0].length, PLAN_LENGTH, 1e-9);
}

static void assert_bytes_refused(const char *bytes, size_t size, const char *message)
{
    g_autoptr(sp_error) error = NULL;
    ck_assert_ptr_null((sp_drawing_read(
        &(sp_drawing_request){.path = sample_save(bytes, size), .units = "m"}, &error)));
    ck_assert_int_eq(sp_error_status(error), SP_BAD_INPUT);
    assert_contains(sp_error_text(error), message);
}

PROPERTY(text_and_both_binary_forms_read_alike, SAMPLE_FORMS)
{
    g_autoptr(GString) bytes = sample_bytes(PLAN, _i);
    assert_is_the_plan(bytes->str, bytes->len);
}

TEST(line_ends_marks_and_padding_make_no_difference)
{
    static const char *const ends[] = {"\r\n", "\r", "\r\r\n", " \t\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++) {
        g_autoptr(GString) text = sample_bytes(PLAN, SAMPLE_TEXT);
        g_string_replace(text, "\n", ends[i], 0);
        g_string_append(g_string_prepend(text, "\xEF\xBB\xBF\n"), "\x1A");
        assert_is_the_plan(text->str, text->len);
    }
    g_autoptr(GString) text = sample_bytes(PLAN, SAMPLE_TEXT);
    gsize size = 0;
    g_autofree char *wide = g_convert(text->str, -1, "UTF-16", "UTF-8", NULL, &size, NULL);
    assert_is_the_plan(wide, size);
    assert_is_the_plan(text->str, text->len - 1);
}

PROPERTY(a_file_cut_at_any_byte_is_refused, SAMPLE_FORMS)
{
    g_autoptr(GString) bytes = sample_bytes(PLAN, _i);
    for (size_t size = 0; size + 1 < bytes->len; size++) {
        assert_bytes_refused(bytes->str, size, size < 30 ? "plan.dxf" : "is cut off");
    }
}

static const struct {
    const char *groups, *message;
} DAMAGED[] = {
    {ENTITIES("0 LINE 10 0 20 nan 11 1 21 1 "), "plan.dxf:10: \"nan\" is not a finite number"},
    {ENTITIES("0 LINE 10 1e999 20 0 11 1 21 1 "), "plan.dxf:8: \"1e999\" is not a finite"},
    {ENTITIES("0 LINE 10 0x10 20 0 11 1 21 1 "), "\"0x10\" is not a finite number"},
    {ENTITIES("0 LINE 10 1,5 20 0 11 1 21 1 "), "a decimal point, not a comma"},
    {ENTITIES("0 LINE 10 1e200 20 0 11 1 21 1 "), "plan.dxf:6: the entity has coordinates too"},
    {ENTITIES("0 LINE 10 0 20 0 11 1 "), "plan.dxf:6: the LINE has no group 21"},
    {ENTITIES("0 LINE 10 0 20 0 11 1 21 1 10 5 20 5 11 6 21 6 "), "more than one group 10"},
    {ENTITIES("10 0 20 0 11 1 21 1 "), "the first entity has no type"},
    {ENTITIES("0 LINE ten 0 "), "plan.dxf:7: \"ten\" stands where a group code should"},
    {ENTITIES("0 CIRCLE 10 0 20 0 40 -1 "), "negative radius"},
    {ENTITIES("0 LWPOLYLINE 90 3 10 0 20 0 10 1 20 1 "), "declares 3 points but has 2"},
    {ENTITIES("0 LWPOLYLINE 10 0 10 1 20 1 "), "lacks x or y"},
    {ENTITIES("0 POLYLINE 0 VERTEX 10 0 20 0 "), "does not end in SEQEND"},
    {ENTITIES("0 VERTEX 10 0 20 0 "), "has no POLYLINE"},
    {ENTITIES("0 SPLINE 71 1 40 0 40 1 10 0 20 0 10 1 20 1 "), "knots"},
    {ENTITIES("0 SPLINE 71 1 40 0 40 0 40 1 40 1 10 0 20 0 41 0 10 1 20 1 41 1 "), "weights"},
    {ENTITIES("0 SPLINE 71 99 10 0 20 0 "), "degree"},
    {"0 SECTION 2 ENTITIES 0 EOF ", "\"EOF\" stands where ENDSEC should"},
    {SECTION("BLOCKS", "0 BLOCK 2 A ") "0 EOF ", "\"ENDSEC\" stands where ENDBLK should"},
    {SECTION("BLOCKS", BLOCK("A", LINE("0", 0, 0, 1, 1)) BLOCK("a", "")) "0 EOF ", "defined twice"},
    {ENTITIES("") ENTITIES(""), "follows the EOF mark"},
};

PROPERTY(damage_is_named_with_its_place, G_N_ELEMENTS(DAMAGED))
{
    sample_assert_refused(DAMAGED[_i].groups, DAMAGED[_i].message);
}

TEST(damage_in_a_binary_file_is_named_by_its_byte)
{
    /* The sentinel takes 22 bytes, and the three groups before the number 10, 11 and 7. */
    g_autoptr(GString) bytes = sample_bytes(ENTITIES("0 LINE 10 inf "), SAMPLE_BINARY);
    assert_bytes_refused(bytes->str, bytes->len, "plan.dxf: byte 50: group 10 is not a finite");
}

TEST(other_kinds_of_file_are_recognised)
{
    assert_bytes_refused("AC1032\0\0\0\0", 10, "Save As DXF");
    assert_bytes_refused("%PDF-1.7\n", 9, "not a DXF drawing");
    assert_bytes_refused("", 0, "is empty");
    assert_bytes_refused("0\nSECTION\n2\nA\0\0B\n0\n", 19,
                         "plan.dxf:4: the line holds a zero byte");
}

TEST(a_file_that_cannot_be_read_is_blamed_on_the_line_that_names_it)
{
    g_autoptr(sp_error) error = NULL;
    const sp_origin origin = {"house.xml", 7};
    ck_assert_ptr_null((sp_drawing_read(
        &(sp_drawing_request){.path = scratch_path("gone.dxf"), .origin = origin, .units = "m"},
        &error)));
    ck_assert_ptr_null((sp_drawing_read(
        &(sp_drawing_request){.path = scratch_path("."), .origin = origin, .units = "m"}, &error)));
    assert_contains(sp_error_text(error), "house.xml:7: cannot read the drawing");
    assert_contains(sp_error_text(error), "not a regular file");
}

static const struct {
    const char *version, *page, *spelling, *name;
} NAMES[] = {
    {"AC1018", "ANSI_1252", "trac\xE9", "tracé"},
    {"AC1018", "ansi_1251", "\xD1\xF2\xE5\xED\xE0", "Стена"},
    {"AC1009", "DOS850", "W\x84nde", "Wände"},
    {"AC1015", "ANSI_936", "\xC7\xBD", "墙"}, /* also valid as UTF-8 */
    {"AC1015", "ANSI_936", "墙体", "墙体"},   /* also valid as GBK */
    {"AC1015", "ANSI_949", "벽체", "벽체"},
    {"AC1015", "ANSI_949", "\xBA\xAE\xC3\xBC", "벽체"},
    {"AC1032", "ANSI_936", "墙", "墙"},
    {"AC1015", "ANSI_1252", "Wände", "Wände"},
    {"AC1015", "ANSI_1252", "\\U+015Aciana", "Ściana"},
    {"AC1015", "ANSI_1252", "\\M+5C7BD", "墙"},
    {"AC1015", "ANSI_1252", "A\\U+D800\\U+12", "A\\U+D800\\U+12"},
    {"AC1015", "ANSI_7", "trac\xE9", "tracé"},
};

PROPERTY(layer_names_come_out_in_utf8, G_N_ELEMENTS(NAMES))
{
    g_autofree char *groups = g_strdup_printf(
        SECTION("HEADER", "9 $ACADVER 1 %s 9 $DWGCODEPAGE 3 %s ") ENTITIES(LINE("%s", 0, 0, 1, 0)),
        NAMES[_i].version, NAMES[_i].page, NAMES[_i].spelling);
    g_autoptr(sp_drawing) drawing = sample_read(groups);
    ck_assert_str_eq(drawing->layers[0].name, NAMES[_i].name);
}

/* In UTF-8 this name is valid GBK too, so only the mark tells which it is. */
TEST(a_byte_order_mark_overrules_the_declared_code_page)
{
    static const char *const charsets[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    g_autoptr(GString) text =
        sample_bytes(SECTION("HEADER", "9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_936 ")
                         ENTITIES(LINE("Wände", 0, 0, 1, 0)),
                     SAMPLE_TEXT);
    g_string_prepend(text, "\xEF\xBB\xBF");
    for (size_t i = 0; i < G_N_ELEMENTS(charsets); i++) {
        gsize size = 0;
        g_autofree char *bytes = g_convert(text->str, -1, charsets[i], "UTF-8", NULL, &size, NULL);
        g_autoptr(sp_drawing) drawing = sp_drawing_read(
            &(sp_drawing_request){.path = sample_save(bytes, size), .units = "m"}, NULL);
        ck_assert_ptr_nonnull(drawing);
        ck_assert_str_eq(drawing->layers[0].name, "Wände");
    }
}

static void mutate(GString *bytes, GRand *random)
{
    static const char *const insertions[] = {"e30", "e-300", "e308", "-", "0", "\n", "9999"};
    const int at = g_rand_int_range(random, 0, (int)bytes->len);
    switch (g_rand_int_range(random, 0, 3)) {
    case 0:
        bytes->str[at] = (char)g_rand_int(random);
        break;
    case 1:
        g_string_erase(bytes, at, MIN(g_rand_int(random) % 16, bytes->len - at));
        break;
    default:
        g_string_insert(bytes, at, insertions[g_rand_int(random) % G_N_ELEMENTS(insertions)]);
    }
}

PROPERTY(a_mutated_file_gives_sound_curves_or_an_error_and_nothing_else, 6)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    for (int round = 0; round < 100; round++) {
        g_autoptr(GString) bytes = sample_bytes(PLAN, _i % SAMPLE_FORMS);
        mutate(bytes, random);
        g_autoptr(sp_arena) arena = sp_arena_new();
        g_autoptr(GArray) curves = SP_ARRAY_OF(sp_curve);
        g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
        g_autoptr(sp_error) error = NULL;
        const sp_drawing_request request = {.path = sample_save(bytes->str, bytes->len)};
        const bool read = sample_chain(&request, arena, curves, findings, &error);
        ck_assert_int_eq(sp_error_status(error), read ? SP_OK : SP_BAD_INPUT);
        ck_assert_int_eq(curves->len > 0, read);
        for (size_t i = 0; i < curves->len; i++) {
            ck_assert_double_finite(sp_curve_length(&g_array_index(curves, sp_curve, i)));
        }
    }
}
