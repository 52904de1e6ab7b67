#include "base/infile.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

enum {
    MEGABYTE = 1000 * 1000
};

char *sp_infile_read_bytes(const char *path, const char *noun, int most_megabytes, sp_origin origin,
                           size_t *size, sp_error **error)
{
    g_autoptr(GError) failure = NULL;
    GStatBuf status;
    char *data = NULL;
    const char *cause = NULL;
    if (g_stat(path, &status) != 0 || g_access(path, R_OK) != 0) {
        cause = g_strerror(errno);
    } else if (!S_ISREG(status.st_mode)) {
        cause = "it is not a regular file";
    } else if (status.st_size > (goffset)most_megabytes * MEGABYTE) {
        sp_error_add(error, SP_BAD_INPUT, (sp_origin){path, 0}, NULL,
                     "the %s is larger than the limit of %d MB", noun, most_megabytes);
        sp_error_remedy(error, "Export only what is to be printed.");
        return NULL;
    } else if (g_file_get_contents(path, &data, size, &failure)) {
        return data;
    } else {
        cause = failure->message;
    }
    sp_error_add(error, SP_BAD_INPUT, origin, NULL, "cannot read the %s %s: %s", noun, path, cause);
    sp_error_remedy(error, "Check the name of the file, and that you may read it.");
    return NULL;
}

static bool starts_with(const char *data, const char *mark)
{
    return strncmp(data, mark, strlen(mark)) == 0;
}

char *sp_infile_as_text(char *data, const char *path, const char *noun, size_t *size,
                        sp_error **error)
{
    if (data && starts_with(data, "\xEF\xBB\xBF")) {
        *size -= 3;
        memmove(data, data + 3, *size + 1);
    } else if (data && (starts_with(data, "\xFF\xFE") || starts_with(data, "\xFE\xFF"))) {
        char *text = g_convert(data, (gssize)*size, "UTF-8", "UTF-16", NULL, size, NULL);
        g_free(data);
        data = text;
        if (!text) {
            sp_error_add(error, SP_BAD_INPUT, (sp_origin){path, 0}, NULL,
                         "the %s is damaged: its text is broken UTF-16", noun);
            sp_error_remedy(error, "Export or copy it again.");
        }
    }
    return data;
}

char *sp_infile_read_text(const char *path, const char *noun, int most_megabytes, sp_origin origin,
                          size_t *size, sp_error **error)
{
    char *data = sp_infile_read_bytes(path, noun, most_megabytes, origin, size, error);
    return sp_infile_as_text(data, path, noun, size, error);
}
