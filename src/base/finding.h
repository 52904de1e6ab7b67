/* Something that the user should know of a plan. */
#ifndef SP_BASE_FINDING_H
#define SP_BASE_FINDING_H

#include "base/arena.h"

typedef enum sp_severity {
    SP_SEVERITY_ERROR, /* only in a report */
    SP_SEVERITY_WARNING,
    SP_SEVERITY_NOTE,
} sp_severity;

typedef struct sp_finding {
    sp_severity severity;
    const char *code;    /* a fixed word for scripts, such as "cold-joint" */
    const char *element; /* an id, or NULL */
    const char *message; /* full sentences */
} sp_finding;

/* Appends to an array of sp_finding. `code` is a literal; the arena owns the other text. */
void sp_finding_add(GArray *findings, sp_arena *arena, sp_severity severity, const char *code,
                    const char *element, const char *message, ...) G_GNUC_PRINTF(6, 7);

const char *sp_severity_name(sp_severity severity);

#endif
