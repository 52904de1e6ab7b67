#include "commands.h"
#include "report.h"
#include "run.h"

static sp_status import(const cli_options *options)
{
    if (!options->output) {
        return cli_refuse("import needs a file to write.\n    Add -o building.xml.");
    }
    unsigned robots = 0;
    sp_status status = cli_expect_one(options, &robots);
    if (status != SP_OK) {
        return status;
    }
    sp_error *error = NULL;
    sp_scenario *scenario = cli_load(options, options->inputs[0], robots, &error);
    if (scenario && sp_scenario_write(scenario, options->output, &error)) {
        status = cli_print(sp_scenario_summary(scenario));
        cli_note_written(options->output);
    } else {
        status = cli_fail(error);
    }
    sp_scenario_free(scenario);
    return status;
}

const cli_command cli_import = {"import",
                                "FILE -o FILE.xml",
                                "Write a drawing, a model or a program as a scenario to edit",
                                CLI_OUTPUT,
                                import,
                                NULL};
