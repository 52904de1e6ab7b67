/* What belongs to what. */
#ifndef SP_IMPORT_IFC_RELATIONS_H
#define SP_IMPORT_IFC_RELATIONS_H

#include "import/ifc/reader.h"

typedef enum sp_ifc_relation {
    SP_IFC_CONTAINS, /* a storey its elements */
    SP_IFC_AGGREGATES,
    SP_IFC_VOIDS,    /* an element its openings */
    SP_IFC_PROJECTS, /* an element what is added to it */
    SP_IFC_FILLS,    /* an opening its door */
    SP_IFC_TYPES,    /* a type object its elements */
    SP_IFC_RELATIONS,
} sp_ifc_relation;

typedef struct sp_ifc_relations sp_ifc_relations;

sp_ifc_relations *sp_ifc_relations_new(void);
void sp_ifc_relations_free(sp_ifc_relations *relations);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_ifc_relations, sp_ifc_relations_free)

/* Takes note of an instance if it is one of these relations. */
void sp_ifc_relations_add(sp_ifc_relations *relations, sp_ifc_reader *reader,
                          const sp_ifc_entity *entity);

/* NULL if there is none. */
const sp_ifc_entity *sp_ifc_parent(const sp_ifc_relations *relations, sp_ifc_relation relation,
                                   const sp_ifc_entity *child);
const sp_ifc_entity *sp_ifc_child(const sp_ifc_relations *relations, sp_ifc_relation relation,
                                  const sp_ifc_entity *parent, size_t index);

#endif
