/* A schedule for other tools. */
#ifndef SEQPRINT_EXPORT_H
#define SEQPRINT_EXPORT_H

#include <seqprint/output.h>
#include <seqprint/schedule.h>

/* Whether the output has a format, by its option "format" or else by the ending of its path. */
SP_API bool sp_export_check(const sp_output *output, sp_error **error);

/* What was at the path before is replaced whole or not at all. */
SP_API bool sp_schedule_export(const sp_schedule *schedule, const sp_output *output,
                               sp_error **error);

#endif
