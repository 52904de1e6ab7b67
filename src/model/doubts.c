#include "model/doubts.h"

#include <string.h>

bool sp_doubts_add(sp_doubts doubts, const char *code, sp_origin origin, const char *element,
                   const char *message, ...)
{
    size_t count = 0;
    for (size_t i = 0; i < doubts.findings->len; i++) {
        count += strcmp(g_array_index(doubts.findings, sp_finding, i).code, code) == 0;
    }
    if (count > SP_MOST_DOUBTS_OF_A_KIND) {
        return false;
    }
    if (count == SP_MOST_DOUBTS_OF_A_KIND) {
        sp_finding_add(doubts.findings, doubts.arena, SP_SEVERITY_NOTE, code, NULL,
                       "Only the first %zu warnings of the kind \"%s\" are listed.", count, code);
        return false;
    }
    g_autoptr(GString) text = g_string_new(NULL);
    if (origin.file && origin.line > 0) {
        /* With no folder, the result is the same wherever the file is kept. */
        g_autofree char *name = g_filename_display_basename(origin.file);
        g_string_printf(text, "%s:%ld: ", name, origin.line);
    }
    va_list arguments;
    va_start(arguments, message);
    g_string_append_vprintf(text, message, arguments);
    va_end(arguments);
    sp_finding_add(doubts.findings, doubts.arena, SP_SEVERITY_WARNING, code, element, "%s",
                   text->str);
    return true;
}
