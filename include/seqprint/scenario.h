/* Loading a building and its site from a scenario, a drawing, a model or a program. */
#ifndef SEQPRINT_SCENARIO_H
#define SEQPRINT_SCENARIO_H

#include <seqprint/error.h>
#include <stdbool.h>
#include <stddef.h>

/* A file and how to read it. The setters copy their text; sp_scenario_load judges it. */
typedef struct sp_input sp_input;

/* What the user said, checked and in SI. It never changes once loaded. */
typedef struct sp_scenario sp_scenario;

/* The caller frees the input with sp_input_free. */
SP_API sp_input *sp_input_new(const char *path);
SP_API void sp_input_free(sp_input *input);

/* Overrides an attribute: "robot.reach=6 m" for all of a kind, "R1.setup=2 h" for one. */
SP_API void sp_input_add_setting(sp_input *input, const char *setting);

/* Takes the first `count` robots, copying the last where there are fewer. 0 takes them all. */
SP_API void sp_input_set_robots(sp_input *input, unsigned count);

/* Prints with the scenario's gantry in place of its robots, or with one sized to the building. */
SP_API void sp_input_use_gantry(sp_input *input);

/* For a drawing: a layer that holds beads, its unit ("in") and the walls' height ("2.7 m"). */
SP_API void sp_input_add_layer(sp_input *input, const char *layer);
SP_API void sp_input_set_units(sp_input *input, const char *units);
SP_API void sp_input_set_height(sp_input *input, const char *height);

/* Any option for reading a file, named as on the command line: "storey". Some may be repeated. */
SP_API void sp_input_add_option(sp_input *input, const char *name, const char *value);

typedef struct sp_input_option_help {
    const char *name, *value, *purpose;
} sp_input_option_help;

/* Lists those options; NULL after the last. */
SP_API const sp_input_option_help *sp_input_option_at(size_t index);

/* The caller frees the scenario with sp_scenario_free, even while schedules made from it live. */
SP_API sp_scenario *sp_scenario_load(const sp_input *input, sp_error **error);
SP_API void sp_scenario_free(sp_scenario *scenario);

/* Owned by the scenario. */
SP_API const char *sp_scenario_name(const sp_scenario *scenario);

/* Its parts, counted, and what was found in reading them. Free with sp_text_free. */
SP_API char *sp_scenario_summary(const sp_scenario *scenario);

/* Writes it as a scenario file that needs no other file, whole or not at all. */
SP_API bool sp_scenario_write(const sp_scenario *scenario, const char *path, sp_error **error);

#endif
