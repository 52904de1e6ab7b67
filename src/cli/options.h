/* The command line that the commands share. */
#ifndef SP_CLI_OPTIONS_H
#define SP_CLI_OPTIONS_H

#include <glib.h>
#include <seqprint/seqprint.h>

/* Options beyond those that say how to read the input. */
typedef enum cli_extra {
    CLI_JSON = 1 << 0,
    CLI_TRACE = 1 << 1,
    CLI_OUTPUT = 1 << 2,
    CLI_PAGES = 1 << 3,
    CLI_EXPORT = 1 << 4,
    CLI_REPLAN = 1 << 5,
    CLI_BATCH = 1 << 8,  /* --shard and --resume */
    CLI_MERGES = 1 << 9, /* it reads shards, so it has no options for an input or a search */
    CLI_RISK = 1 << 10,
    CLI_SWEEP = 1 << 11,
} cli_extra;

typedef struct cli_options {
    char **inputs, **settings;
    char ***reading; /* the values of each option of sp_input_option_at, or NULL */
    char **writing;  /* the value of each option of sp_output_option_at, or NULL */
    char *trace, *output;
    char *log, *today;    /* of replan */
    char *shard, *resume; /* with `shard`, -o is taken as `resume`, and `output` is NULL */
    sp_output *document;  /* `output` with those options; NULL without it */
    GArray *robots;       /* of unsigned; empty if not given */
    char *runs, *deadline, *verify, **ranges; /* of risk */
    char **variations;                        /* of sweep */
    sp_options *search;
    gboolean json, gantry;
} cli_options;

typedef struct cli_command {
    const char *name, *arguments, *purpose;
    unsigned extras;
    sp_status (*run)(const cli_options *options);
    sp_status (*run_words)(int argc, char **argv); /* in its place, for one that takes no input */
} cli_command;

/*
 * Reads the words after the command's name, and reports what is wrong with them. For --help it
 * prints the help and exits. Call cli_options_clear afterwards either way.
 */
sp_status cli_options_parse(cli_options *options, const cli_command *command, int argc,
                            char **argv);
void cli_options_clear(cli_options *options);

#endif
