/* Solids that a profile sweeps out, the primitives among them. */
#include "import/ifc/curve.h"
#include "import/ifc/items.h"
#include "import/ifc/placement.h"
#include "import/ifc/profile.h"

static const sp_vector UP = {0, 0, 1};

/* A profile, and where it stands. */
typedef struct station {
    const GArray *profile;
    sp_frame frame;
} station;

static const GArray *ring_of(const station *at, size_t ring)
{
    return g_array_index(at->profile, sp_ifc_ring, ring).points;
}

static sp_vector corner_of(const station *at, size_t ring, size_t index)
{
    const GArray *points = ring_of(at, ring);
    return sp_frame_point(&at->frame, g_array_index(points, sp_vector, index % points->len));
}

static void add_cap(sp_ifc_faces *faces, const station *at, bool reversed)
{
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_vector);
    for (size_t ring = 0; ring < at->profile->len; ring++) {
        if (!g_array_index(at->profile, sp_ifc_ring, ring).hole) {
            sp_ifc_faces_end_face(faces);
        }
        const size_t count = ring_of(at, ring)->len;
        g_array_set_size(points, (guint)count);
        for (size_t i = 0; i < count; i++) {
            g_array_index(points, sp_vector, i) = corner_of(at, ring, reversed ? count - i : i);
        }
        sp_ifc_faces_add_loop(faces, (const sp_vector *)points->data, count);
    }
    sp_ifc_faces_end_face(faces);
}

static void add_sides(sp_ifc_faces *faces, const station *from, const station *to)
{
    for (size_t ring = 0; ring < from->profile->len && !faces->reader->failed; ring++) {
        const size_t count = ring_of(from, ring)->len;
        for (size_t i = 0; i < count && count > 2; i++) {
            const sp_vector side[] = {corner_of(from, ring, i), corner_of(from, ring, i + 1),
                                      corner_of(to, ring, i + 1), corner_of(to, ring, i)};
            sp_ifc_faces_add_loop(faces, side, G_N_ELEMENTS(side));
            sp_ifc_faces_end_face(faces);
        }
    }
}

static const sp_ifc_solid *loft(sp_ifc_faces faces, station from, station to)
{
    add_cap(&faces, &from, true);
    add_sides(&faces, &from, &to);
    add_cap(&faces, &to, false);
    return sp_ifc_faces_finish(&faces, false);
}

static station shifted(const GArray *profile, sp_vector by, double scale)
{
    station at = {profile, sp_frame_scale(scale)};
    at.frame.origin = by;
    return at;
}

/* From one height to another in the faces' frame, and scaled at the second. */
static const sp_ifc_solid *upright(sp_ifc_faces faces, const GArray *profile, double from,
                                   double to, double scale)
{
    return loft(faces, shifted(profile, sp_vector_scale(UP, from), 1),
                shifted(profile, sp_vector_scale(UP, to), scale));
}

static sp_ifc_faces faces_at(sp_ifc_reader *reader, sp_ifc_list item, size_t position,
                             const sp_frame *within)
{
    const sp_frame frame = sp_ifc_axes_at(reader, item, position, within);
    return sp_ifc_faces_begin(reader, item.owner, &frame);
}

/* Gives a ring as many corners as another, by repeating some. For circles of unlike radii. */
static void stretch_ring(GArray *points, size_t count)
{
    const size_t had = points->len;
    g_array_set_size(points, (guint)count);
    for (size_t i = count; i-- > 0;) {
        g_array_index(points, sp_vector, i) = g_array_index(points, sp_vector, i * had / count);
    }
}

static bool match_rings(const GArray *first, const GArray *second)
{
    bool alike = first->len == second->len;
    for (size_t i = 0; alike && i < first->len; i++) {
        GArray *a = g_array_index(first, sp_ifc_ring, i).points;
        GArray *b = g_array_index(second, sp_ifc_ring, i).points;
        alike = a->len == b->len || MIN(a->len, b->len) >= sp_ifc_chords(0, 2 * G_PI);
        if (alike && a->len != b->len) {
            stretch_ring(a->len < b->len ? a : b, MAX(a->len, b->len));
        }
    }
    return alike;
}

const sp_ifc_solid *sp_ifc_extrusion(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    enum {
        PROFILE,
        POSITION,
        DIRECTION,
        DEPTH,
        END_PROFILE
    };
    g_autoptr(GArray) start = sp_ifc_profile_at(reader, item, PROFILE);
    g_autoptr(GArray) end = sp_ifc_has(item, END_PROFILE)
                                ? sp_ifc_profile_at(reader, item, END_PROFILE)
                                : g_array_ref(start);
    if (!match_rings(start, end)) {
        sp_ifc_unsupported(reader, item.owner, "a taper between unlike profiles");
        return NULL;
    }
    const sp_vector direction = sp_ifc_direction_or(reader, item, DIRECTION, UP);
    const sp_vector way = sp_vector_scale(direction, sp_ifc_length_at(reader, item, DEPTH));
    return loft(faces_at(reader, item, POSITION, frame), shifted(start, (sp_vector){0, 0, 0}, 1),
                shifted(end, way, 1));
}

/* Rodrigues' formula. */
static sp_vector turned(sp_vector vector, sp_vector axis, double angle)
{
    const sp_vector along = sp_vector_scale(axis, sp_vector_dot(axis, vector));
    return sp_vector_add(
        sp_vector_add(along, sp_vector_scale(sp_vector_sub(vector, along), cos(angle))),
        sp_vector_scale(sp_vector_cross(axis, vector), sin(angle)));
}

static const sp_ifc_solid *revolve(sp_ifc_faces faces, const GArray *profile, sp_vector pivot,
                                   sp_vector axis, double turn)
{
    const station start = {profile, sp_frame_scale(1)};
    double radius = 0;
    for (size_t ring = 0; ring < profile->len; ring++) {
        for (size_t i = 0; i < ring_of(&start, ring)->len; i++) {
            const sp_vector out = sp_vector_sub(corner_of(&start, ring, i), pivot);
            radius = fmax(radius, sp_vector_length(sp_vector_cross(axis, out)));
        }
    }
    const bool whole = fabs(turn) > 2 * G_PI - SP_EPSILON;
    const size_t chords = sp_ifc_chords(radius, turn);
    station last = start;
    for (size_t i = 1; i <= chords; i++) {
        const double angle = (whole ? 2 * G_PI : turn) * (double)i / (double)chords;
        const station next = {profile,
                              {turned(start.frame.x, axis, angle),
                               turned(start.frame.y, axis, angle), turned(UP, axis, angle),
                               sp_vector_sub(pivot, turned(pivot, axis, angle))}};
        add_sides(&faces, &last, whole && i == chords ? &start : &next);
        last = next;
    }
    if (!whole) {
        add_cap(&faces, &start, true);
        add_cap(&faces, &last, false);
    }
    return sp_ifc_faces_finish(&faces, false);
}

const sp_ifc_solid *sp_ifc_revolution(sp_ifc_reader *reader, sp_ifc_list item,
                                      const sp_frame *frame)
{
    enum {
        PROFILE,
        POSITION,
        AXIS,
        ANGLE
    };
    g_autoptr(GArray) profile = sp_ifc_profile_at(reader, item, PROFILE);
    const sp_ifc_list axis = sp_ifc_follow(reader, item, AXIS);
    const sp_vector pivot = sp_ifc_point_at(reader, axis, 0);
    const sp_vector direction = sp_ifc_direction_or(reader, axis, 1, UP);
    const double turn = sp_ifc_number_at(reader, item, ANGLE) * reader->radians;
    return revolve(faces_at(reader, item, POSITION, frame), profile, pivot, direction, turn);
}

/* A block and a pyramid have a corner at their origin. */
static const sp_ifc_solid *on_rectangle(sp_ifc_reader *reader, sp_ifc_list item,
                                        const sp_frame *frame, double top_scale)
{
    const double width = sp_ifc_length_at(reader, item, 1);
    const double depth = sp_ifc_length_at(reader, item, 2);
    const double height = sp_ifc_length_at(reader, item, 3);
    g_autoptr(GArray) profile = sp_ifc_profile_new();
    sp_ifc_profile_add_rectangle(profile, width, depth, 0, false);
    sp_ifc_faces faces = faces_at(reader, item, 0, frame);
    faces.frame.origin = sp_frame_point(&faces.frame, (sp_vector){width / 2, depth / 2, 0});
    return upright(faces, profile, 0, height, top_scale);
}

const sp_ifc_solid *sp_ifc_block(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    return on_rectangle(reader, item, frame, 1);
}

const sp_ifc_solid *sp_ifc_pyramid(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    return on_rectangle(reader, item, frame, 0);
}

static const sp_ifc_solid *on_circle(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame,
                                     double top_scale)
{
    const double height = sp_ifc_length_at(reader, item, 1);
    const double radius = sp_ifc_length_at(reader, item, 2);
    g_autoptr(GArray) profile = sp_ifc_profile_new();
    sp_ifc_profile_add_ellipse(profile, radius, radius, false);
    return upright(faces_at(reader, item, 0, frame), profile, 0, height, top_scale);
}

const sp_ifc_solid *sp_ifc_cylinder(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    return on_circle(reader, item, frame, 1);
}

const sp_ifc_solid *sp_ifc_cone(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    return on_circle(reader, item, frame, 0);
}

const sp_ifc_solid *sp_ifc_sphere(sp_ifc_reader *reader, sp_ifc_list item, const sp_frame *frame)
{
    const double radius = sp_ifc_length_at(reader, item, 1);
    const sp_frame standing = {{1, 0, 0}, UP, {0, -1, 0}, {0, 0, 0}};
    GArray *half = SP_ARRAY_OF(sp_vector);
    sp_ifc_add_arc(half, &standing, radius, radius, -G_PI_2, G_PI);
    g_autoptr(GArray) profile = sp_ifc_profile_new();
    sp_ifc_profile_add(profile, half, false);
    return revolve(faces_at(reader, item, 0, frame), profile, standing.origin, UP, 2 * G_PI);
}

/* A cube on the side of a plane that `inwards` points to, which holds all of a ball there. */
static const sp_ifc_solid *beside_plane(sp_ifc_reader *reader, const sp_ifc_entity *source,
                                        sp_vector point, sp_vector inwards, sp_vector centre,
                                        double radius)
{
    const double depth = sp_vector_dot(sp_vector_sub(centre, point), inwards);
    if (depth < -radius) {
        return NULL;
    }
    /* One axis is level, so that the cube leans only if the plane does. */
    const sp_vector level = sp_vector_cross(UP, inwards);
    const sp_vector x =
        sp_vector_length(level) > SP_EPSILON ? sp_vector_unit(level) : (sp_vector){1, 0, 0};
    const sp_frame frame = {x, sp_vector_cross(inwards, x), inwards, centre};
    g_autoptr(GArray) square = sp_ifc_profile_new();
    sp_ifc_profile_add_rectangle(square, 2 * radius, 2 * radius, 0, false);
    return upright(sp_ifc_faces_begin(reader, source, &frame), square, fmax(-depth, -radius),
                   radius, 1);
}

const sp_ifc_solid *sp_ifc_half_space(sp_ifc_reader *reader, sp_ifc_list item,
                                      const sp_frame *frame, const sp_ifc_solid *other)
{
    enum {
        SURFACE,
        AGREEMENT,
        POSITION,
        BOUNDARY
    };
    const sp_ifc_list surface = sp_ifc_follow(reader, item, SURFACE);
    if (!sp_ifc_is(surface.owner, "IFCPLANE")) {
        sp_ifc_unsupported(reader, surface.owner, "a clipping surface");
        return NULL;
    }
    const sp_frame plane = sp_ifc_axes_at(reader, surface, 0, frame);
    const sp_vector normal = sp_vector_unit(sp_vector_cross(plane.x, plane.y));
    /* The flag is true if the plane's normal points away from the material. */
    const bool along = sp_ifc_is_false(item, AGREEMENT) == (sp_vector_dot(normal, plane.z) > 0);
    const sp_vector centre = sp_vector_scale(sp_vector_add(other->min, other->max), 0.5);
    const double radius = sp_vector_length(sp_vector_sub(other->max, centre)) + 1;
    const sp_ifc_solid *half = beside_plane(
        reader, item.owner, plane.origin, sp_vector_scale(normal, along ? 1 : -1), centre, radius);
    if (!sp_ifc_is(item.owner, "IFCPOLYGONALBOUNDEDHALFSPACE")) {
        return half;
    }
    g_autoptr(GArray) boundary = sp_ifc_profile_new();
    sp_ifc_profile_add(boundary, sp_ifc_curve_at(reader, item, BOUNDARY), false);
    sp_ifc_faces faces = faces_at(reader, item, POSITION, frame);
    faces.frame.z = sp_vector_unit(faces.frame.z);
    const double reach = sp_vector_length(sp_vector_sub(centre, faces.frame.origin)) + radius;
    return sp_ifc_combine(reader->arena, SP_IFC_INTERSECTION, half,
                          upright(faces, boundary, -reach, reach, 1));
}
