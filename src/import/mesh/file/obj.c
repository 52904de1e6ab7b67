/* Wavefront OBJ: its vertices, faces and names. */
#include "import/mesh/file/words.h"

/* Statements that give nothing a shape. */
static const char *const LOOKS[] = {
    "vn",     "vt",     "s",      "usemtl",   "mtllib",   "vp",         "vc",        "mg",
    "usemap", "maplib", "bevel",  "c_interp", "d_interp", "shadow_obj", "trace_obj", "lod",
    "ctech",  "stech",  "cstype", "deg",      "bmat",     "step",       "parm",      "end"};

/* Points and curves, which have no area to slice. */
static const char *const STROKES[] = {"l", "p", "curv", "curv2"};

/* Shapes that a building would be incomplete without. */
static const char *const UNSUPPORTED[] = {"surf", "bsp", "bzp", "cdp", "call"};

typedef struct progress {
    GArray *corners;
    sp_soup_run names;
    size_t strokes;
    long first_stroke;
} progress;

static const char *among(sp_token word, const char *const *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (sp_token_is(word, words[i])) {
            return words[i];
        }
    }
    return NULL;
}

/* A corner is v, v/vt, v//vn or v/vt/vn. A negative v counts back from the last vertex. */
static bool read_face(sp_soup *soup, GArray *corners)
{
    const guint64 known = soup->points->len;
    g_array_set_size(corners, 0);
    sp_token word = sp_soup_word(soup);
    for (; word.length > 0; word = sp_soup_word(soup)) {
        const char *at = word.text + (*word.text == '-');
        guint64 number = 0;
        for (; g_ascii_isdigit(*at); at++) {
            number = MIN(number * 10 + (guint64)(*at - '0'), known + 1);
        }
        if (number == 0 || number > known || (at < word.text + word.length && *at != '/')) {
            g_autofree char *wanted =
                g_strdup_printf("one of the %u vertices so far", soup->points->len);
            return sp_soup_expected(soup, word, wanted);
        }
        const guint32 corner = (guint32)(*word.text == '-' ? known - number : number - 1);
        g_array_append_val(corners, corner);
    }
    if (corners->len < 3) {
        return sp_soup_expected(soup, word, "a face's third corner");
    }
    if (soup->at == soup->end) {
        g_ptr_array_add(soup->warnings,
                        sp_arena_printf(soup->arena,
                                        "Its last face has no line end, so the file may be cut "
                                        "off. Check that nothing is missing."));
    }
    return sp_soup_add_face(soup, corners);
}

static bool read_statement(sp_soup *soup, sp_token word, progress *state)
{
    if (sp_token_is(word, "v")) {
        return sp_soup_read_point(soup, sp_soup_word);
    }
    if (sp_token_is(word, "f") || sp_token_is(word, "fo")) {
        return read_face(soup, state->corners);
    }
    if (sp_token_is(word, "o") || sp_token_is(word, "g")) {
        const char *name = sp_soup_name(soup);
        state->names = sp_token_is(word, "o")
                           ? (sp_soup_run){name, "", soup->facets->len}
                           : (sp_soup_run){state->names.object, name, soup->facets->len};
        g_array_append_val(soup->runs, state->names);
        return true;
    }
    if (among(word, LOOKS, G_N_ELEMENTS(LOOKS))) {
        return true;
    }
    if (among(word, STROKES, G_N_ELEMENTS(STROKES))) {
        state->first_stroke = state->strokes++ == 0 ? soup->line : state->first_stroke;
        return true;
    }
    const char *unsupported = among(word, UNSUPPORTED, G_N_ELEMENTS(UNSUPPORTED));
    if (!unsupported) {
        return sp_soup_expected(soup, word, "a statement such as v or f");
    }
    sp_error_add(soup->error, SP_BAD_INPUT, (sp_origin){soup->path, soup->line}, NULL,
                 "\"%s\" gives a free-form surface or another file, which is not supported",
                 unsupported);
    return sp_error_remedy(soup->error, "Export the model as one polygon mesh.");
}

bool sp_soup_read_obj(sp_soup *soup)
{
    g_autoptr(GArray) corners = SP_ARRAY_OF(guint32);
    progress state = {corners, {"", "", 0}, 0, 0};
    for (sp_token word = sp_soup_any_word(soup); word.length > 0; word = sp_soup_any_word(soup)) {
        if (!read_statement(soup, word, &state)) {
            return false;
        }
        sp_soup_skip_line(soup);
    }
    if (state.strokes > 0) {
        g_ptr_array_add(soup->warnings,
                        sp_arena_printf(soup->arena,
                                        "Lines, curves and points have no area, and are left out: "
                                        "%zu, the first on line %ld.",
                                        state.strokes, state.first_stroke));
    }
    return true;
}
