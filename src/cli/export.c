#include "commands.h"
#include "report.h"
#include "run.h"

static sp_status export(const cli_options *options)
{
    if (!options->output) {
        return cli_refuse("export needs a file to write.\n    Add -o plan.xlsx, or --format gcode "
                          "-o FOLDER.");
    }
    sp_error *error = NULL;
    return sp_export_check(options->document, &error) ? cli_write_one(options, sp_schedule_export)
                                                      : cli_fail(error);
}

const cli_command cli_export = {"export",
                                "INPUT --format FORMAT -o PATH",
                                "Write schedules, G-code or a DXF for other tools",
                                CLI_OUTPUT | CLI_EXPORT,
                                export,
                                NULL};
