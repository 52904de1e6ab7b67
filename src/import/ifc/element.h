/* One element: its names, its body and its openings. */
#ifndef SP_IMPORT_IFC_ELEMENT_H
#define SP_IMPORT_IFC_ELEMENT_H

#include "import/ifc/model.h"
#include "import/ifc/relations.h"

/* The attributes that all products have. */
enum {
    SP_IFC_GUID = 0,
    SP_IFC_NAME = 2,
    SP_IFC_OBJECT_TYPE = 4,
    SP_IFC_PLACEMENT = 5
};

/* Whether it is a layer or a projection of a wall, column or slab, and read with that. */
bool sp_ifc_is_absorbed(const sp_ifc_relations *relations, const sp_ifc_entity *entity);

/* All but its building, storey and whole. */
sp_ifc_element sp_ifc_read_element(sp_ifc_reader *reader, const sp_ifc_relations *relations,
                                   const sp_ifc_entity *entity);

#endif
