#include "commands.h"
#include "report.h"
#include "run.h"

static sp_status render(const cli_options *options)
{
    if (!options->output) {
        return cli_refuse("render needs a file to write.\n    Add -o plan.pdf, or .svg or .png.");
    }
    sp_schedule *schedule = NULL;
    sp_status status = cli_run_one(options, &schedule);
    if (status != SP_OK) {
        return status;
    }
    sp_error *error = NULL;
    if (sp_schedule_render(schedule, options->output, options->page, &error)) {
        cli_note_written(options->output);
    } else {
        status = cli_fail(error);
    }
    sp_schedule_free(schedule);
    return status;
}

const cli_command cli_render = {"render",
                                "INPUT -o FILE",
                                "Draw the summary, floor plans, Gantt chart and layer times",
                                CLI_OUTPUT | CLI_PAGE,
                                render,
                                NULL};
