/* A DXF file, text or binary, as a run of records made of groups. */
#ifndef SP_IMPORT_DRAWING_DXF_SOURCE_H
#define SP_IMPORT_DRAWING_DXF_SOURCE_H

#include "base/error.h"

/* A line of a text file, or a byte of a binary one. */
typedef struct sp_dxf_place {
    const char *path;
    size_t at;
    bool binary;
} sp_dxf_place;

typedef struct sp_dxf_group {
    int code;
    const char *text; /* trimmed, in the file's encoding; empty for a binary number */
    double number;    /* in a text file, set only by sp_dxf_record_numbers */
    size_t at;
} sp_dxf_group;

/* A group of code 0, which gives the type, and the groups up to the next such. */
typedef struct sp_dxf_record {
    const char *type;
    sp_dxf_place place;
    sp_dxf_group *groups; /* without comments and the data of applications */
    size_t count;
} sp_dxf_record;

typedef struct sp_dxf_source sp_dxf_source;

/* `origin` is blamed if the file cannot be read. */
sp_dxf_source *sp_dxf_source_open(const char *path, sp_origin origin, sp_error **error);
void sp_dxf_source_free(sp_dxf_source *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_dxf_source, sp_dxf_source_free)

/* Whether the file opens with a byte-order mark, so that its text is UTF-8 whatever it declares. */
bool sp_dxf_source_is_unicode(const sp_dxf_source *source);

/* The groups last until the next call, their text as long as the source. The last record is EOF. */
bool sp_dxf_source_next(sp_dxf_source *source, sp_dxf_record *record, sp_error **error);

/* Reads the value of each group whose code stands for a number. All must be finite. */
bool sp_dxf_record_numbers(const sp_dxf_record *record, sp_error **error);

/* The first group with a code, or NULL. */
const sp_dxf_group *sp_dxf_record_find(const sp_dxf_record *record, int code);
double sp_dxf_record_number(const sp_dxf_record *record, int code, double otherwise);
size_t sp_dxf_record_count(const sp_dxf_record *record, int code);

/* The bits of group 70. */
unsigned sp_dxf_record_flags(const sp_dxf_record *record);

/* Both add a mistake and return false. The second also gives the remedy for a damaged file. */
bool sp_dxf_refuse(sp_error **error, sp_dxf_place place, const char *cause);
bool sp_dxf_damaged(sp_error **error, sp_dxf_place place, const char *cause, ...)
    G_GNUC_PRINTF(3, 4);

#endif
