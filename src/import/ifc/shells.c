/* Solids that the file gives face by face. */
#include "import/ifc/curve.h"
#include "import/ifc/items.h"

static void add_bound(sp_ifc_faces *faces, sp_ifc_list bound, GArray *points)
{
    sp_ifc_reader *reader = faces->reader;
    const sp_ifc_list loop = sp_ifc_follow(reader, bound, 0);
    const bool edges = sp_ifc_is(loop.owner, "IFCEDGELOOP");
    if (!edges && !sp_ifc_is(loop.owner, "IFCPOLYLOOP")) {
        sp_ifc_unsupported(reader, loop.owner, "a loop");
        return;
    }
    const sp_ifc_list parts = sp_ifc_list_at(reader, loop, 0);
    g_array_set_size(points, 0);
    for (size_t i = 0; i < parts.count; i++) {
        if (edges) {
            sp_ifc_add_edge(reader, sp_ifc_follow(reader, parts, i), points);
        } else {
            const sp_vector point = sp_ifc_point_at(reader, parts, i);
            g_array_append_val(points, point);
        }
    }
    if (sp_ifc_is_false(bound, 1)) {
        sp_ifc_reverse(points);
    }
    sp_ifc_faces_add_loop(faces, (const sp_vector *)points->data, points->len);
}

static void add_shell(sp_ifc_faces *faces, sp_ifc_list shell)
{
    sp_ifc_reader *reader = faces->reader;
    const sp_ifc_list all = sp_ifc_list_at(reader, shell, 0);
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_vector);
    for (size_t i = 0; i < all.count; i++) {
        const sp_ifc_list face = sp_ifc_follow(reader, all, i);
        const sp_ifc_entity *surface =
            sp_ifc_has(face, 1) ? sp_ifc_entity_at(reader, face, 1) : NULL;
        if (surface && !sp_ifc_is(surface, "IFCPLANE")) {
            sp_ifc_unsupported(reader, surface, "a curved face");
            return;
        }
        const sp_ifc_list bounds = sp_ifc_list_at(reader, face, 0);
        for (size_t j = 0; j < bounds.count; j++) {
            add_bound(faces, sp_ifc_follow(reader, bounds, j), points);
        }
        sp_ifc_faces_end_face(faces);
    }
}

static const sp_ifc_solid *shells(sp_ifc_reader *reader, sp_ifc_list list, size_t count,
                                  const sp_frame *frame)
{
    sp_ifc_faces faces = sp_ifc_faces_begin(reader, list.owner, frame);
    for (size_t i = 0; i < count; i++) {
        add_shell(&faces, sp_ifc_follow(reader, list, i));
    }
    return sp_ifc_faces_finish(&faces, true);
}

const sp_ifc_solid *sp_ifc_brep(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    const sp_ifc_solid *outer = shells(reader, item, 1, frame);
    if (!sp_ifc_has(item, 1)) {
        return outer;
    }
    const sp_ifc_list voids = sp_ifc_list_at(reader, item, 1);
    return sp_ifc_combine(reader->arena, SP_IFC_DIFFERENCE, outer,
                          shells(reader, voids, voids.count, frame));
}

const sp_ifc_solid *sp_ifc_surface_model(sp_ifc_reader *reader, sp_ifc_list item,
                                         const sp_frame *frame)
{
    const sp_ifc_list all = sp_ifc_list_at(reader, item, 0);
    return shells(reader, all, all.count, frame);
}

typedef struct face_set {
    sp_ifc_faces faces;
    sp_ifc_list coordinates;
    sp_ifc_list renumbering; /* PnIndex, which may be empty */
    GArray *points;
} face_set;

static face_set begin_set(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame,
                          size_t renumbering)
{
    face_set set = {sp_ifc_faces_begin(reader, item.owner, frame),
                    sp_ifc_list_at(reader, sp_ifc_follow(reader, item, 0), 0),
                    .points = SP_ARRAY_OF(sp_vector)};
    if (sp_ifc_has(item, renumbering)) {
        set.renumbering = sp_ifc_list_at(reader, item, renumbering);
    }
    /* The first edition of IFC4 has triples of indices to normals here. */
    if (sp_ifc_kind_at(set.renumbering, 0) == SP_STEP_LIST) {
        set.renumbering.count = 0;
    }
    return set;
}

static void add_indexed(face_set *set, sp_ifc_list list, size_t at)
{
    sp_ifc_reader *reader = set->faces.reader;
    const sp_ifc_list indices = sp_ifc_list_at(reader, list, at);
    g_array_set_size(set->points, (guint)indices.count);
    for (size_t i = 0; i < indices.count; i++) {
        const size_t index =
            set->renumbering.count > 0
                ? sp_ifc_index_at(reader, set->renumbering,
                                  sp_ifc_index_at(reader, indices, i, set->renumbering.count),
                                  set->coordinates.count)
                : sp_ifc_index_at(reader, indices, i, set->coordinates.count);
        g_array_index(set->points, sp_vector, i) =
            sp_ifc_coordinates_at(reader, set->coordinates, index);
    }
    sp_ifc_faces_add_loop(&set->faces, (const sp_vector *)set->points->data, indices.count);
}

static const sp_ifc_solid *finish_set(face_set *set)
{
    g_array_unref(set->points);
    return sp_ifc_faces_finish(&set->faces, true);
}

const sp_ifc_solid *sp_ifc_triangle_set(sp_ifc_reader *reader, sp_ifc_list item,
                                        const sp_frame *frame)
{
    enum {
        TRIANGLES = 3,
        RENUMBERING
    };
    face_set set = begin_set(reader, item, frame, RENUMBERING);
    const sp_ifc_list triangles = sp_ifc_list_at(reader, item, TRIANGLES);
    for (size_t i = 0; i < triangles.count; i++) {
        add_indexed(&set, triangles, i);
        sp_ifc_faces_end_face(&set.faces);
    }
    return finish_set(&set);
}

const sp_ifc_solid *sp_ifc_polygon_set(sp_ifc_reader *reader, sp_ifc_list item,
                                       const sp_frame *frame)
{
    enum {
        FACES = 2,
        RENUMBERING
    };
    face_set set = begin_set(reader, item, frame, RENUMBERING);
    const sp_ifc_list all = sp_ifc_list_at(reader, item, FACES);
    for (size_t i = 0; i < all.count; i++) {
        const sp_ifc_list face = sp_ifc_follow(reader, all, i);
        add_indexed(&set, face, 0);
        const sp_ifc_list holes =
            sp_ifc_has(face, 1) ? sp_ifc_list_at(reader, face, 1) : (sp_ifc_list){0};
        for (size_t j = 0; j < holes.count; j++) {
            add_indexed(&set, holes, j);
        }
        sp_ifc_faces_end_face(&set.faces);
    }
    return finish_set(&set);
}
