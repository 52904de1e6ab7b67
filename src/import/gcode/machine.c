/* What the interpreter tells the user. */
#include "import/gcode/machine.h"

#include <string.h>

bool sp_gcode_refuse(const sp_gcode_machine *machine, const char *remedy, const char *cause, ...)
{
    va_list arguments;
    va_start(arguments, cause);
    g_autofree char *text = g_strdup_vprintf(cause, arguments);
    va_end(arguments);
    sp_error_add(machine->error, SP_BAD_INPUT, machine->origin, NULL, "%s", text);
    return sp_error_remedy(machine->error, "%s", remedy);
}

void sp_gcode_warn(sp_gcode_machine *machine, const char *code, const char *message, ...)
{
    GArray *findings = machine->program->findings;
    for (size_t i = 0; i < findings->len; i++) {
        if (strcmp(g_array_index(findings, sp_finding, i).code, code) == 0) {
            return;
        }
    }
    va_list arguments;
    va_start(arguments, message);
    g_autofree char *text = g_strdup_vprintf(message, arguments);
    va_end(arguments);
    g_autofree char *name = g_filename_display_basename(machine->origin.file);
    sp_finding_add(findings, machine->program->arena, SP_SEVERITY_WARNING, code, NULL, "%s:%ld: %s",
                   name, machine->origin.line, text);
}

void sp_gcode_ignore(sp_gcode_machine *machine, const char *word)
{
    GArray *words = machine->program->ignored;
    size_t place = GPOINTER_TO_SIZE(g_hash_table_lookup(machine->ignored, word));
    if (place == 0 && words->len <= SP_GCODE_MOST_WORDS) {
        char *text = sp_arena_printf(machine->program->arena, "%s",
                                     words->len < SP_GCODE_MOST_WORDS ? word : "others");
        const sp_gcode_word first = {text, 0, machine->origin.line};
        g_array_append_val(words, first);
        g_hash_table_insert(machine->ignored, text, GSIZE_TO_POINTER(words->len));
    }
    g_array_index(words, sp_gcode_word, (place > 0 ? place : words->len) - 1).count++;
}
