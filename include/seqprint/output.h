/* A file or folder to write, and how. */
#ifndef SEQPRINT_OUTPUT_H
#define SEQPRINT_OUTPUT_H

#include <seqprint/error.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct sp_output sp_output;

/* Copies the path. The caller frees the result with sp_output_free. */
SP_API sp_output *sp_output_new(const char *path);
SP_API void sp_output_free(sp_output *output);

/* An option, named as on the command line: "paper", "A3". False if either is not known. */
SP_API bool sp_output_set(sp_output *output, const char *name, const char *value, sp_error **error);

typedef struct sp_output_option_help {
    const char *name, *value, *purpose;
    bool for_pages, for_exports;
} sp_output_option_help;

/* Lists those options; NULL after the last. */
SP_API const sp_output_option_help *sp_output_option_at(size_t index);

#endif
