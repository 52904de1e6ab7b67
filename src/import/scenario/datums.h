/* Keeps where the user's drawings lie: as a <datum> says, or as they were read. */
#ifndef SP_IMPORT_SCENARIO_DATUMS_H
#define SP_IMPORT_SCENARIO_DATUMS_H

#include "import/drawing/layers.h"
#include "import/scenario/reader.h"
#include "model/datum.h"

/* The <datum> of a <level>, if it has one. */
void sp_datums_read(sp_reader *reader, const sp_node *level);

/* For the level of a shape, if it is a wall's: a prefab may be drawn anywhere. */
void sp_datums_keep(sp_reader *reader, const sp_node *shape, sp_datum datum);

/* For all levels, and not shifted. */
sp_datum sp_datum_of_drawing(const sp_drawing *drawing);

#endif
