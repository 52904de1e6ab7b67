/* The syntax of a plot: instructions of two letters, their parameters, and printers' escapes. */
#ifndef SP_IMPORT_DRAWING_HPGL_SCAN_H
#define SP_IMPORT_DRAWING_HPGL_SCAN_H

#include "base/error.h"

typedef struct sp_hpgl_scanner {
    const unsigned char *at, *end; /* a zero lies at the end */
    sp_origin origin;              /* with the line that has been reached */
    const unsigned char *start;
    const unsigned char *instruction; /* where the latest began */
    char name[3];                     /* its letters, as capitals */
    sp_error **error;
    bool failed;
} sp_hpgl_scanner;

/* Adds a mistake in the latest instruction, and returns false. */
bool sp_hpgl_refuse(sp_hpgl_scanner *scanner, const char *cause, const char *remedy);
bool sp_hpgl_damaged(sp_hpgl_scanner *scanner, const char *cause);

/* Each is false where there is no more of its kind, and after a mistake, which sets `failed`. */
bool sp_hpgl_next_instruction(sp_hpgl_scanner *scanner);
bool sp_hpgl_next_number(sp_hpgl_scanner *scanner, double *number);

/* Passes a label and its terminator. */
bool sp_hpgl_skip_label(sp_hpgl_scanner *scanner, unsigned char terminator);

/* The flag that comes next in an encoded polyline: one of ":<>=7", ';' at its end, or else 0. */
char sp_hpgl_next_flag(sp_hpgl_scanner *scanner, bool seven_bits);
bool sp_hpgl_next_encoded(sp_hpgl_scanner *scanner, bool seven_bits, double *number);

#endif
