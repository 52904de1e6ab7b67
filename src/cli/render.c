#include "commands.h"
#include "report.h"
#include "run.h"

static sp_status render(const cli_options *options)
{
    if (!options->output) {
        return cli_refuse("render needs a file to write.\n    Add -o plan.pdf, or .svg or .png.");
    }
    return cli_write_one(options, sp_schedule_render_to);
}

const cli_command cli_render = {"render",
                                "INPUT -o FILE",
                                "Draw the summary, floor plans, Gantt chart and layer times",
                                CLI_OUTPUT | CLI_PAGES,
                                render,
                                NULL};
