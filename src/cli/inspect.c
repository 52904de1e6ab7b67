#include "commands.h"
#include "report.h"
#include "run.h"

static sp_status inspect(const cli_options *options)
{
    unsigned robots = 0;
    sp_status status = cli_expect_one(options, &robots);
    if (status != SP_OK) {
        return status;
    }
    sp_error *error = NULL;
    sp_input *input = cli_input(options, options->inputs[0], robots);
    sp_inspection *inspection = sp_inspect(input, &error);
    status = inspection ? cli_print(options->json ? sp_inspection_json(inspection)
                                                  : sp_inspection_summary(inspection))
                        : cli_fail(error);
    sp_inspection_free(inspection);
    sp_input_free(input);
    return status;
}

const cli_command cli_inspect = {"inspect", "FILE",  "Say what a file holds, and what to try next",
                                 CLI_JSON,  inspect, NULL};
