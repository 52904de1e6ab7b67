/* A product's body: its items, with maps expanded and booleans kept as a tree. */
#include "import/ifc/items.h"
#include "import/ifc/placement.h"
#include "import/ifc/section.h"

#include <string.h>

enum {
    IDENTIFIER = 1,
    REPRESENTATION_TYPE,
    ITEMS
};

static sp_ifc_item_reader mapped, boolean, csg_solid;

static const struct {
    const char *type;
    sp_ifc_item_reader *read;
} READERS[] = {
    {"IFCEXTRUDEDAREASOLID", sp_ifc_extrusion},
    {"IFCMAPPEDITEM", mapped},
    {"IFCBOOLEANCLIPPINGRESULT", boolean},
    {"IFCBOOLEANRESULT", boolean},
    {"IFCCSGSOLID", csg_solid},
    {"IFCFACETEDBREP", sp_ifc_brep},
    {"IFCFACETEDBREPWITHVOIDS", sp_ifc_brep},
    {"IFCADVANCEDBREP", sp_ifc_brep},
    {"IFCADVANCEDBREPWITHVOIDS", sp_ifc_brep},
    {"IFCFACEBASEDSURFACEMODEL", sp_ifc_surface_model},
    {"IFCSHELLBASEDSURFACEMODEL", sp_ifc_surface_model},
    {"IFCTRIANGULATEDFACESET", sp_ifc_triangle_set},
    {"IFCPOLYGONALFACESET", sp_ifc_polygon_set},
    {"IFCEXTRUDEDAREASOLIDTAPERED", sp_ifc_extrusion},
    {"IFCREVOLVEDAREASOLID", sp_ifc_revolution},
    {"IFCBLOCK", sp_ifc_block},
    {"IFCRECTANGULARPYRAMID", sp_ifc_pyramid},
    {"IFCRIGHTCIRCULARCYLINDER", sp_ifc_cylinder},
    {"IFCRIGHTCIRCULARCONE", sp_ifc_cone},
    {"IFCSPHERE", sp_ifc_sphere},
};

static const sp_ifc_solid *item_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at,
                                   const sp_frame *frame)
{
    const sp_ifc_list item = sp_ifc_follow(reader, list, at);
    if (!sp_ifc_within(reader, item.owner, ++reader->solids, SP_IFC_MOST_SOLIDS,
                       "solids in an element")) {
        return NULL;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(READERS); i++) {
        if (sp_ifc_is(item.owner, READERS[i].type) && sp_ifc_enter(reader, item.owner)) {
            const sp_ifc_solid *solid = READERS[i].read(reader, item, frame);
            sp_ifc_leave(reader);
            return solid;
        }
    }
    sp_ifc_unsupported(reader, item.owner, "a kind of solid");
    return NULL;
}

static const sp_ifc_solid *closed(sp_ifc_reader *reader, const sp_ifc_entity *source,
                                  const sp_ifc_solid *solid)
{
    if (!reader->unread && !sp_ifc_is_closed(solid)) {
        reader->unread = sp_arena_printf(
            reader->arena, "its faces leave gaps, so it has no inside (line %u)", source->line);
    }
    return solid;
}

/* Some writers give each face or colour as an item, so the open ones are taken together. */
static const sp_ifc_solid *items_of(sp_ifc_reader *reader, sp_ifc_list representation,
                                    const sp_frame *frame)
{
    const sp_ifc_list items = sp_ifc_list_at(reader, representation, ITEMS);
    const sp_frame plain = sp_frame_scale(1);
    sp_ifc_faces open = sp_ifc_faces_begin(reader, items.owner, &plain);
    g_autoptr(GPtrArray) solids = g_ptr_array_new();
    for (size_t i = 0; i < items.count; i++) {
        const sp_ifc_solid *solid = item_at(reader, items, i, frame);
        if (solid && solid->operation == SP_IFC_POLYHEDRON && !sp_ifc_is_closed(solid)) {
            sp_ifc_faces_add_polyhedron(&open, solid);
        } else if (solid) {
            g_ptr_array_add(solids,
                            SP_IFC_HELD(solid->first ? closed(reader, items.owner, solid) : solid));
        }
    }
    g_ptr_array_add(solids,
                    SP_IFC_HELD(closed(reader, items.owner, sp_ifc_faces_finish(&open, true))));
    return sp_ifc_unite(reader->arena, solids);
}

static const sp_ifc_solid *mapped(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    const sp_ifc_list map = sp_ifc_follow(reader, item, 0);
    const sp_frame target = sp_ifc_operator_at(reader, item, 1, frame);
    const sp_frame origin = sp_ifc_axes_at(reader, map, 0, &target);
    return items_of(reader, sp_ifc_follow(reader, map, 1), &origin);
}

static bool is_half_space(const sp_ifc_entity *item)
{
    return sp_ifc_is(item, "IFCHALFSPACESOLID") || sp_ifc_is(item, "IFCBOXEDHALFSPACE") ||
           sp_ifc_is(item, "IFCPOLYGONALBOUNDEDHALFSPACE");
}

static const sp_ifc_solid *boolean(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    const char *word = sp_ifc_word_at(item, 0);
    const sp_ifc_operation operation = strcmp(word, "UNION") == 0          ? SP_IFC_UNION
                                       : strcmp(word, "INTERSECTION") == 0 ? SP_IFC_INTERSECTION
                                                                           : SP_IFC_DIFFERENCE;
    if (operation == SP_IFC_DIFFERENCE && strcmp(word, "DIFFERENCE") != 0) {
        sp_ifc_damaged(reader, item.owner, "has no known operator");
    }
    const bool swapped =
        operation == SP_IFC_INTERSECTION && is_half_space(sp_ifc_entity_at(reader, item, 1));
    const sp_ifc_solid *first = item_at(reader, item, swapped ? 2 : 1, frame);
    const sp_ifc_list tool = sp_ifc_follow(reader, item, swapped ? 1 : 2);
    if (operation == SP_IFC_UNION || !is_half_space(tool.owner)) {
        return sp_ifc_combine(reader->arena, operation, first, item_at(reader, item, 2, frame));
    }
    return first ? sp_ifc_combine(reader->arena, operation, first,
                                  sp_ifc_half_space(reader, tool, frame, first))
                 : NULL;
}

static const sp_ifc_solid *csg_solid(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    return item_at(reader, item, 0, frame);
}

/* 0 for a representation that is not the one wanted; otherwise the higher the better. */
static int rank(sp_ifc_reader *reader, sp_ifc_list representation, const char *wanted)
{
    static const char *const SOLID[] = {
        "sweptsolid", "advancedsweptsolid", "brep",         "advancedbrep", "csg",
        "clipping",   "solidmodel",         "surfacemodel", "tessellation", "mappedrepresentation",
        NULL};
    const char *identifier = sp_ifc_text_at(reader, representation, IDENTIFIER);
    if (g_ascii_strcasecmp(identifier, wanted) == 0) {
        /* Some writers add a body of curves for plans. */
        const char *type = sp_ifc_text_at(reader, representation, REPRESENTATION_TYPE);
        return strstr(type, "Curve") || strstr(type, "2D") ? 1 : 4;
    }
    if (strcmp(wanted, "Body") != 0) {
        return 0;
    }
    if (g_ascii_strcasecmp(identifier, "Body-FallBack") == 0 ||
        g_ascii_strcasecmp(identifier, "Facetation") == 0) {
        return 3;
    }
    g_autofree char *type =
        g_ascii_strdown(sp_ifc_text_at(reader, representation, REPRESENTATION_TYPE), -1);
    return *identifier == '\0' && g_strv_contains(SOLID, type) ? 2 : 0;
}

/* The union of the representations of one rank. */
static const sp_ifc_solid *ranked(sp_ifc_reader *reader, sp_ifc_list all, const GArray *ranks,
                                  int wanted, const sp_frame *frame)
{
    g_autoptr(GPtrArray) solids = g_ptr_array_new();
    for (size_t i = 0; i < all.count; i++) {
        if (g_array_index(ranks, int, i) == wanted) {
            g_ptr_array_add(solids,
                            SP_IFC_HELD(items_of(reader, sp_ifc_follow(reader, all, i), frame)));
        }
    }
    return sp_ifc_unite(reader->arena, solids);
}

const sp_ifc_solid *sp_ifc_body(sp_ifc_reader *reader, sp_ifc_list product, const char *identifier,
                                bool *found)
{
    enum {
        PLACEMENT = 5,
        REPRESENTATION = 6,
        REPRESENTATIONS = 2,
        FALLBACK = 3
    };
    *found = false;
    if (!sp_ifc_has(product, REPRESENTATION)) {
        return NULL;
    }
    const sp_ifc_list all =
        sp_ifc_list_at(reader, sp_ifc_follow(reader, product, REPRESENTATION), REPRESENTATIONS);
    g_autoptr(GArray) ranks = SP_ARRAY_OF(int);
    int best = 0;
    bool has_fallback = false;
    for (size_t i = 0; i < all.count; i++) {
        const int merit = rank(reader, sp_ifc_follow(reader, all, i), identifier);
        g_array_append_val(ranks, merit);
        best = MAX(best, merit);
        has_fallback |= merit == FALLBACK;
    }
    *found = best > 0;
    if (!*found || reader->unread) {
        return NULL;
    }
    const sp_frame frame = sp_ifc_placement_at(reader, product, PLACEMENT);
    if (reader->unread) {
        return NULL;
    }
    const sp_ifc_solid *solid = ranked(reader, all, ranks, best, &frame);
    if (reader->unread && has_fallback && best > FALLBACK) {
        reader->unread = NULL;
        solid = ranked(reader, all, ranks, FALLBACK, &frame);
    }
    return solid;
}
