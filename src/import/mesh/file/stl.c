/* STL in its two forms. The stated normals are often wrong, so only the corners are read. */
#include "import/mesh/file/words.h"

/* Bytes. */
enum {
    TITLE = 80,
    HEAD = TITLE + 4,
    FLOAT = 4,
    VECTOR = 3 * FLOAT,
    RECORD = 4 * VECTOR + 2,
};

static guint32 word_at(const char *data)
{
    guint32 word = 0;
    memcpy(&word, data, sizeof word);
    return GUINT32_FROM_LE(word);
}

static double float_at(const char *data)
{
    const guint32 word = word_at(data);
    float number = 0;
    memcpy(&number, &word, sizeof number);
    return number;
}

bool sp_soup_fits_binary_stl(const char *data, size_t size)
{
    return size >= HEAD && size - HEAD == (guint64)word_at(data + TITLE) * RECORD;
}

bool sp_soup_read_binary_stl(sp_soup *soup)
{
    const size_t size = (size_t)(soup->end - soup->at);
    soup->line = 0;
    if (size < HEAD) {
        return sp_soup_damaged(soup, "it is cut off at byte %zu, within its head", size);
    }
    const size_t count = word_at(soup->at + TITLE);
    const size_t held = (size - HEAD) / RECORD;
    if (count != held) {
        return sp_soup_damaged(soup, "byte %d promises %zu triangles, but it %s %zu, at byte %zu",
                               TITLE, count, held < count ? "is cut off after" : "ends after", held,
                               size);
    }
    g_array_set_size(soup->points, (guint)(3 * count));
    g_array_set_size(soup->facets, (guint)count);
    for (size_t i = 0; i < 3 * count; i++) {
        const size_t offset = HEAD + i / 3 * RECORD + (i % 3 + 1) * VECTOR;
        const char *at = soup->at + offset;
        const sp_vector point = {float_at(at), float_at(at + FLOAT), float_at(at + VECTOR - FLOAT)};
        if (!(fabs(point.x) + fabs(point.y) + fabs(point.z) <= SP_MESH_FARTHEST)) {
            return sp_soup_damaged(soup,
                                   "at byte %zu, triangle %zu has a corner that is no number, or "
                                   "lies beyond " G_STRINGIFY(SP_MESH_FARTHEST),
                                   offset, i / 3 + 1);
        }
        g_array_index(soup->points, sp_vector, i) = point;
        g_array_index(soup->facets, sp_facet, i / 3).corners[i % 3] = (guint32)i;
    }
    return true;
}

/* From after "facet". Leaves in `word` what follows the facet, whose closing words may be missing.
 */
static bool read_facet(sp_soup *soup, GArray *corners, sp_token *word)
{
    *word = sp_soup_any_word(soup);
    if (sp_token_is(*word, "normal")) {
        for (int i = 0; i <= 3 && !sp_token_is(*word, "outer"); i++) {
            *word = sp_soup_any_word(soup);
        }
    }
    if (!sp_token_is(*word, "outer") || !sp_token_is(*word = sp_soup_any_word(soup), "loop")) {
        return sp_soup_expected(soup, *word, "\"outer loop\"");
    }
    g_array_set_size(corners, 0);
    while (sp_token_is(*word = sp_soup_any_word(soup), "vertex")) {
        g_array_append_val(corners, soup->points->len);
        if (!sp_soup_read_point(soup, sp_soup_any_word)) {
            return false;
        }
    }
    if (corners->len < 3) {
        return sp_soup_expected(soup, *word, "\"vertex\"");
    }
    *word = sp_token_is(*word, "endloop") ? sp_soup_any_word(soup) : *word;
    *word = sp_token_is(*word, "endfacet") ? sp_soup_any_word(soup) : *word;
    return sp_soup_add_face(soup, corners);
}

static bool read_solid(sp_soup *soup, GArray *corners)
{
    const sp_soup_run run = {sp_soup_name(soup), "", soup->facets->len};
    g_array_append_val(soup->runs, run);
    sp_token word = sp_soup_any_word(soup);
    if (sp_token_is(word, "color")) {
        sp_soup_skip_line(soup);
        word = sp_soup_any_word(soup);
    }
    while (sp_token_is(word, "facet")) {
        if (!read_facet(soup, corners, &word)) {
            return false;
        }
    }
    if (!sp_token_is(word, "endsolid") &&
        !(sp_token_is(word, "end") && sp_token_is(sp_soup_word(soup), "solid"))) {
        return sp_soup_expected(soup, word, "\"facet\" or \"endsolid\"");
    }
    sp_soup_name(soup);
    return true;
}

bool sp_soup_read_text_stl(sp_soup *soup)
{
    g_autoptr(GArray) corners = SP_ARRAY_OF(guint32);
    for (sp_token word = sp_soup_any_word(soup); word.length > 0; word = sp_soup_any_word(soup)) {
        if (!sp_token_is(word, "solid")) {
            return sp_soup_expected(soup, word, "\"solid\"");
        }
        if (!read_solid(soup, corners)) {
            return false;
        }
    }
    return true;
}
