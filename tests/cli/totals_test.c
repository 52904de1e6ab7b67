/* All outputs of one plan agree with its JSON, in what they state and in what their rows add up to.
 */
#include "cli/runner.h"
#include "render/poppler.h"
#include "sim/fixture.h"

#include <jansson.h>

#define SUITE "output-totals"

typedef struct totals {
    double finish; /* s since 1970 */
    double printing, bead, volume, lifts;
} totals;

typedef struct tally {
    double sum, greatest, count;
} tally;

typedef double value_reader(const char *text);

static double plain(const char *text)
{
    return g_ascii_strtod(text, NULL);
}

static double clock_time(const char *text)
{
    g_auto(GStrv) parts = g_strsplit(text, ":", 3);
    return 3600 * plain(parts[0]) + 60 * plain(parts[1]) + plain(parts[2]);
}

static double iso_date(const char *text)
{
    g_autoptr(GTimeZone) zone = g_time_zone_new_utc();
    g_autoptr(GDateTime) date = g_date_time_new_from_iso8601(text, zone);
    ck_assert_msg(date, "%s is no date", text);
    return (double)g_date_time_to_unix(date);
}

/* Over the first group of each match. */
static tally tally_of(const char *text, const char *pattern, value_reader *read)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    tally all = {0};
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *group = g_match_info_fetch(match, 1);
        const double value = read(group);
        all = (tally){all.sum + value, fmax(all.greatest, value), all.count + 1};
    }
    return all;
}

/* Each value is rounded to `step`. */
#define assert_adds_up(text, pattern, read, expected, step)                                        \
    do {                                                                                           \
        const tally found = tally_of(text, pattern, read);                                         \
        ck_assert_msg(found.count > 0, "nothing is like %s", pattern);                             \
        ck_assert_double_eq_tol(found.sum, expected, found.count * 0.501 * (step));                \
    } while (0)

static totals totals_of(const char *site)
{
    g_auto(outcome) done = RUN("simulate", site, "--json", "--effort", "1");
    json_auto_t *root = json_loads(done.out, 0, NULL);
    totals t = {0};
    const char *finish = NULL;
    ck_assert_int_eq(json_unpack(root, "{sss{sFsFsFsF}}", "finish", &finish, "totals", "print_s",
                                 &t.printing, "path_m", &t.bead, "volume_m3", &t.volume,
                                 "crane_lifts", &t.lifts),
                     0);
    t.finish = iso_date(finish);
    return t;
}

static void check_csv(const char *site, totals t)
{
    const char *text = file_text(output_of(OUTPUT_CSV, site));
    ck_assert_double_eq_tol(tally_of(text, "^\\d(?:[^,]*,){4}([^,]+)", iso_date).greatest, t.finish,
                            1.01);
    assert_adds_up(text, "^\\d+,print,(?:[^,]*,){4}([^,]+)", clock_time, t.printing, 1);
    ck_assert_double_eq(tally_of(text, "^(\\d+),lift-", plain).count, t.lifts);
}

/* The column with this head, in the sheet of this name. Nothing if there is no such sheet. */
static tally column_of(const char *path, const char *sheet, const char *head)
{
    g_autofree char *book = workbook_part(path, "xl/workbook.xml");
    g_autofree char *listed = g_strdup_printf("name=\"%s\" sheetId=\"(\\d+)\"", sheet);
    const tally number = tally_of(book, listed, plain);
    if (number.count == 0) {
        return number;
    }
    g_autofree char *strings = workbook_part(path, "xl/sharedStrings.xml");
    g_autofree char *own = g_strdup_printf("<t>%s</t>", head);
    assert_contains(strings, own);
    *strstr(strings, own) = '\0';
    g_autofree char *name = g_strdup_printf("xl/worksheets/sheet%.0f.xml", number.sum);
    g_autofree char *cells = workbook_part(path, name);
    g_autofree char *top = g_strdup_printf("<c r=\"([A-Z])1\"[^>]*><v>%.0f</v>",
                                           tally_of(strings, "(</si>)", plain).count);
    g_auto(GStrv) around = g_regex_split_simple(top, cells, 0, 0);
    ck_assert_uint_eq(g_strv_length(around), 3);
    g_autofree char *below = g_strdup_printf("<c r=\"%s\\d+\" s=\"\\d+\"><v>([^<]+)", around[1]);
    return tally_of(cells, below, plain);
}

static void check_workbook(const char *site, totals t)
{
    const char *path = output_of(OUTPUT_XLSX, site);
    static const char *const timed[] = {"Summary", "Activities"};
    for (size_t i = 0; i < G_N_ELEMENTS(timed); i++) {
        /* 1970 begins on Excel's day 25569. */
        ck_assert_double_eq_tol((column_of(path, timed[i], "End").greatest - 25569) * 86400,
                                t.finish, 1.01);
        ck_assert_double_eq_tol(column_of(path, timed[i], "Printing").sum * 86400, t.printing,
                                0.01);
    }
    static const char *const filled[] = {"Summary", "Parts", "Layers", "Quantities", "Levels"};
    for (size_t i = 0; i < G_N_ELEMENTS(filled); i++) {
        ck_assert_double_eq_tol(column_of(path, filled[i], "Volume (m³)").sum, t.volume, 1e-5);
        if (i < 3) {
            ck_assert_double_eq_tol(column_of(path, filled[i], "Bead (m)").sum, t.bead, 0.01);
        }
    }
    ck_assert_double_eq(column_of(path, "Summary", "Lifts").sum, t.lifts);
    ck_assert_double_eq(column_of(path, "Lifts", "Lift").count, t.lifts);
}

static void check_project(const char *site, totals t)
{
    const char *text = file_text(output_of(OUTPUT_MSPDI, site));
    ck_assert_double_eq_tol(tally_of(text, "<Finish>([^<]+)", iso_date).greatest, t.finish, 31);
    ck_assert_double_eq(tally_of(text, "<Name>C1 (lifts) ", plain).count, t.lifts);
    assert_adds_up(text, "Concrete ([\\d.]+) m³", plain, t.volume, 0.01);
    assert_adds_up(text, "bead (\\d+) m", plain, t.bead, 1);
    assert_adds_up(text, "printing ([\\d.]+) h", plain, t.printing / 3600, 0.1);
}

static void check_calendar(const char *site, totals t)
{
    g_autoptr(GString) text = output_bytes(output_of(OUTPUT_ICS, site));
    g_string_replace(text, "\r\n ", "", 0);
    ck_assert_double_eq_tol(tally_of(text->str, "^DTEND:(\\w+)", iso_date).greatest, t.finish,
                            1.01);
    ck_assert_double_eq(tally_of(text->str, "\\d  C1 (lifts) ", plain).count, t.lifts);
}

/* The drawing has no totals, but it has a point for each program. */
static void check_programs_and_drawing(const char *site, totals t)
{
    g_autoptr(GString) text = output_bytes(output_of(OUTPUT_MARLIN, site));
    ck_assert_double_eq_tol(tally_of(text->str, "^G[123] [^;\n]*E([\\d.]+)", plain).sum * 1e-9,
                            t.volume, t.volume * 1e-4);
    assert_adds_up(text->str, "Planned: .* ([\\d.]+) m,", plain, t.bead, 0.002);
    /* A program's time includes its waits, as a print's duration does. */
    const tally prints = tally_of(file_text(scratch_path(output_name(OUTPUT_CSV))),
                                  "^\\d+,print,(?:[^,]*,){3}([^,]+)", clock_time);
    assert_adds_up(text->str, "Planned: .* ([\\d.]+) s without", plain, prints.sum,
                   1 + prints.count);
    ck_assert_double_eq(
        tally_of(file_text(output_of(OUTPUT_DXF, site)), "^(AcDbPoint)", plain).count,
        tally_of(text->str, "@PROGRAM (\\d+)", plain).count);
}

static char *finish_in_words(totals t, const char *format)
{
    g_autoptr(GDateTime) date = g_date_time_new_from_unix_utc((gint64)t.finish);
    return g_date_time_format(date, format);
}

static void check_player(const char *site, totals t)
{
    const char *text = file_text(output_of(OUTPUT_HTML, site));
    g_autofree char *finish = finish_in_words(t, "[\"Finish\",\"%a %-d %b %Y %H:%M\"");
    assert_contains(text, finish);
    assert_adds_up(text, "\\[\"Printing\",\"([\\d.]+) h", plain, t.printing / 3600, 0.1);
    assert_adds_up(text, "\\[\"Concrete\",\"([\\d.]+) m³", plain, t.volume, 0.01);
    assert_adds_up(text, "\\[\"Bead\",\"([\\d.]+) km", plain, t.bead / 1000, 0.01);
    assert_adds_up(text, "\\[\"Crane lifts\",\"(\\d+)", plain, t.lifts, 0.1);
}

static void check_book(const char *site, totals t)
{
    const char *path = scratch_path("summary.pdf");
    g_auto(outcome) done = RUN("render", site, "--sheets", "summary", "--effort", "1", "-o", path);
    const char *text = pdf_text(path, 1);
    g_autofree char *finish = finish_in_words(t, "Finish %a %H:%M %-d %b %Y");
    assert_contains(text, finish);
    assert_adds_up(text, "([\\d.]+) h of printing", plain, t.printing / 3600, 0.1);
    assert_adds_up(text, "of bead ([\\d.]+) m³", plain, t.volume, t.volume < 10 ? 0.01 : 0.1);
    assert_adds_up(text, "([\\d.]+) km of bead", plain, t.bead / 1000, 0.1);
    assert_adds_up(text, "with a prefab (\\d+)", plain, t.lifts, 0.1);
}

static void check_all(const char *site, totals t)
{
    check_csv(site, t);
    check_workbook(site, t);
    check_project(site, t);
    check_calendar(site, t);
    check_programs_and_drawing(site, t);
    check_player(site, t);
    check_book(site, t);
}

/* Ten layers of 16 m at 200 mm/s, 50 by 10 mm, after an hour of setup; then 30 min of cleaning. */
TEST(all_give_the_totals_of_one_room)
{
    check_all(site_file(ONE_ROOM), (totals){iso_date("2027-04-05T08:43:20"), 800, 160, 0.08, 0});
}

PROPERTY(all_agree_on_random_sites, 8)
{
    g_autofree char *body = random_site(_i);
    const char *site = site_file(body);
    check_all(site, totals_of(site));
}
