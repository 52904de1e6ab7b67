/* What the commands of many units share: --shard, --resume, progress, and merging. */
#ifndef SP_CLI_BATCH_H
#define SP_CLI_BATCH_H

#include "options.h"

/*
 * For a command with CLI_BATCH, before it plans. `units` is for progress, as in "runs". It reports
 * any failure. After success, end with cli_batch_end.
 */
sp_status cli_batch_begin(const cli_options *options, const char *units, sp_batch **batch);

/* Clears the progress, reports and frees the error or notes the shard's file, frees the batch. */
sp_status cli_batch_end(sp_batch *batch, sp_error *error);

/* Prints and writes what the command itself would, by `json` and `document` of the options. */
typedef sp_status cli_merger(const cli_options *options, sp_shards *shards);

#endif
