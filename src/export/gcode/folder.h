/* A folder whose programs are replaced all together or not at all. Other files are left alone. */
#ifndef SP_EXPORT_GCODE_FOLDER_H
#define SP_EXPORT_GCODE_FOLDER_H

#include "base/error.h"

#include <stdio.h>

/*
 * A program has this and its own name in a comment on one of its first two lines. So a copy that
 * the user keeps under another name is not ours to remove.
 */
#define SP_FOLDER_SIGN "Written by seqprint as "

typedef void sp_folder_writer(FILE *stream, size_t index, const void *data);

/* Makes the folder if need be, but not its parent. `names` holds strings. */
bool sp_folder_replace(const char *path, const GPtrArray *names, sp_folder_writer *write,
                       const void *data, sp_error **error);

#endif
