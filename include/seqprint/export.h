/* A schedule for other tools. */
#ifndef SEQPRINT_EXPORT_H
#define SEQPRINT_EXPORT_H

#include <seqprint/output.h>
#include <seqprint/schedule.h>

/* Loading then fails if writing to `path` would lose the input, or a file that the input names. */
SP_API void sp_input_add_output(sp_input *input, const char *path);

/*
 * Whether the output has a format, by its option "format" or else by the ending of its path, and
 * spares its own header and footer.
 */
SP_API bool sp_export_check(const sp_output *output, sp_error **error);

/* What was at the path before is replaced whole or not at all. */
SP_API bool sp_schedule_export(const sp_schedule *schedule, const sp_output *output,
                               sp_error **error);

#endif
