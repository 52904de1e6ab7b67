/* Coordinate systems. Each function reads what an item refers to; an unset one moves nothing. */
#ifndef SP_IMPORT_IFC_PLACEMENT_H
#define SP_IMPORT_IFC_PLACEMENT_H

#include "import/ifc/reader.h"

/* An IfcAxis2Placement2D or 3D, within another frame. */
sp_frame sp_ifc_axes_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at, const sp_frame *within);

/* An IfcCartesianTransformationOperator, which may scale and mirror. */
sp_frame sp_ifc_operator_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at,
                            const sp_frame *within);

/* An IfcObjectPlacement, with all that it is relative to. */
sp_frame sp_ifc_placement_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);

#endif
