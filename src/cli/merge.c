#include "batch.h"
#include "commands.h"
#include "report.h"

#include <sys/resource.h>
#include <sys/stat.h>

static const struct {
    const char *kind;
    cli_merger *merge;
} MERGERS[] = {
    {"sweep", cli_sweep_merge},
    {"risk", cli_risk_merge},
    {NULL, NULL},
};

/* All shards are open at once, and the usual soft limit is 1024 files. */
static void allow_many_files(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) == 0) {
        limit.rlim_cur = limit.rlim_max;
        (void)setrlimit(RLIMIT_NOFILE, &limit);
    }
}

static bool would_replace_a_shard(const cli_options *options)
{
    struct stat output;
    struct stat input;
    if (!options->output || stat(options->output, &output) != 0) {
        return false;
    }
    for (size_t i = 0; options->inputs[i]; i++) {
        if (stat(options->inputs[i], &input) == 0 && input.st_dev == output.st_dev &&
            input.st_ino == output.st_ino) {
            return true;
        }
    }
    return false;
}

static sp_status conclude(const cli_options *options, sp_shards *shards)
{
    for (size_t i = 0; MERGERS[i].kind; i++) {
        if (g_str_equal(MERGERS[i].kind, sp_shards_kind(shards))) {
            return MERGERS[i].merge(options, shards);
        }
    }
    return cli_refuse("%s is a shard of \"%s\", which this seqprint cannot merge.\n    Merge it "
                      "with the program that made it.",
                      options->inputs[0], sp_shards_kind(shards));
}

static sp_status merge(const cli_options *options)
{
    if (would_replace_a_shard(options)) {
        return cli_refuse(
            "%s is one of the shards, which would be lost.\n    Write to another file.",
            options->output);
    }
    allow_many_files();
    sp_error *error = NULL;
    sp_shards *shards = sp_shards_open((const char *const *)options->inputs, &error);
    const sp_status status = shards ? conclude(options, shards) : cli_fail(error);
    sp_shards_free(shards);
    return status;
}

const cli_command cli_merge = {
    .name = "merge",
    .arguments = "FILE.shard...",
    .purpose = "Join the shards of a risk or a sweep into the result of one process",
    .extras = CLI_MERGES | CLI_JSON | CLI_OUTPUT | CLI_PAGES,
    .run = merge,
};
