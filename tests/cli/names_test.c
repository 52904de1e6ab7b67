/*
 * Names stay text. Each output is written for plain names and for odd ones, and with its text taken
 * out the two must be the same.
 */
#include "cli/runner.h"
#include "render/poppler.h"
#include "sim/fixture.h"

#include <libxml/parser.h>

#define SUITE "output-names"

/* An id has no space, comma, colon or equals sign. The plan's own name may. */
static const struct {
    const char *name, *id;
} NAMES[] = {
    {"Dům 住宅 بيت 🏠", "Stěna墙جدار🧱"},
    {"</script><b>x</b><!-- ]]> &amp; {{data}}", "</script><b>&lt;]]>\"'"},
    {"=SUM(1,2);\"x\"", "@SUM(1;2)+\"x\""},
    {"../../up\\C:\\x %s%n", "../../up\\P%s%%c^J"},
    {"a)\nM30\r\nEND:VEVENT\n  0\nEOF (%", "-1)M30;G28(%"},
};

static const char *site_named(const char *name, const char *id)
{
    g_autofree char *escaped = g_markup_escape_text(name, -1);
    g_autoptr(GString) title = g_string_new(escaped);
    g_string_replace(title, "\n", "&#10;", 0);
    g_string_replace(title, "\r", "&#13;", 0);
    g_autoptr(GString) text = g_string_new(
        "<scenario version='1' start='2027-04-05T07:00' name='$name'><robot id='$R'/><crane "
        "id='$C'/>"
        "<crew id='$M'/><curing lift='1 h' bear='1 h'/><task id='$T' duration='1 h' uses='$M'/>"
        "<level id='$L' z='0'>" AT("$P", 2, 2) ROOM("$W", 0, 4) //
        "<prefab id='$F' height='0.1 m'><path points='1.5,3.2 2.5,3.2'/><install on='$L'/></prefab>"
        "</level></scenario>");
    g_autofree char *stem = g_markup_escape_text(id, -1);
    g_string_replace(text, "$name", title->str, 0);
    g_string_replace(text, "$", stem, 0);
    return scratch_file("site.xml", text->str);
}

static char *replaced(const char *text, const char *pattern, const char *by)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    return g_regex_replace(regex, text, -1, 0, by, 0, NULL);
}

/* All the text of a well-formed document. */
static char *xml_words(const char *text)
{
    xmlDoc *document = xmlReadMemory(text, (int)strlen(text), "output", NULL, XML_PARSE_NONET);
    ck_assert_ptr_nonnull(document);
    xmlChar *content = xmlNodeGetContent(xmlDocGetRootElement(document));
    char *words = g_strdup((const char *)content);
    xmlFree(content);
    xmlFreeDoc(document);
    return words;
}

/* What each format counts as text. In CSV, a cell that starts as a formula does is none. */
static const char *const TEXT[OUTPUT_KINDS] = {
    [OUTPUT_CSV] = "(?<=^|,)(\"[^-=+@](\"\"|[^\"])*\"|[^-=+@\",;\r\n][^\",;\r\n]*)",
    [OUTPUT_TRACE] = "(?<=^|,)(\"[^-=+@](\"\"|[^\"])*\"|[^-=+@\",;\r\n][^\",;\r\n]*)",
    [OUTPUT_XLSX] = "<cols>.*?</cols>|(?<=>)[^<]+",
    [OUTPUT_MSPDI] = "(?<=>)[^<]+",
    [OUTPUT_ICS] = "(?<=:)(\\\\[\\\\;,n]|\\\\\r\n [\\\\;,n]|\r\n |[^\\\\;,\r\n])*(?=\r\n)",
    [OUTPUT_MARLIN] = ";[^\r\n]*",
    [OUTPUT_ISO] = "\\([^()%\r\n]*\\)",
    [OUTPUT_DXF] = "^ *[128]\r?\n.*\n",
    [OUTPUT_HTML] = "[^<]+",
};

static char *structure_of(output_kind kind, const char *site)
{
    const char *path = output_of(kind, site);
    g_autoptr(GString) bytes = output_bytes(path);
    g_autofree char *text =
        kind == OUTPUT_XLSX ? workbook_part(path, "xl/worksheets/*.xml") : g_strdup(bytes->str);
    ck_assert(g_utf8_validate(text, -1, NULL));
    return replaced(text, TEXT[kind], "");
}

PROPERTY(odd_names_change_no_structure, G_N_ELEMENTS(NAMES))
{
    for (output_kind kind = 0; kind < OUTPUT_KINDS; kind++) {
        if (TEXT[kind]) {
            g_autofree char *plain = structure_of(kind, site_named("Plain", "x"));
            g_autofree char *odd = structure_of(kind, site_named(NAMES[_i].name, NAMES[_i].id));
            ck_assert_msg(*plain && g_str_equal(plain, odd), "%s differs", output_name(kind));
        }
    }
}

/* Each format's own escapes, undone. */
static char *words_of(output_kind kind, const char *path)
{
    if (kind == OUTPUT_XLSX) {
        g_autofree char *strings = workbook_part(path, "xl/sharedStrings.xml");
        return xml_words(strings);
    }
    const char *text = file_text(path);
    if (kind == OUTPUT_MSPDI) {
        return xml_words(text);
    }
    if (kind == OUTPUT_CSV || kind == OUTPUT_TRACE) {
        return replaced(text, "\"\"", "\"");
    }
    g_autofree char *unfolded = replaced(text, "\r\n ", "");
    g_autofree char *opened = replaced(unfolded, "\\\\u003[cC]", "<");
    g_autofree char *closed = replaced(opened, "\\\\u003[eE]", ">");
    g_autofree char *joined = replaced(closed, "\\\\u0026", "&");
    return replaced(joined, "\\\\(.)", "\\1");
}

PROPERTY(odd_names_arrive_as_they_were_typed, G_N_ELEMENTS(NAMES))
{
    const char *site = site_named(NAMES[_i].name, NAMES[_i].id);
    g_autofree char *position = g_strconcat(NAMES[_i].id, "P", NULL);
    static const output_kind kinds[] = {OUTPUT_CSV, OUTPUT_TRACE, OUTPUT_XLSX,
                                        OUTPUT_ICS, OUTPUT_MSPDI, OUTPUT_HTML};
    for (size_t k = 0; k < G_N_ELEMENTS(kinds); k++) {
        g_autofree char *words = words_of(kinds[k], output_of(kinds[k], site));
        ck_assert_msg(strstr(words, position), "%s lacks the name", output_name(kinds[k]));
    }
    if (_i == 0) {
        /* Cairo 1.16 leaks 768 bytes of its own for each subset of a CJK font that it embeds. */
        g_setenv("LSAN_OPTIONS", "detect_leaks=0", TRUE);
    }
    /* The order and shapes of other scripts' letters in a PDF depend on the fonts at hand. */
    assert_contains(pdf_text(output_of(OUTPUT_PDF, site), 0), _i > 0 ? position : "Stěna");
    g_free(xml_words(file_text(output_of(OUTPUT_SVG, site))));
    g_auto(outcome) replayed = RUN("simulate", output_of(OUTPUT_PLAN, site));
    assert_contains(replayed.out, NAMES[_i].id);
}

TEST(other_scripts_reach_programs_and_drawings)
{
    const char *site = site_named(NAMES[0].name, NAMES[0].id);
    g_autoptr(GString) programs = output_bytes(output_of(OUTPUT_MARLIN, site));
    assert_contains(programs->str, NAMES[0].id);
    assert_contains(file_text(output_of(OUTPUT_DXF, site)), "Stěna墙جدار");
}
