#include "import/log/log.h"

#include "import/table/entry.h"

static const char *const EVENTS[SP_LOG_EVENT_COUNT] = {"started",   "printed", "stored",
                                                       "installed", "done",    "parked"};

enum {
    DATE,
    TIME,
    EVENT,
    ID,
    LAYERS,
    HEIGHT,
    ROBOT,
    COLUMN_COUNT
};

static const sp_reading_column COLUMNS[COLUMN_COUNT] = {
    [DATE] = {.names = "date|at|when|date and time|timestamp", .kind = SP_READING_DATE},
    [TIME] = {.names = "time", .kind = SP_READING_CLOCK, .optional = true, .gaps = true},
    [EVENT] = {.names = "event|status|action", .kind = SP_READING_TEXT},
    [ID] = {.names = "id|item|name", .kind = SP_READING_TEXT},
    [LAYERS] = {.names = "layers|layer", .kind = SP_READING_NUMBER, .optional = true, .gaps = true},
    [HEIGHT] = {.names = "height",
                .kind = SP_READING_QUANTITY,
                .dimension = SP_DIMENSION_LENGTH,
                .unit = "m",
                .optional = true,
                .gaps = true},
    [ROBOT] = {.names = "robot", .kind = SP_READING_TEXT, .optional = true, .gaps = true},
};

const char *sp_log_event_name(sp_log_event event)
{
    return EVENTS[event];
}

bool sp_log_parse_event(const char *word, sp_log_entry *entry, sp_error **error)
{
    for (entry->event = 0; entry->event < SP_LOG_EVENT_COUNT; entry->event++) {
        if (g_ascii_strcasecmp(word, EVENTS[entry->event]) == 0) {
            return true;
        }
    }
    sp_error_add(error, SP_BAD_INPUT, entry->origin, NULL, "a log has no event \"%.64s\"", word);
    return sp_error_remedy(error,
                           "Did you mean \"%s\"? The events are started, printed, stored, "
                           "installed, done and parked.",
                           sp_text_nearest(word, EVENTS, SP_LOG_EVENT_COUNT));
}

static void read_row(const sp_readings *table, size_t row, GArray *entries, sp_error **error)
{
    const char *robot = sp_readings_text(table, row, ROBOT);
    const double clock = sp_readings_at(table, row, TIME);
    sp_log_entry entry = {.origin = {table->path, table->lines[row]},
                          .id = sp_readings_text(table, row, ID),
                          .robot = sp_entry_is_gap(robot) ? NULL : robot,
                          .date = sp_time_from_seconds(sp_readings_at(table, row, DATE)),
                          .layers = sp_readings_at(table, row, LAYERS),
                          .height = sp_readings_at(table, row, HEIGHT)};
    if (isnan(clock)) {
        entry.whole_day = sp_log_lacks_time(sp_readings_text(table, row, DATE), entry.date);
    } else {
        entry.date = sp_date_midnight(entry.date) + sp_time_from_seconds(clock);
    }
    if (sp_log_parse_event(sp_readings_text(table, row, EVENT), &entry, error)) {
        g_array_append_val(entries, entry);
    }
}

static void check_amount(const sp_log_entry *entry, sp_error **error)
{
    const int amounts = !isnan(entry->layers) + !isnan(entry->height);
    const char *cause = NULL;
    const char *remedy = "Give how much is laid, or nothing for all of it.";
    if (amounts > 0 && entry->event != SP_LOG_PRINTED) {
        cause = "only what is printed has layers or a height";
        remedy = "Leave them out.";
    } else if (amounts > 1) {
        cause = "it has both layers and a height";
        remedy = "Keep one of the two.";
    } else if (entry->layers < 1 || entry->layers > floor(entry->layers)) {
        cause = "its layers are not a whole number from 1 up";
    } else if (entry->height <= 0) {
        cause = "its height is not above 0";
    }
    if (cause) {
        sp_error_add(error, SP_BAD_INPUT, entry->origin, entry->id, "%s", cause);
        sp_error_remedy(error, "%s", remedy);
    }
}

bool sp_log_load(sp_arena *arena, const char *path, sp_log *log, sp_error **error)
{
    g_autoptr(GArray) entries = SP_ARRAY_OF(sp_log_entry);
    g_autofree char *lower = g_ascii_strdown(path, -1);
    *log = (sp_log){.path = sp_arena_printf(arena, "%s", path)};
    if (g_str_has_suffix(lower, ".xml")) {
        sp_log_read_xml(arena, log->path, entries, error);
    } else {
        const sp_readings *table =
            sp_readings_load(arena, path, (sp_origin){0}, COLUMNS, COLUMN_COUNT, error);
        for (size_t row = 0; table && row < table->row_count; row++) {
            read_row(table, row, entries, error);
        }
        log->unused = table ? table->unused : NULL;
    }
    log->entries = sp_arena_copy_array(arena, entries, &log->count);
    for (size_t i = 0; i < log->count; i++) {
        check_amount(&log->entries[i], error);
    }
    return !*error;
}
