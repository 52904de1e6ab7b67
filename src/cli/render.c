#include "commands.h"
#include "report.h"
#include "run.h"

static bool draw(const sp_schedule *schedule, const sp_output *output, sp_error **error)
{
    const bool drawn = sp_schedule_render_to(schedule, output, error);
    if (drawn) {
        cli_warn(sp_schedule_render_warning(schedule, output));
    }
    return drawn;
}

static sp_status render(const cli_options *options)
{
    if (!options->output) {
        return cli_refuse(
            "render needs a file to write.\n    Add -o plan.pdf, or .svg, .png or .html.");
    }
    sp_error *error = NULL;
    return sp_schedule_render_check(options->document, &error) ? cli_write_one(options, draw)
                                                               : cli_fail(error);
}

const cli_command cli_render = {"render",
                                "INPUT -o FILE",
                                "Draw the planning book, or write the player",
                                CLI_OUTPUT | CLI_PAGES,
                                render,
                                NULL};
