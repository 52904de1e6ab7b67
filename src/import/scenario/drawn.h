/* Beads that come from a drawing: one that a scenario refers to, or one that is the input. */
#ifndef SP_IMPORT_SCENARIO_DRAWN_H
#define SP_IMPORT_SCENARIO_DRAWN_H

#include "import/scenario/input.h"
#include "import/scenario/reader.h"

/* Appends the curves of a <drawing> to an array of sp_curve. False after a mistake. */
bool sp_drawn_read_curves(sp_reader *reader, const sp_node *node, GArray *curves);

/* Sets the reader's root to a scenario of one level, with a wall for each of the input's curves. */
bool sp_drawn_read_scenario(sp_reader *reader, const sp_input *input);

#endif
