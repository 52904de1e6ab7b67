#include "commands.h"
#include "report.h"
#include "run.h"

static sp_status plan(const cli_options *options)
{
    if (!options->output) {
        return cli_refuse("plan needs a file to write.\n    Add -o plan.xml.");
    }
    sp_schedule *schedule = NULL;
    sp_status status = cli_run_one(options, &schedule);
    if (status != SP_OK) {
        return status;
    }
    sp_error *error = NULL;
    if (sp_schedule_write_plan(schedule, options->output, &error)) {
        status =
            cli_print(options->json ? sp_schedule_json(schedule) : sp_schedule_summary(schedule));
        cli_note_written(options->output);
    } else {
        status = cli_fail(error);
    }
    sp_schedule_free(schedule);
    return status;
}

const cli_command cli_plan = {"plan",
                              "INPUT -o FILE.xml",
                              "Write the plan as a scenario with every choice fixed, for editing",
                              CLI_JSON | CLI_OUTPUT,
                              plan,
                              NULL};
