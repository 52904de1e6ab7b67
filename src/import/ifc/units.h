/* The units that a project assigns. Others in the file count for nothing. */
#ifndef SP_IMPORT_IFC_UNITS_H
#define SP_IMPORT_IFC_UNITS_H

#include "import/ifc/reader.h"

/* Sets the reader's units. False if no unit of length is assigned, which leaves metres. */
bool sp_ifc_read_units(sp_ifc_reader *reader, sp_ifc_list project);

#endif
