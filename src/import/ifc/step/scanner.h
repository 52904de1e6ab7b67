/* The words and values of ISO 10303-21. */
#ifndef SP_IMPORT_IFC_STEP_SCANNER_H
#define SP_IMPORT_IFC_STEP_SCANNER_H

#include "import/ifc/step/step.h"

typedef struct sp_step_scanner {
    const char *at, *end; /* a zero stands at the end */
    uint32_t line;
    const char *fault;   /* what should have stood at `at` */
    GStringChunk *words; /* holds each word once */
    GString *word;       /* the last one taken, in capitals */
    sp_arena *arena;     /* of the values; NULL if they are only checked */
    GArray *stack;       /* of sp_step_value: the items of unfinished lists */
} sp_step_scanner;

/* Passes over blanks and comments, and returns the next character without taking it. */
char sp_step_peek(sp_step_scanner *scanner);

/* These return false, with the fault set, if something else comes next. */
bool sp_step_take(sp_step_scanner *scanner, char mark, const char *name);
bool sp_step_take_word(sp_step_scanner *scanner);
bool sp_step_take_reference(sp_step_scanner *scanner, uint64_t *number);
bool sp_step_take_list(sp_step_scanner *scanner, sp_step_value *list);

/* The parts of a complex instance, whose types are appended to `types` unless that is NULL. */
bool sp_step_take_parts(sp_step_scanner *scanner, sp_step_value *list, GString *types);

#endif
