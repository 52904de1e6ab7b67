/* Solids are only ever worked out as level cuts. */
#ifndef SP_IMPORT_IFC_SECTION_H
#define SP_IMPORT_IFC_SECTION_H

#include "import/ifc/solid.h"

/* Heights that differ by less are one, in metres. */
#define SP_IFC_SAME_HEIGHT 1e-4

/* Whether its cuts are closed loops. A missing top or bottom does no harm. */
bool sp_ifc_is_closed(const sp_ifc_solid *solid);

/* Sorts an array of double, drops repeats, and evenly thins what remains to about `most`. */
void sp_ifc_tidy_heights(GArray *heights, size_t most);

/* In shape.c. Its solid is NULL if nothing is left of it. */
sp_ifc_shape sp_ifc_shape_of(sp_ifc_reader *reader, const sp_ifc_entity *source,
                             const sp_ifc_solid *solid);

#endif
