#include "commands.h"
#include "progress.h"
#include "report.h"
#include "run.h"

static bool write_replan(const sp_replan *replan, const cli_options *options, sp_error **error)
{
    g_autofree char *lower = g_ascii_strdown(options->output, -1);
    return g_str_has_suffix(lower, ".csv") ? sp_replan_write_csv(replan, options->output, error)
                                           : sp_replan_render_to(replan, options->document, error);
}

static sp_status report(const sp_replan *replan, const cli_options *options)
{
    sp_error *error = NULL;
    if (options->output && !write_replan(replan, options, &error)) {
        return cli_fail(error);
    }
    if (options->output) {
        cli_note_written(options->output);
    }
    return cli_print(options->json ? sp_replan_json(replan) : sp_replan_summary(replan));
}

static sp_status replan(const cli_options *options)
{
    if (!options->log) {
        return cli_refuse("replan needs a log of what is done.\n    Add --log site.csv, or .xml.");
    }
    sp_scenario *scenario = NULL;
    sp_status status = cli_load_one(options, &scenario);
    if (!scenario) {
        return status;
    }
    sp_error *error = NULL;
    cli_progress_begin(options->search);
    sp_replan *rest =
        sp_replan_run(scenario, options->search, options->log, options->today, &error);
    cli_progress_end();
    status = rest ? report(rest, options) : cli_fail(error);
    sp_replan_free(rest);
    sp_scenario_free(scenario);
    return status;
}

const cli_command cli_replan = {"replan",
                                "INPUT --log FILE",
                                "Plan the rest from a log of what is done, and show the slip",
                                CLI_JSON | CLI_OUTPUT | CLI_PAGES | CLI_REPLAN,
                                replan,
                                NULL};
