/* From a tree of elements to the scenario. */
#ifndef SP_IMPORT_SCENARIO_LOAD_H
#define SP_IMPORT_SCENARIO_LOAD_H

#include "import/scenario/input.h"
#include "import/scenario/reader.h"

/* Applies the input's settings to the reader's tree, and fills its scenario from that. */
void sp_load_tree(sp_reader *reader, const sp_input *input);

/* The paths that loading reads, the input's first, as far as it gets. The caller frees them. */
char **sp_load_files(const sp_input *input);

#endif
