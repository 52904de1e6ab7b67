/* How to read a program, as the command line or a <program> says it. */
#ifndef SP_IMPORT_GCODE_OPTIONS_H
#define SP_IMPORT_GCODE_OPTIONS_H

#include "base/units.h"
#include "import/gcode/program.h"

/* Each is both an option and an attribute. NULL comes after the last. */
extern const char *const sp_gcode_options[];

/* The request borrows the text. */
bool sp_gcode_option_set(sp_gcode_request *request, const char *name, const char *text,
                         sp_complaint *why);

#endif
