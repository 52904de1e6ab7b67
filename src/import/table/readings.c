#include "import/table/readings.h"

#include "import/table/entry.h"

#include <math.h>

enum {
    ENOUGH_MISTAKES = 100
};

typedef struct reading {
    const char *path;
    sp_header header;
    sp_habits habits;
    size_t row_count;
    size_t usual_width; /* of the first row */
    bool *filled;       /* by column: some cell has a value */
    bool *lacks_unit;   /* by column: said once */
    size_t mistakes;
    sp_error **error;
} reading;

static void refuse(reading *in, long line, const char *id, const char *cause, const char *remedy)
{
    in->mistakes++;
    sp_error_add(in->error, SP_BAD_INPUT, (sp_origin){in->path, line}, id, "%s", cause);
    sp_error_remedy(in->error, "%s", remedy);
}

/* As where two files were joined. */
static bool repeats_header(const reading *in, const sp_record *row)
{
    for (size_t i = 0; i < MAX(row->cells->len, in->header.record.cells->len); i++) {
        if (!g_str_equal(sp_record_cell(row, i), sp_record_cell(&in->header.record, i))) {
            return false;
        }
    }
    return true;
}

static bool next_row(const reading *in, sp_records *records, sp_record *row)
{
    while (sp_records_next(records, row)) {
        if (!repeats_header(in, row)) {
            return true;
        }
    }
    return false;
}

/* Counts the rows and learns their habits. */
static bool survey(reading *in)
{
    sp_records records = in->header.body;
    g_auto(sp_record) row = {0};
    in->habits.separator = records.separator;
    while (next_row(in, &records, &row)) {
        if (++in->row_count > SP_READINGS_MOST_ROWS) {
            refuse(in, row.line, NULL, "the table has more rows than the limit of 200000",
                   "Keep only the rows that are needed.");
            return false;
        }
        in->usual_width = in->usual_width ? in->usual_width : row.cells->len;
        for (size_t i = 0; i < in->header.count; i++) {
            const sp_heading *heading = &in->header.headings[i];
            const char *text = sp_record_cell(&row, heading->cell);
            sp_entry_observe(&in->habits, heading, text);
            in->filled[i] = in->filled[i] || !sp_entry_is_gap(text);
        }
    }
    if (in->row_count == 0) {
        refuse(in, in->header.record.line, NULL, "there are no rows below the header",
               "Add one row for each measurement.");
    }
    return in->row_count > 0;
}

/* A decimal comma between commas shifts the cells after it. */
static bool is_too_wide(const reading *in, const sp_record *row)
{
    const sp_record *header = &in->header.record;
    size_t named = header->cells->len;
    while (named > 0 && !*sp_record_cell(header, named - 1)) {
        named--;
    }
    for (size_t i = named; i < row->cells->len; i++) {
        if (*sp_record_cell(row, i)) {
            return true;
        }
    }
    return in->habits.separator == ',' &&
           row->cells->len > MAX(header->cells->len, in->usual_width);
}

static bool is_summary(const sp_record *row)
{
    static const char *const labels[] = {"total", "totals", "sum", "mean", "average", "avg", NULL};
    size_t first = 0;
    while (first < row->cells->len && !*sp_record_cell(row, first)) {
        first++;
    }
    g_autofree char *label = g_ascii_strdown(sp_record_cell(row, first), -1);
    return g_strv_contains(labels, g_strchomp(g_strdelimit(label, ":", ' ')));
}

static double read_value(reading *in, const sp_record *row, size_t column)
{
    const sp_heading *heading = &in->header.headings[column];
    const char *text = sp_record_cell(row, heading->cell);
    double value = NAN;
    sp_complaint why;
    if (heading->cell == SP_NONE) {
        return value;
    }
    if (sp_entry_is_gap(text)) {
        if (!heading->column->gaps) {
            refuse(in, row->line, heading->name, "has no value", "Fill it in, or delete the row.");
        }
    } else if (heading->column->kind == SP_READING_QUANTITY && !*heading->unit &&
               sp_entry_is_bare(text)) {
        if (!in->lacks_unit[column]) {
            g_autofree char *remedy =
                g_strdup_printf("Give the unit in the heading, as in \"%s (%s)\", or in each cell.",
                                heading->name, heading->column->unit ? heading->column->unit : "…");
            refuse(in, row->line, heading->name, "has no unit", remedy);
        }
        in->lacks_unit[column] = true;
    } else if (!sp_entry_parse(&in->habits, heading, text, &value, &why)) {
        g_autofree char *cause = g_strdup_printf("\"%.64s\" %s", text, why.cause);
        refuse(in, row->line, heading->name, cause, why.remedy);
    }
    return value;
}

static void read_rows(reading *in, double *values, long *lines)
{
    sp_records records = in->header.body;
    g_auto(sp_record) row = {0};
    for (size_t i = 0; in->mistakes < ENOUGH_MISTAKES && next_row(in, &records, &row); i++) {
        lines[i] = row.line;
        if (row.flaw) {
            refuse(in, row.line, NULL, row.flaw, row.remedy);
        } else if (is_too_wide(in, &row)) {
            refuse(in, row.line, NULL, "the row has more cells than the header",
                   "Give each column a heading, and put a cell that holds the separator, such as "
                   "a decimal comma, in quotes.");
        } else if (is_summary(&row)) {
            refuse(in, row.line, NULL, "the row sums up others, and is no measurement",
                   "Delete it.");
        } else {
            for (size_t column = 0; column < in->header.count; column++) {
                values[i * in->header.count + column] = read_value(in, &row, column);
            }
        }
    }
}

static const char *const *read_texts(const reading *in, sp_arena *arena)
{
    const size_t count = in->header.count;
    bool wanted = false;
    for (size_t column = 0; column < count; column++) {
        wanted |= in->header.headings[column].column->kind == SP_READING_TEXT;
    }
    const char **texts = wanted ? SP_NEW(arena, const char *, in->row_count *count) : NULL;
    sp_records records = in->header.body;
    g_auto(sp_record) row = {0};
    for (size_t i = 0; wanted && next_row(in, &records, &row); i++) {
        for (size_t column = 0; column < count; column++) {
            texts[i * count + column] = sp_arena_printf(
                arena, "%s", sp_record_cell(&row, in->header.headings[column].cell));
        }
    }
    return texts;
}

static const sp_readings *read_table(reading *in, sp_arena *arena)
{
    const size_t count = in->header.count;
    double *values = SP_NEW(arena, double, in->row_count *count);
    long *lines = SP_NEW(arena, long, in->row_count);
    bool *present = SP_NEW(arena, bool, count);
    for (size_t i = 0; i < count; i++) {
        sp_heading *heading = &in->header.headings[i];
        if (heading->column->optional && !in->filled[i]) {
            heading->cell = SP_NONE; /* a template's column that was left empty */
        }
        present[i] = heading->cell != SP_NONE;
    }
    read_rows(in, values, lines);
    sp_readings *table = SP_NEW(arena, sp_readings, 1);
    *table = (sp_readings){
        .path = sp_arena_printf(arena, "%s", in->path),
        .header_line = in->header.record.line,
        .row_count = in->row_count,
        .column_count = count,
        .present = present,
        .lines = lines,
        .values = values,
        .texts = read_texts(in, arena),
        .unused = in->header.unused ? sp_arena_printf(arena, "%s", in->header.unused) : NULL,
    };
    return in->mistakes == 0 ? table : NULL;
}

const sp_readings *sp_readings_load(sp_arena *arena, const char *path, sp_origin origin,
                                    const sp_reading_column *columns, size_t count,
                                    sp_error **error)
{
    g_autofree char *text = sp_records_text(path, origin, error);
    if (!text) {
        return NULL;
    }
    g_autoptr(sp_arena) scratch = sp_arena_new();
    reading in = {.path = path,
                  .filled = SP_NEW(scratch, bool, count),
                  .lacks_unit = SP_NEW(scratch, bool, count),
                  .error = error};
    in.mistakes = !sp_header_find(&in.header, scratch, path, text, columns, count, error);
    const bool headed = in.header.record.cells && !in.header.record.flaw;
    const sp_readings *table = headed && survey(&in) ? read_table(&in, arena) : NULL;
    sp_record_clear(&in.header.record);
    return table;
}
