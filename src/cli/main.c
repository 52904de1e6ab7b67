/* The seqprint command: finds the command that was asked for, and runs it. */
#include "commands.h"
#include "report.h"

#include <locale.h>
#include <signal.h>

static const cli_command *const COMMANDS[] = {
    &cli_simulate, &cli_compare, &cli_render, &cli_export,    &cli_plan,  &cli_replan, &cli_check,
    &cli_inspect,  &cli_import,  &cli_mix,    &cli_calibrate, &cli_sweep, &cli_risk,   &cli_merge};

static char *help(void)
{
    GString *text = g_string_new("seqprint plans the 3D printing of concrete buildings.\n\n");
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++) {
        g_string_append_printf(text, "  seqprint %s %s\n      %s\n", COMMANDS[i]->name,
                               COMMANDS[i]->arguments, COMMANDS[i]->purpose);
    }
    g_string_append(
        text,
        "\nINPUT is a scenario (.xml), a drawing (.dxf, .plt), a model (.ifc, .stl, .obj) or a "
        "program (.gcode).\n\"seqprint COMMAND "
        "--help\" lists the options.\nThe exit code is 1 if no plan is possible, "
        "and 2 for bad input.\n");
    return g_string_free(text, FALSE);
}

static sp_status run(const cli_command *command, int argc, char **argv)
{
    if (command->run_words) {
        return command->run_words(argc, argv);
    }
    cli_options options;
    sp_status status = cli_options_parse(&options, command, argc, argv);
    if (status == SP_OK) {
        status = command->run(&options);
    }
    cli_options_clear(&options);
    return status;
}

static sp_status dispatch(int argc, char **argv)
{
    const char *word = argc > 1 ? argv[1] : "";
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++) {
        if (g_str_equal(word, COMMANDS[i]->name)) {
            return run(COMMANDS[i], argc - 1, argv + 1);
        }
    }
    if (g_str_equal(word, "--version")) {
        return cli_print(g_strdup_printf("seqprint %s\n", sp_version()));
    }
    if (g_strv_contains((const char *const[]){"--help", "-h", "help", NULL}, word)) {
        return cli_print(help());
    }
    g_autofree char *text = g_strchomp(help());
    return argc > 1 ? cli_refuse("there is no command \"%s\".\n\n%s", word, text)
                    : cli_refuse("name a command.\n\n%s", text);
}

int main(int argc, char **argv)
{
    /* GLib's help needs the terminal's character set. Nothing else depends on the locale. */
    (void)setlocale(LC_CTYPE, "");
    /* Past a limit on file size the write then fails, so its draft is removed and the user told. */
    (void)signal(SIGXFSZ, SIG_IGN);
    return (int)dispatch(argc, argv);
}
