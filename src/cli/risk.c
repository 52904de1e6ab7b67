#include "batch.h"
#include "commands.h"
#include "report.h"

static sp_status report(const cli_options *options, const sp_risk *risk)
{
    sp_error *error = NULL;
    if (options->output && !sp_risk_render_to(risk, options->document, &error)) {
        return cli_fail(error);
    }
    const sp_status status = cli_print(options->json ? sp_risk_json(risk) : sp_risk_summary(risk));
    if (options->output) {
        cli_note_written(options->output);
    }
    if (status == SP_OK && !sp_risk_is_sound(risk)) {
        cli_refuse("no run of a plan finishes, or the verifier rejects one. The result says why.");
        return SP_IMPOSSIBLE;
    }
    return status;
}

static bool read_wishes(const cli_options *options, sp_risk_options *wishes, sp_error **error)
{
    return (!options->runs || sp_risk_options_set(wishes, "runs", options->runs, error)) &&
           (!options->verify || sp_risk_options_set(wishes, "verify", options->verify, error)) &&
           (!options->deadline ||
            sp_risk_options_set(wishes, "deadline", options->deadline, error)) &&
           (!options->output || sp_risk_render_check(options->document, error));
}

static sp_status study(const cli_options *options, const sp_risk_options *wishes)
{
    sp_batch *batch = NULL;
    sp_status status = cli_batch_begin(options, "runs", &batch);
    if (status != SP_OK) {
        return status;
    }
    sp_error *error = NULL;
    sp_comparison *plans = sp_comparison_new();
    const bool planned = cli_compare_plans(options, plans, &error);
    for (size_t i = 0; planned && options->settings && options->settings[i]; i++) {
        cli_warn(sp_risk_setting_warning(plans, options->settings[i]));
    }
    sp_risk *risk = planned ? sp_risk_run(plans, wishes, batch, &error) : NULL;
    sp_comparison_free(plans);
    status = cli_batch_end(batch, error);
    status = risk ? report(options, risk) : status;
    sp_risk_free(risk);
    return status;
}

static sp_status run_risk(const cli_options *options)
{
    sp_error *error = NULL;
    sp_risk_options *wishes = sp_risk_options_new(options->search);
    const sp_status status =
        read_wishes(options, wishes, &error) ? study(options, wishes) : cli_fail(error);
    sp_risk_options_free(wishes);
    return status;
}

sp_status cli_risk_merge(const cli_options *options, sp_shards *shards)
{
    sp_error *error = NULL;
    sp_risk *risk = sp_risk_merge(shards, &error);
    const sp_status status = risk ? report(options, risk) : cli_fail(error);
    sp_risk_free(risk);
    return status;
}

const cli_command cli_risk = {
    .name = "risk",
    .arguments = "INPUT... [--runs N] [--deadline DATE] [--robots 1,2]",
    .purpose = "Run plans many times with uncertain values, for likely dates and their causes",
    .extras = CLI_JSON | CLI_OUTPUT | CLI_PAGES | CLI_BATCH | CLI_RISK,
    .run = run_risk,
};
