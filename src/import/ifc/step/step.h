/*
 * A file in the clear-text encoding of ISO 10303-21. Opening it checks all of its syntax; the
 * values of an instance are built when first asked for.
 */
#ifndef SP_IMPORT_IFC_STEP_STEP_H
#define SP_IMPORT_IFC_STEP_STEP_H

#include "base/arena.h"
#include "base/error.h"

enum {
    SP_STEP_MOST_MEGABYTES = 1000,
    SP_STEP_MOST_BRACKETS = 32, /* within each other */
};

typedef enum sp_step_kind {
    SP_STEP_UNSET, /* $ or * */
    SP_STEP_NUMBER,
    SP_STEP_TEXT,
    SP_STEP_WORD, /* .METRE. */
    SP_STEP_BINARY,
    SP_STEP_REFERENCE,
    SP_STEP_LIST,
    SP_STEP_TYPED, /* IFCLABEL('a'): a list of two, the word and the list in its brackets */
} sp_step_kind;

typedef struct sp_step_value {
    sp_step_kind kind;
    uint32_t count; /* of items, or of a text's bytes */
    union {
        double number;
        uint64_t reference;
        const char *text; /* as written, and not ended by a zero */
        const char *word; /* in capitals */
        const struct sp_step_value *items;
    };
} sp_step_value;

typedef struct sp_step_instance {
    uint64_t number; /* 0 in the header */
    /* In capitals, and one pointer for one type. A complex instance has its parts', as "A+B". */
    const char *type;
    uint32_t line;
    unsigned offset : 31, in_header : 1; /* private */
    const sp_step_value *values;         /* private */
} sp_step_instance;

typedef struct sp_step sp_step;

/* `origin` is where the file was named, for the error if it cannot be opened. */
sp_step *sp_step_open(const char *path, sp_origin origin, sp_error **error);
void sp_step_free(sp_step *step);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_step, sp_step_free)

/* Those of the data sections, by number. */
const sp_step_instance *sp_step_instances(const sp_step *step, size_t *count);

/* NULL if there is none such. */
const sp_step_instance *sp_step_find(const sp_step *step, uint64_t number);
const sp_step_instance *sp_step_header(const sp_step *step, const char *type);

/* The list of an instance's attributes, or of a complex instance's typed parts. */
const sp_step_value *sp_step_values(sp_step *step, const sp_step_instance *instance);

/* A text as UTF-8, with its escapes resolved. The caller frees it. */
char *sp_step_decode(const sp_step_value *text);

#endif
