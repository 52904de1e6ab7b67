#include "commands.h"
#include "report.h"
#include "run.h"

static sp_status simulate(const cli_options *options)
{
    sp_schedule *schedule = NULL;
    sp_status status = cli_run_one(options, &schedule);
    if (status != SP_OK) {
        return status;
    }
    sp_error *error = NULL;
    if (options->trace && !sp_schedule_write_trace(schedule, options->trace, &error)) {
        status = cli_fail(error);
    } else {
        status =
            cli_print(options->json ? sp_schedule_json(schedule) : sp_schedule_summary(schedule));
    }
    sp_schedule_free(schedule);
    return status;
}

const cli_command cli_simulate = {
    "simulate",           "INPUT",  "Plan and simulate a building, and say where the time goes",
    CLI_JSON | CLI_TRACE, simulate, NULL};
