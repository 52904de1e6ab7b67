#include "import/ifc/relations.h"

static const struct {
    const char *type;
    sp_ifc_relation relation;
    size_t parent, children; /* attributes */
} KINDS[] = {
    {"IFCRELCONTAINEDINSPATIALSTRUCTURE", SP_IFC_CONTAINS, 5, 4},
    {"IFCRELAGGREGATES", SP_IFC_AGGREGATES, 4, 5},
    {"IFCRELVOIDSELEMENT", SP_IFC_VOIDS, 4, 5},
    {"IFCRELPROJECTSELEMENT", SP_IFC_PROJECTS, 4, 5},
    {"IFCRELFILLSELEMENT", SP_IFC_FILLS, 4, 5},
    {"IFCRELDEFINESBYTYPE", SP_IFC_TYPES, 5, 4},
};

struct sp_ifc_relations {
    GHashTable *parents[SP_IFC_RELATIONS];
    GHashTable *children[SP_IFC_RELATIONS]; /* of GPtrArray */
};

sp_ifc_relations *sp_ifc_relations_new(void)
{
    sp_ifc_relations *relations = g_new0(sp_ifc_relations, 1);
    for (size_t i = 0; i < SP_IFC_RELATIONS; i++) {
        relations->parents[i] = g_hash_table_new(NULL, NULL);
        relations->children[i] =
            g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    }
    return relations;
}

void sp_ifc_relations_free(sp_ifc_relations *relations)
{
    for (size_t i = 0; i < SP_IFC_RELATIONS; i++) {
        g_hash_table_unref(relations->parents[i]);
        g_hash_table_unref(relations->children[i]);
    }
    g_free(relations);
}

static void link_up(sp_ifc_relations *relations, sp_ifc_relation relation,
                    const sp_ifc_entity *parent, const sp_ifc_entity *child)
{
    GPtrArray *children = g_hash_table_lookup(relations->children[relation], parent);
    if (!children) {
        children = g_ptr_array_new();
        g_hash_table_insert(relations->children[relation], SP_IFC_HELD(parent), children);
    }
    g_ptr_array_add(children, SP_IFC_HELD(child));
    g_hash_table_insert(relations->parents[relation], SP_IFC_HELD(child), SP_IFC_HELD(parent));
}

void sp_ifc_relations_add(sp_ifc_relations *relations, sp_ifc_reader *reader,
                          const sp_ifc_entity *entity)
{
    for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++) {
        if (!sp_ifc_is(entity, KINDS[i].type)) {
            continue;
        }
        const sp_ifc_list given = sp_ifc_attributes(reader, entity);
        /* Deleting an object leaves such a relation behind in some writers. */
        if (!sp_ifc_has(given, KINDS[i].parent) || !sp_ifc_has(given, KINDS[i].children)) {
            return;
        }
        const sp_ifc_entity *parent = sp_ifc_entity_at(reader, given, KINDS[i].parent);
        const sp_ifc_list children =
            sp_ifc_kind_at(given, KINDS[i].children) == SP_STEP_LIST
                ? sp_ifc_list_at(reader, given, KINDS[i].children)
                : (sp_ifc_list){entity, &given.items[KINDS[i].children], 1};
        for (size_t j = 0; j < children.count; j++) {
            link_up(relations, KINDS[i].relation, parent, sp_ifc_entity_at(reader, children, j));
        }
    }
}

const sp_ifc_entity *sp_ifc_parent(const sp_ifc_relations *relations, sp_ifc_relation relation,
                                   const sp_ifc_entity *child)
{
    return g_hash_table_lookup(relations->parents[relation], child);
}

const sp_ifc_entity *sp_ifc_child(const sp_ifc_relations *relations, sp_ifc_relation relation,
                                  const sp_ifc_entity *parent, size_t index)
{
    const GPtrArray *children = g_hash_table_lookup(relations->children[relation], parent);
    return children && index < children->len ? children->pdata[index] : NULL;
}
