#include "options.h"

#include "report.h"

enum {
    MOST_OF_A_COUNT = 100000,
    MOST_EFFORT = 1000000000,
};

/* Options that are read as text and judged afterwards, so that the message can say more. */
typedef struct numbers {
    char *robots, *effort, *seed, *threads;
} numbers;

static bool read_number(const char *option, const char *text, guint64 least, guint64 most,
                        guint64 *number)
{
    g_autofree char *digits = g_strstrip(g_strdup(text));
    if (!g_ascii_string_to_unsigned(digits, 10, least, most, number, NULL)) {
        cli_refuse("%s needs a whole number from %" G_GUINT64_FORMAT " to %" G_GUINT64_FORMAT
                   ", not \"%s\".",
                   option, least, most, text);
        return false;
    }
    return true;
}

static bool read_robots(const char *text, GArray *robots)
{
    g_auto(GStrv) counts = g_strsplit(*text ? text : " ", ",", -1);
    for (size_t i = 0; counts[i]; i++) {
        guint64 number = 0;
        if (!read_number("--robots", counts[i], 1, MOST_OF_A_COUNT, &number)) {
            return false;
        }
        const unsigned count = (unsigned)number;
        g_array_append_val(robots, count);
    }
    return true;
}

static bool read_numbers(const numbers *given, cli_options *options)
{
    guint64 effort = 0;
    guint64 seed = 0;
    guint64 threads = 0;
    const bool read =
        (!given->robots || read_robots(given->robots, options->robots)) &&
        (!given->effort || read_number("--effort", given->effort, 1, MOST_EFFORT, &effort)) &&
        (!given->seed || read_number("--seed", given->seed, 0, G_MAXUINT64, &seed)) &&
        (!given->threads || read_number("--threads", given->threads, 1, MOST_OF_A_COUNT, &threads));
    sp_options_set_effort(options->search, (size_t)effort);
    sp_options_set_threads(options->search, (unsigned)threads);
    if (given->seed) {
        sp_options_set_seed(options->search, seed);
    }
    return read;
}

/* Text is taken as a file name is, byte for byte, so that it survives the C locale. */
static void add_entries(GOptionContext *context, unsigned extras, cli_options *options,
                        numbers *given)
{
    const GOptionArg one = G_OPTION_ARG_FILENAME;
    const GOptionArg many = G_OPTION_ARG_FILENAME_ARRAY;
    const struct {
        unsigned needs;
        GOptionEntry entry;
    } table[] = {
        {CLI_JSON, {"json", 0, 0, G_OPTION_ARG_NONE, &options->json, "Print JSON", NULL}},
        {CLI_REPLAN, {"log", 0, 0, one, &options->log, "What is done, as CSV or XML", "FILE"}},
        {CLI_REPLAN,
         {"today", 0, 0, one, &options->today, "Plan from then; by default the log's last date",
          "DATE"}},
        {CLI_TRACE, {"trace", 0, 0, one, &options->trace, "Write each nozzle's way", "FILE.csv"}},
        {CLI_OUTPUT, {"output", 'o', 0, one, &options->output, "The file to write", "FILE"}},
        {CLI_RISK,
         {"runs", 0, 0, one, &options->runs, "Make so many runs; 1000 if not given", "N"}},
        {CLI_RISK,
         {"deadline", 0, 0, one, &options->deadline, "A date, or a time from the start", "DATE"}},
        {CLI_RISK,
         {"vary", 0, 0, many, (void *)&options->ranges,
          "An uncertain value: \"robot.setup=30 min..1 h..3 h\"", "KEY=MIN..MODE..MAX"}},
        {CLI_RISK,
         {"verify", 0, 0, one, &options->verify,
          "Put so many runs before the verifier; 2 if not given", "N"}},
        {CLI_SWEEP,
         {"vary", 0, 0, many, (void *)&options->variations,
          "Values to try: \"robot.reach=5 m, 6 m\", \"curing.lift=1..5 d step 2 d\"",
          "KEY=VALUES"}},
        {CLI_BATCH,
         {"shard", 0, 0, one, &options->shard, "Do only this share, into a file for merge", "I/N"}},
        {CLI_BATCH,
         {"resume", 0, 0, one, &options->resume, "Keep finished work here, and go on from it",
          "FILE"}},
        {0, {"robots", 0, 0, one, &given->robots, "Use so many robots", "N"}},
        {0,
         {"gantry", 0, 0, G_OPTION_ARG_NONE, &options->gantry,
          "Print with a gantry, in compare beside the robots", NULL}},
        {0,
         {"set", 0, 0, many, &options->settings, "Override an attribute: \"robot.reach=6 m\"",
          "KEY=VALUE"}},
        {0,
         {"effort", 0, 0, one, &given->effort, "Evaluate up to so many plans; 1 for no search",
          "N"}},
        {0, {"seed", 0, 0, one, &given->seed, "The seed of random choices", "N"}},
        {0, {"threads", 0, 0, one, &given->threads, "The most threads to use", "N"}},
        {0, {G_OPTION_REMAINING, 0, 0, many, (void *)&options->inputs, NULL, NULL}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(table); i++) {
        const GOptionEntry entries[] = {table[i].entry, {0}};
        const bool idle =
            (extras & CLI_MERGES) && table[i].needs == 0 && table[i].entry.description;
        if ((table[i].needs & extras) == table[i].needs && !idle) {
            g_option_context_add_main_entries(context, entries, NULL);
        }
    }
}

static void add_reading_entries(GOptionContext *context, unsigned extras, cli_options *options)
{
    size_t count = 0;
    while (sp_input_option_at(count)) {
        count++;
    }
    options->reading = g_new0(char **, count + 1);
    for (size_t i = 0; i < count && !(extras & CLI_MERGES); i++) {
        const sp_input_option_help *help = sp_input_option_at(i);
        const GOptionEntry entries[] = {{help->name, 0, 0, G_OPTION_ARG_FILENAME_ARRAY,
                                         (void *)&options->reading[i], help->purpose, help->value},
                                        {0}};
        g_option_context_add_main_entries(context, entries, NULL);
    }
}

static void add_writing_entries(GOptionContext *context, unsigned extras, cli_options *options)
{
    size_t count = 0;
    while (sp_output_option_at(count)) {
        count++;
    }
    options->writing = g_new0(char *, count + 1);
    for (size_t i = 0; i < count; i++) {
        const sp_output_option_help *help = sp_output_option_at(i);
        const GOptionEntry entries[] = {{help->name, 0, 0, G_OPTION_ARG_FILENAME,
                                         (void *)&options->writing[i], help->purpose, help->value},
                                        {0}};
        if ((help->for_pages && (extras & CLI_PAGES)) ||
            (help->for_exports && (extras & CLI_EXPORT))) {
            g_option_context_add_main_entries(context, entries, NULL);
        }
    }
}

static sp_status read_document(cli_options *options)
{
    sp_error *error = NULL;
    if (options->shard && !options->resume) {
        options->resume = g_steal_pointer(&options->output);
    }
    options->document = options->output ? sp_output_new(options->output) : NULL;
    for (size_t i = 0; options->document && sp_output_option_at(i); i++) {
        if (options->writing[i]) {
            sp_output_set(options->document, sp_output_option_at(i)->name, options->writing[i],
                          &error);
        }
    }
    return error ? cli_fail(error) : SP_OK;
}

static sp_status check_files(const cli_options *options, const cli_command *command)
{
    if (!options->inputs) {
        return cli_refuse("%s needs %s.\n    Try: seqprint %s %s", command->name,
                          command->extras & CLI_MERGES ? "the files of shards"
                                                       : "a scenario, a drawing or a model",
                          command->name, command->arguments);
    }
    return SP_OK;
}

sp_status cli_options_parse(cli_options *options, const cli_command *command, int argc, char **argv)
{
    *options = (cli_options){.robots = g_array_new(FALSE, FALSE, sizeof(unsigned)),
                             .search = sp_options_new()};
    numbers given = {0};
    g_autofree char *name = g_strconcat("seqprint ", command->name, NULL);
    g_set_prgname(name);
    g_autoptr(GOptionContext) context = g_option_context_new(command->arguments);
    g_option_context_set_summary(context, command->purpose);
    add_entries(context, command->extras, options, &given);
    add_writing_entries(context, command->extras, options);
    add_reading_entries(context, command->extras, options);

    g_autoptr(GError) mistake = NULL;
    sp_status status = SP_BAD_INPUT;
    if (!g_option_context_parse(context, &argc, &argv, &mistake)) {
        cli_refuse("%s.\n    \"%s --help\" lists the options.", mistake->message, name);
    } else if (read_numbers(&given, options)) {
        status = check_files(options, command);
        status = status == SP_OK ? read_document(options) : status;
    }
    g_free(given.robots);
    g_free(given.effort);
    g_free(given.seed);
    g_free(given.threads);
    return status;
}

void cli_options_clear(cli_options *options)
{
    g_strfreev(options->inputs);
    g_strfreev(options->settings);
    for (size_t i = 0; sp_input_option_at(i); i++) {
        g_strfreev(options->reading[i]);
    }
    g_free((void *)options->reading);
    for (size_t i = 0; sp_output_option_at(i); i++) {
        g_free(options->writing[i]);
    }
    g_free((void *)options->writing);
    sp_output_free(options->document);
    g_free(options->trace);
    g_free(options->log);
    g_free(options->today);
    g_free(options->runs);
    g_free(options->deadline);
    g_free(options->verify);
    g_strfreev(options->ranges);
    g_strfreev(options->variations);
    g_free(options->shard);
    g_free(options->resume);
    g_free(options->output);
    g_array_unref(options->robots);
    sp_options_free(options->search);
}
