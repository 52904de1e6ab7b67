/* A text file, line by line, through one buffer. */
#ifndef SP_IMPORT_GCODE_LINES_H
#define SP_IMPORT_GCODE_LINES_H

#include "base/error.h"

typedef struct sp_gcode_lines sp_gcode_lines;

/* It borrows the path. `asked_at` is blamed for a file that cannot be opened. */
sp_gcode_lines *sp_gcode_lines_open(const char *path, sp_origin asked_at, sp_error **error);
void sp_gcode_lines_free(sp_gcode_lines *lines);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_gcode_lines, sp_gcode_lines_free)

/* The last part of the file, valid until the next call. Lines then start from the first again. */
const char *sp_gcode_lines_tail(sp_gcode_lines *lines);

/* `*line` is valid until the next call, and NULL at the end. False after a mistake. */
bool sp_gcode_lines_next(sp_gcode_lines *lines, const char **line, sp_error **error);

/* Of the last line given: where it is, and whether it lacks a line break. */
sp_origin sp_gcode_lines_origin(const sp_gcode_lines *lines);
bool sp_gcode_lines_unended(const sp_gcode_lines *lines);

#endif
