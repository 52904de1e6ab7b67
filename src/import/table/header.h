/* Finding a table's header, and in it the columns and their units. */
#ifndef SP_IMPORT_TABLE_HEADER_H
#define SP_IMPORT_TABLE_HEADER_H

#include "import/table/readings.h"
#include "import/table/records.h"

typedef struct sp_heading {
    const sp_reading_column *column;
    const char *name; /* the column's first */
    size_t cell;      /* SP_NONE if the file lacks it */
    size_t twin;      /* another cell that fits as well, or SP_NONE */
    const char *unit; /* "" if none is given */
} sp_heading;

typedef struct sp_header {
    sp_record record;
    sp_records body;      /* the rows below it */
    sp_heading *headings; /* one for each column asked for */
    size_t count;
    const char *unused;
} sp_header;

/* False after a mistake. Either way the caller clears the header's record. */
bool sp_header_find(sp_header *header, sp_arena *arena, const char *path, const char *text,
                    const sp_reading_column *columns, size_t count, sp_error **error);

#endif
