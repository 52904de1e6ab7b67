#include "render/poppler.h"

#include "geometry/point.h"
#include "support/harness.h"

static const double MARGIN = 20; /* points */

/* Poppler's boxes hold the font's whole ascent and descent, so close lines may touch. */
static const double SLACK = 0.3;

static const char *run(const char *const *command)
{
    g_autofree char *output = NULL;
    g_autofree char *complaints = NULL;
    int status = -1;
    ck_assert_msg(g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                               &output, &complaints, &status, NULL),
                  "%s is missing: install poppler-utils", command[0]);
    ck_assert_str_eq(complaints, "");
    ck_assert_int_eq(status, 0);
    return g_intern_string(output);
}

const char *pdf_text(const char *path, unsigned page)
{
    g_autofree char *number = g_strdup_printf("%u", page);
    g_autoptr(GRegex) space = g_regex_new("\\s+", 0, 0, NULL);
    const char *raw =
        run((const char *[]){"pdftotext", "-raw", "-f", number, "-l", number, path, "-", NULL});
    g_autofree char *text = g_regex_replace_literal(space, raw, -1, 0, " ", 0, NULL);
    return g_intern_string(text);
}

const char *pdf_info(const char *path)
{
    return run((const char *[]){"pdfinfo", path, NULL});
}

unsigned pdf_pages(const char *path)
{
    const char *line = strstr(pdf_info(path), "\nPages:");
    ck_assert_ptr_nonnull(line);
    return (unsigned)g_ascii_strtoull(line + strlen("\nPages:"), NULL, 10);
}

unsigned pdf_page_with(const char *path, const char *part)
{
    const unsigned pages = pdf_pages(path);
    for (unsigned page = 1; page <= pages; page++) {
        const char *text = pdf_text(path, page);
        if (strstr(text, part) && !g_str_has_prefix(text, "Contents ")) {
            return page;
        }
    }
    ck_abort_msg("no page holds \"%s\"", part);
    return 0;
}

static double attribute(const char *line, const char *name)
{
    return g_ascii_strtod(strstr(line, name) + strlen(name) + strlen("=\""), NULL);
}

static sp_box word_box(const char *line)
{
    const sp_box box = {{attribute(line, "xMin"), attribute(line, "yMin")},
                        {attribute(line, "xMax"), attribute(line, "yMax")}};
    return sp_box_grown(box, -SLACK);
}

void assert_pdf_is_tidy(const char *path)
{
    g_auto(GStrv) lines =
        g_strsplit(run((const char *[]){"pdftotext", "-bbox", path, "-", NULL}), "\n", 0);
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(sp_box));
    unsigned page = 0;
    sp_box printable = {0};
    for (char **line = lines; *line; line++) {
        if (strstr(*line, "<page ")) {
            page++;
            const sp_point size = {attribute(*line, "width"), attribute(*line, "height")};
            printable = sp_box_grown((sp_box){{0, 0}, size}, -MARGIN);
            g_array_set_size(boxes, 0);
        }
        if (!strstr(*line, "<word ")) {
            continue;
        }
        const sp_box box = word_box(*line);
        if (box.min.x < printable.min.x || box.min.y < printable.min.y ||
            box.max.x > printable.max.x || box.max.y > printable.max.y) {
            ck_abort_msg("page %u: in the margin: %s", page, *line);
        }
        for (size_t i = 0; i < boxes->len; i++) {
            if (sp_box_overlaps(box, g_array_index(boxes, sp_box, i))) {
                ck_abort_msg("page %u: over another word: %s", page, *line);
            }
        }
        g_array_append_val(boxes, box);
    }
    ck_assert_uint_gt(boxes->len, 0);
}

const char *pdf_as_xml(const char *path)
{
    return run((const char *[]){"pdftohtml", "-xml", "-stdout", "-i", "-q", path, NULL});
}

const char *pdf_picture(const char *path, unsigned page, unsigned dpi)
{
    g_autofree char *number = g_strdup_printf("%u", page);
    g_autofree char *resolution = g_strdup_printf("%u", dpi);
    run((const char *[]){"pdftoppm", "-png", "-singlefile", "-r", resolution, "-f", number, path,
                         scratch_path("picture"), NULL});
    return scratch_path("picture.png");
}
