#include "import/drawing/sample.h"

#include <stdint.h>
#include <stdio.h>

static void append_integer(GString *out, uint64_t bits, int size)
{
    for (int i = 0; i < size; i++) {
        g_string_append_c(out, (char)(bits >> (8 * i)));
    }
}

/* Knows only the codes that the tests use. */
static void append_binary(GString *out, int code, const char *value, sample_form form)
{
    const bool narrow = form == SAMPLE_BINARY_R12;
    if (narrow && code >= 255) {
        append_integer(out, 255, 1);
    }
    append_integer(out, code, narrow && code < 255 ? 1 : 2);
    const double number = g_ascii_strtod(value, NULL);
    if ((code >= 10 && code < 60) || (code >= 210 && code < 240) || code == 1040) {
        uint64_t bits;
        memcpy(&bits, &number, sizeof bits);
        append_integer(out, bits, 8);
    } else if (code >= 60 && code < 100) {
        append_integer(out, (int64_t)number, code < 90 ? 2 : 4);
    } else if (code == 160 || code == 290) {
        append_integer(out, (int64_t)number, code == 160 ? 8 : 1);
    } else if (code == 310) {
        append_integer(out, strlen(value), 1);
        g_string_append(out, value);
    } else {
        g_string_append_len(out, value, (gssize)strlen(value) + 1);
    }
}

GString *sample_bytes(const char *groups, sample_form form)
{
    static const char sentinel[] = "AutoCAD Binary DXF\r\n\x1A";
    GString *out = g_string_new_len(sentinel, form == SAMPLE_TEXT ? 0 : sizeof sentinel);
    g_auto(GStrv) words = g_strsplit(groups, " ", -1);
    for (char **word = words; word[0] && word[1]; word += 2) {
        if (form == SAMPLE_TEXT) {
            g_string_append_printf(out, "%3s\n%s\n", word[0], word[1]);
        } else {
            append_binary(out, (int)g_ascii_strtoll(word[0], NULL, 10), word[1], form);
        }
    }
    return out;
}

const char *sample_save(const char *bytes, size_t size)
{
    const char *path = scratch_path("plan.dxf");
    remove(path); /* GLib 2.74 does not shorten a file that it writes in place */
    ck_assert(
        g_file_set_contents_full(path, bytes, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0666, NULL));
    return path;
}

const char *sample_file(const char *groups)
{
    g_autoptr(GString) text = sample_bytes(groups, SAMPLE_TEXT);
    return sample_save(text->str, text->len);
}

sp_drawing *sample_read(const char *groups)
{
    g_autoptr(sp_error) error = NULL;
    sp_drawing *drawing =
        sp_drawing_read(&(sp_drawing_request){.path = sample_file(groups), .units = "m"}, &error);
    ck_assert_msg(drawing, "%s", sp_error_text(error));
    return drawing;
}

void sample_assert_refused(const char *groups, const char *message)
{
    g_autoptr(sp_error) error = NULL;
    ck_assert_ptr_null((
        sp_drawing_read(&(sp_drawing_request){.path = sample_file(groups), .units = "m"}, &error)));
    ck_assert_int_eq(sp_error_status(error), SP_BAD_INPUT);
    assert_contains(sp_error_text(error), message);
}

void sample_assert_box(sp_box box, double x0, double y0, double x1, double y1, double within)
{
    ck_assert_msg(sp_point_distance(box.min, (sp_point){x0, y0}) <= within &&
                      sp_point_distance(box.max, (sp_point){x1, y1}) <= within,
                  "the box is %g %g %g %g, not %g %g %g %g", box.min.x, box.min.y, box.max.x,
                  box.max.y, x0, y0, x1, y1);
}

bool sample_chain(const sp_drawing_request *request, sp_arena *arena, GArray *curves,
                  GArray *findings, sp_error **error)
{
    g_autoptr(sp_drawing) drawing = sp_drawing_read(request, error);
    return drawing && sp_drawing_check_size(drawing, request, arena, findings, error) &&
           sp_drawing_chain(drawing, request, "bead", arena, curves, findings, error);
}
