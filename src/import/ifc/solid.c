#include "import/ifc/solid.h"

/* Metres from the origin. Map coordinates reach 40,000 km. */
static const double FARTHEST = 1e8;

static sp_vector lower(sp_vector a, sp_vector b)
{
    return (sp_vector){MIN(a.x, b.x), MIN(a.y, b.y), MIN(a.z, b.z)};
}

static sp_vector upper(sp_vector a, sp_vector b)
{
    return (sp_vector){MAX(a.x, b.x), MAX(a.y, b.y), MAX(a.z, b.z)};
}

sp_ifc_faces sp_ifc_faces_begin(sp_ifc_reader *reader, const sp_ifc_entity *source,
                                const sp_frame *frame)
{
    return (sp_ifc_faces){reader, source, *frame, SP_ARRAY_OF(sp_vector), SP_ARRAY_OF(sp_ifc_loop)};
}

void sp_ifc_faces_add_loop(sp_ifc_faces *faces, const sp_vector *points, size_t count)
{
    if (count < 3 || !sp_ifc_spend(faces->reader, faces->source, count)) {
        return;
    }
    const sp_ifc_loop loop = {faces->corners->len, (uint32_t)count, false};
    g_array_append_val(faces->loops, loop);
    g_array_set_size(faces->corners, loop.first + loop.count);
    for (size_t i = 0; i < count; i++) {
        const sp_vector corner = sp_frame_point(&faces->frame, points[i]);
        g_array_index(faces->corners, sp_vector, loop.first + i) = corner;
        if (!(fabs(corner.x) + fabs(corner.y) + fabs(corner.z) < FARTHEST)) {
            sp_ifc_damaged(faces->reader, faces->source,
                           "lies beyond the limit of 100,000 km from the origin");
        }
    }
}

void sp_ifc_faces_end_face(sp_ifc_faces *faces)
{
    if (faces->loops->len > 0) {
        g_array_index(faces->loops, sp_ifc_loop, faces->loops->len - 1).ends_face = true;
    }
}

void sp_ifc_faces_add_polyhedron(sp_ifc_faces *faces, const sp_ifc_solid *polyhedron)
{
    for (size_t i = 0; i < polyhedron->loop_count; i++) {
        const sp_ifc_loop loop = polyhedron->loops[i];
        sp_ifc_faces_add_loop(faces, &polyhedron->corners[loop.first], loop.count);
        if (loop.ends_face) {
            sp_ifc_faces_end_face(faces);
        }
    }
}

const sp_ifc_solid *sp_ifc_faces_finish(sp_ifc_faces *faces, bool unproven)
{
    g_autoptr(GArray) corners = faces->corners;
    g_autoptr(GArray) loops = faces->loops;
    if (loops->len == 0 || faces->reader->failed) {
        return NULL;
    }
    sp_ifc_solid *solid = SP_NEW(faces->reader->arena, sp_ifc_solid, 1);
    solid->unproven = unproven;
    solid->corners = sp_arena_copy_array(faces->reader->arena, corners, &solid->corner_count);
    solid->loops = sp_arena_copy_array(faces->reader->arena, loops, &solid->loop_count);
    solid->min = solid->max = solid->corners[0];
    for (size_t i = 1; i < solid->corner_count; i++) {
        solid->min = lower(solid->min, solid->corners[i]);
        solid->max = upper(solid->max, solid->corners[i]);
    }
    return solid;
}

static bool apart(const sp_ifc_solid *a, const sp_ifc_solid *b)
{
    const sp_vector shared = sp_vector_sub(lower(a->max, b->max), upper(a->min, b->min));
    return shared.x < SP_EPSILON || shared.y < SP_EPSILON || shared.z < SP_EPSILON;
}

const sp_ifc_solid *sp_ifc_combine(sp_arena *arena, sp_ifc_operation operation,
                                   const sp_ifc_solid *first, const sp_ifc_solid *second)
{
    if (operation == SP_IFC_UNION && (!first || !second)) {
        return first ? first : second;
    }
    if (operation != SP_IFC_UNION && (!first || !second || apart(first, second))) {
        return operation == SP_IFC_DIFFERENCE ? first : NULL;
    }
    sp_ifc_solid *solid = SP_NEW(arena, sp_ifc_solid, 1);
    *solid = (sp_ifc_solid){operation,  first->min,
                            first->max, first,
                            second,     .corner_count = first->corner_count + second->corner_count};
    if (operation == SP_IFC_UNION) {
        solid->min = lower(first->min, second->min);
        solid->max = upper(first->max, second->max);
    } else if (operation == SP_IFC_INTERSECTION) {
        solid->min = upper(first->min, second->min);
        solid->max = lower(first->max, second->max);
    }
    return solid;
}

static const sp_ifc_solid *unite(sp_arena *arena, void *const *solids, size_t count)
{
    if (count < 2) {
        return count ? solids[0] : NULL;
    }
    const sp_ifc_solid *first = unite(arena, solids, count / 2);
    return sp_ifc_combine(arena, SP_IFC_UNION, first,
                          unite(arena, solids + count / 2, count - count / 2));
}

const sp_ifc_solid *sp_ifc_unite(sp_arena *arena, const GPtrArray *solids)
{
    return unite(arena, solids->pdata, solids->len);
}
