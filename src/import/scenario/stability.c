#include "import/scenario/stability.h"

/* A value that belongs to a check is a mistake without the one that turns the check on. */
static double read_beside(sp_reader *reader, const sp_node *node, const char *name,
                          const char *leader)
{
    if (sp_node_has(node, name) && !sp_node_has(node, leader)) {
        sp_reader_refuse(reader, node, name,
                         sp_arena_printf(reader->scratch, "Add %s, or leave it out.", leader),
                         "has no effect without %s", leader);
    }
    return sp_node_number(node, name);
}

const sp_stability *sp_stability_read(sp_reader *reader, const sp_node *material)
{
    const sp_node *node = sp_node_child(material, SP_TAG_STABILITY);
    if (!node) {
        return NULL;
    }
    if (!sp_node_has(node, "strength") && !sp_node_has(node, "modulus") &&
        !sp_node_has(node, "cohesion")) {
        sp_reader_fail(reader, node, "Give it a strength, a modulus or a cohesion.",
                       "the <stability> checks nothing");
        return NULL;
    }
    sp_stability *stability = SP_NEW(reader->arena, sp_stability, 1);
    stability->strength = sp_node_number_or(node, "strength", 0);
    stability->hardening = read_beside(reader, node, "hardening", "strength");
    stability->modulus = sp_node_number_or(node, "modulus", 0);
    stability->stiffening = read_beside(reader, node, "stiffening", "modulus");
    stability->poisson = read_beside(reader, node, "poisson", "modulus");
    stability->cohesion = sp_node_number_or(node, "cohesion", 0);
    stability->friction = read_beside(reader, node, "friction", "cohesion");
    return stability;
}
