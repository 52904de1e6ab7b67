/* The commands, one in each file. */
#ifndef SP_CLI_COMMANDS_H
#define SP_CLI_COMMANDS_H

#include "options.h"

extern const cli_command cli_simulate;
extern const cli_command cli_compare;
extern const cli_command cli_render;
extern const cli_command cli_export;
extern const cli_command cli_plan;
extern const cli_command cli_replan;
extern const cli_command cli_check;
extern const cli_command cli_inspect;
extern const cli_command cli_import;
extern const cli_command cli_mix;
extern const cli_command cli_calibrate;
extern const cli_command cli_sweep;
extern const cli_command cli_risk;
extern const cli_command cli_merge;

sp_status cli_sweep_merge(const cli_options *options, sp_shards *shards);

/* Plans each input for each count of robots, and with the gantry if that is asked for. */
bool cli_compare_plans(const cli_options *options, sp_comparison *comparison, sp_error **error);

sp_status cli_risk_merge(const cli_options *options, sp_shards *shards);

#endif
