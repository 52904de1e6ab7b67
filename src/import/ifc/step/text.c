/* The escapes in a text. A backslash that starts none stays, as writers leave them in paths. */
#include "import/ifc/step/step.h"

#include <string.h>

enum {
    UPPER_HALF = 0x80,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATES = 0x400,
    SECOND_PLANE = 0x10000,
    REPLACEMENT = 0xFFFD,
};

static bool take_hex(const char **at, size_t digits, gunichar *code)
{
    *code = 0;
    for (size_t i = 0; i < digits; i++) {
        if (!g_ascii_isxdigit((*at)[i])) {
            return false;
        }
        *code = *code << 4U | (gunichar)g_ascii_xdigit_value((*at)[i]);
    }
    *at += digits;
    return true;
}

static bool take(const char **at, const char *mark)
{
    const bool there = strncmp(*at, mark, strlen(mark)) == 0;
    *at += there ? strlen(mark) : 0;
    return there;
}

static void append_code(GString *out, gunichar code)
{
    g_string_append_unichar(out, code != 0 && g_unichar_validate(code) ? code : REPLACEMENT);
}

static void append_wide(GString *out, const char **at, size_t digits)
{
    for (gunichar code = 0; take_hex(at, digits, &code);) {
        const char *after = *at;
        gunichar low = 0;
        if (code >= HIGH_SURROGATE && code < LOW_SURROGATE && take_hex(&after, digits, &low) &&
            low >= LOW_SURROGATE && low < LOW_SURROGATE + SURROGATES) {
            code = SECOND_PLANE + (code - HIGH_SURROGATE) * SURROGATES + (low - LOW_SURROGATE);
            *at = after;
        }
        append_code(out, code);
    }
    take(at, "\\X0\\");
}

/* Page A is ISO 8859-1, and page I is ISO 8859-9. */
static void append_upper(GString *out, char letter, char page)
{
    char set[] = "ISO-8859-1";
    set[strlen(set) - 1] = (char)('1' + page - 'A');
    const char byte = (char)((unsigned char)letter | UPPER_HALF);
    g_autofree char *text = g_convert(&byte, 1, "UTF-8", set, NULL, NULL, NULL);
    append_code(out, text ? g_utf8_get_char(text) : REPLACEMENT);
}

static bool take_escape(GString *out, const char **from, char *page)
{
    const char *at = *from;
    gunichar code = 0;
    if (take(&at, "\\\\") || take(&at, "''")) {
        g_string_append_c(out, at[-1]);
    } else if (take(&at, "\\X2\\") || take(&at, "\\X4\\")) {
        append_wide(out, &at, at[-2] == '2' ? 4 : 8);
    } else if (take(&at, "\\X\\")) {
        if (!take_hex(&at, 2, &code)) {
            return false;
        }
        append_code(out, code);
    } else if (take(&at, "\\S\\")) {
        if (*at < ' ' || *at > '~') {
            return false;
        }
        append_upper(out, *at, *page);
        at += at[0] == '\'' && at[1] == '\'' ? 2 : 1;
    } else if (take(&at, "\\P") && at[0] >= 'A' && at[0] <= 'I' && at[1] == '\\') {
        *page = at[0];
        at += 2;
    } else {
        return false;
    }
    *from = at;
    return true;
}

char *sp_step_decode(const sp_step_value *text)
{
    /* Line ends mean nothing, even within an escape. Bytes that are not UTF-8 are Latin-1. */
    const bool unicode = g_utf8_validate_len(text->text, text->count, NULL);
    g_autoptr(GString) plain = g_string_sized_new(text->count);
    for (const char *at = text->text; at < text->text + text->count; at++) {
        if (!unicode && (unsigned char)*at >= UPPER_HALF) {
            append_code(plain, (unsigned char)*at);
        } else if (*at != '\n' && *at != '\r') {
            g_string_append_c(plain, *at);
        }
    }
    GString *out = g_string_sized_new(plain->len);
    char page = 'A';
    for (const char *at = plain->str; *at;) {
        if ((*at != '\\' && *at != '\'') || !take_escape(out, &at, &page)) {
            g_string_append_c(out, *at++);
        }
    }
    return g_string_free(out, FALSE);
}
