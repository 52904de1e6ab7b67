#include "batch.h"
#include "commands.h"
#include "report.h"
#include "run.h"

static sp_status check_output(const cli_options *options)
{
    sp_error *error = NULL;
    return !options->document || sp_sweep_write_check(options->document, &error) ? SP_OK
                                                                                 : cli_fail(error);
}

/* The table is printed even where the file cannot be written, as the planning took long. */
static sp_status report(const cli_options *options, sp_sweep_result *sweep)
{
    sp_status status = cli_print(options->json ? sp_sweep_json(sweep) : sp_sweep_summary(sweep));
    sp_error *error = NULL;
    if (options->document && sp_sweep_write(sweep, options->document, &error)) {
        cli_note_written(options->output);
    } else if (error) {
        status = cli_fail(error);
    }
    bool any_plan = false;
    for (size_t i = 0; i < sp_sweep_count(sweep); i++) {
        any_plan |= !sp_sweep_failure(sweep, i);
    }
    sp_sweep_free(sweep);
    return status == SP_OK && !any_plan ? SP_IMPOSSIBLE : status;
}

/* Several counts after --robots are the first thing to vary. */
static GStrv variations_of(const cli_options *options)
{
    g_autoptr(GStrvBuilder) all = g_strv_builder_new();
    if (options->robots->len > 1) {
        g_autoptr(GString) counts = g_string_new("robots");
        for (guint i = 0; i < options->robots->len; i++) {
            g_string_append_printf(counts, "%c%u", i > 0 ? ',' : '=',
                                   g_array_index(options->robots, unsigned, i));
        }
        g_strv_builder_add(all, counts->str);
    }
    for (size_t i = 0; options->variations && options->variations[i]; i++) {
        g_strv_builder_add(all, options->variations[i]);
    }
    return g_strv_builder_end(all);
}

static sp_status plan_points(const cli_options *options, const sp_sweep_points *points)
{
    sp_batch *batch = NULL;
    sp_status status = cli_batch_begin(options, "points", &batch);
    if (status != SP_OK) {
        return status;
    }
    sp_error *error = NULL;
    sp_sweep_points_note_files(points, batch);
    sp_sweep_result *sweep = sp_sweep_run(points, options->search, batch, &error);
    status = cli_batch_end(batch, error);
    return sweep ? report(options, sweep) : status;
}

static sp_status sweep(const cli_options *options)
{
    if (options->inputs[1]) {
        return cli_refuse("sweep takes one input, so \"%s\" is one too many.\n    Put values in "
                          "quotes, as in --vary \"robot.reach=5 m, 6 m\".",
                          options->inputs[1]);
    }
    sp_status status = check_output(options);
    if (status != SP_OK) {
        return status;
    }
    const unsigned robots =
        options->robots->len == 1 ? g_array_index(options->robots, unsigned, 0) : 0;
    g_auto(GStrv) variations = variations_of(options);
    sp_input *input = cli_input(options, options->inputs[0], robots);
    sp_error *error = NULL;
    sp_sweep_points *points = sp_sweep_points_new(input, (const char *const *)variations, &error);
    status = points ? plan_points(options, points) : cli_fail(error);
    sp_sweep_points_free(points);
    sp_input_free(input);
    return status;
}

sp_status cli_sweep_merge(const cli_options *options, sp_shards *shards)
{
    const sp_status status = check_output(options);
    if (status != SP_OK) {
        return status;
    }
    sp_error *error = NULL;
    sp_sweep_result *merged = sp_sweep_merge(shards, &error);
    return merged ? report(options, merged) : cli_fail(error);
}

const cli_command cli_sweep = {
    .name = "sweep",
    .arguments = "INPUT [--robots 1,2] [--vary KEY=VALUES]... [-o FILE.pdf|FILE.csv]",
    .purpose = "Plan each combination of some settings, and mark the best in time and cost",
    .extras = CLI_SWEEP | CLI_BATCH | CLI_JSON | CLI_OUTPUT | CLI_PAGES,
    .run = sweep,
};
