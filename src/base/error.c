#include "base/error.h"

#include "base/text.h"

/* More mistakes than this are mostly echoes of the first. */
enum {
    MOST_MISTAKES_SHOWN = 30
};

struct sp_error {
    sp_status status;
    size_t count;
    GString *text;
    GPtrArray *ids; /* of each mistake shown; one may be NULL */
    GPtrArray *causes;
};

static void append(GString *text, const char *format, va_list arguments) G_GNUC_PRINTF(2, 0);

static void append(GString *text, const char *format, va_list arguments)
{
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    sp_text_append_printable(text, words);
}

bool sp_error_add(sp_error **error, sp_status status, sp_origin origin, const char *id,
                  const char *cause, ...)
{
    if (!error) {
        return false;
    }
    if (!*error) {
        *error = g_new0(sp_error, 1);
        (*error)->text = g_string_new(NULL);
        (*error)->ids = g_ptr_array_new_with_free_func(g_free);
        (*error)->causes = g_ptr_array_new_with_free_func(g_free);
    }
    GString *text = (*error)->text;
    (*error)->status = MAX((*error)->status, status);
    if (++(*error)->count > MOST_MISTAKES_SHOWN) {
        if ((*error)->count == MOST_MISTAKES_SHOWN + 1) {
            g_string_append(text, "\nThere are more; mend these first.");
        }
        return false;
    }
    g_ptr_array_add((*error)->ids, g_strdup(id));
    if (text->len > 0) {
        g_string_append_c(text, '\n');
    }
    if (origin.file) {
        sp_text_append_printable(text, origin.file);
        if (origin.line > 0) {
            g_string_append_printf(text, ":%ld", origin.line);
        }
        g_string_append(text, ": ");
    }
    if (id) {
        sp_text_append_printable(text, id);
        g_string_append(text, ": ");
    }
    const size_t start = text->len;
    va_list arguments;
    va_start(arguments, cause);
    append(text, cause, arguments);
    va_end(arguments);
    g_ptr_array_add((*error)->causes, g_strdup(text->str + start));
    return false;
}

bool sp_error_remedy(sp_error **error, const char *remedy, ...)
{
    if (error && *error && (*error)->count <= MOST_MISTAKES_SHOWN) {
        g_string_append((*error)->text, "\n    ");
        va_list arguments;
        va_start(arguments, remedy);
        append((*error)->text, remedy, arguments);
        va_end(arguments);
    }
    return false;
}

sp_status sp_error_status(const sp_error *error)
{
    return error ? error->status : SP_OK;
}

const char *sp_error_text(const sp_error *error)
{
    return error ? error->text->str : "";
}

const char *sp_error_id(const sp_error *error, size_t mistake)
{
    return error && mistake < error->ids->len ? g_ptr_array_index(error->ids, mistake) : NULL;
}

const char *sp_error_cause(const sp_error *error, size_t mistake)
{
    return error && mistake < error->causes->len ? g_ptr_array_index(error->causes, mistake) : NULL;
}

void sp_error_free(sp_error *error)
{
    if (error) {
        g_string_free(error->text, TRUE);
        g_ptr_array_unref(error->ids);
        g_ptr_array_unref(error->causes);
        g_free(error);
    }
}
