/* The mix, the weather, and the curing gates that follow from them. */
#ifndef SP_IMPORT_SCENARIO_CONCRETE_H
#define SP_IMPORT_SCENARIO_CONCRETE_H

#include "import/scenario/reader.h"

/* Fills those three of the reader's scenario. */
void sp_concrete_read(sp_reader *reader);

/* The gates that a tree will come to, whose values are not yet read. It reports nothing. */
sp_curing sp_concrete_foresee(const sp_reader *reader, sp_node *root);

#endif
