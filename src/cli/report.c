#include "report.h"

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>

sp_status cli_print(char *text)
{
    const bool written = fputs(text, stdout) != EOF && fflush(stdout) == 0;
    const int cause = errno;
    sp_text_free(text);
    return written ? SP_OK : cli_refuse("the result cannot be written: %s.", g_strerror(cause));
}

sp_status cli_fail(sp_error *error)
{
    const sp_status status = sp_error_status(error);
    (void)fprintf(stderr, "%s\n", sp_error_text(error));
    sp_error_free(error);
    return status;
}

sp_status cli_refuse(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "seqprint: %s\n", words);
    return SP_BAD_INPUT;
}

void cli_warn(char *text)
{
    if (text) {
        (void)fprintf(stderr, "seqprint: warning: %s\n", text);
        sp_text_free(text);
    }
}

void cli_note_written(const char *path)
{
    (void)fprintf(stderr, "Wrote %s\n", path);
}
