/* Results to standard output, and messages to standard error. Each returns the exit code. */
#ifndef SP_CLI_REPORT_H
#define SP_CLI_REPORT_H

#include <glib.h>
#include <seqprint/error.h>

/* Prints the library's text and frees it. */
sp_status cli_print(char *text);

/* Prints the error and frees it. */
sp_status cli_fail(sp_error *error);

/* Says what is wrong with the command line. */
sp_status cli_refuse(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Prints the library's warning, if there is one, and frees it. */
void cli_warn(char *text);

void cli_note_written(const char *path);

#endif
