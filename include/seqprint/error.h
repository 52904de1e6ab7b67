/*
 * A function that can fail takes `sp_error **error` last. Pass the address of a NULL pointer. On
 * failure the function returns NULL or false and sets it; the caller frees it with sp_error_free.
 */
#ifndef SEQPRINT_ERROR_H
#define SEQPRINT_ERROR_H

#include <seqprint/api.h>

/* The values are the command's exit codes. */
typedef enum sp_status {
    SP_OK = 0,
    SP_IMPOSSIBLE = 1, /* the input is well formed, but no plan is possible */
    SP_BAD_INPUT = 2,  /* also an output that cannot be written */
} sp_status;

typedef struct sp_error sp_error;

/* SP_OK for NULL. */
SP_API sp_status sp_error_status(const sp_error *error);

/* Each mistake as "file:line: id: cause", with its remedy on the next line. Owned by the error. */
SP_API const char *sp_error_text(const sp_error *error);

SP_API void sp_error_free(sp_error *error);

#endif
