#include "import/ifc/profile.h"

#include "geometry/point.h"
#include "import/ifc/curve.h"
#include "import/ifc/placement.h"

enum {
    POSITION = 2,
    FIRST_SIZE = 3,
    MOST_SIZES = 12
};

static void clear_ring(void *ring)
{
    g_array_unref(((sp_ifc_ring *)ring)->points);
}

GArray *sp_ifc_profile_new(void)
{
    GArray *profile = SP_ARRAY_OF(sp_ifc_ring);
    g_array_set_clear_func(profile, clear_ring);
    return profile;
}

static void orient(const sp_ifc_ring *ring)
{
    const sp_vector *points = (const sp_vector *)ring->points->data;
    double area = 0;
    for (size_t i = 2; i < ring->points->len; i++) {
        area += sp_vector_cross(sp_vector_sub(points[i - 1], points[0]),
                                sp_vector_sub(points[i], points[0]))
                    .z;
    }
    if ((area < 0) != ring->hole) {
        sp_ifc_reverse(ring->points);
    }
}

void sp_ifc_profile_add(GArray *profile, GArray *points, bool hole)
{
    const sp_vector *all = (const sp_vector *)points->data;
    if (points->len > 1 &&
        sp_vector_length(sp_vector_sub(all[0], all[points->len - 1])) <= SP_EPSILON) {
        g_array_set_size(points, points->len - 1);
    }
    const sp_ifc_ring ring = {points, hole};
    orient(&ring);
    g_array_append_val(profile, ring);
}

void sp_ifc_profile_add_ellipse(GArray *profile, double rx, double ry, bool hole)
{
    GArray *points = SP_ARRAY_OF(sp_vector);
    const sp_frame plain = sp_frame_scale(1);
    sp_ifc_add_arc(points, &plain, rx, ry, 0, 2 * G_PI);
    sp_ifc_profile_add(profile, points, hole);
}

/* A corner with a radius is a right angle between sides along the axes. */
typedef struct corner {
    double x, y, radius;
} corner;

static sp_vector towards(corner from, corner to)
{
    return sp_vector_unit((sp_vector){to.x - from.x, to.y - from.y, 0});
}

static void add_corners(GArray *profile, const corner *corners, size_t count, bool hole)
{
    GArray *points = SP_ARRAY_OF(sp_vector);
    for (size_t i = 0; i < count; i++) {
        const corner here = corners[i];
        const sp_vector in = towards(corners[(i + count - 1) % count], here);
        const sp_vector back = towards(corners[(i + 1) % count], here);
        const sp_vector centre = sp_vector_sub(
            (sp_vector){here.x, here.y, 0}, sp_vector_scale(sp_vector_add(in, back), here.radius));
        if (here.radius > 0) {
            const sp_frame frame = {back, in, {0, 0, 1}, centre};
            sp_ifc_add_arc(points, &frame, here.radius, here.radius, 0, G_PI_2);
        } else {
            sp_ifc_add_point(points, (sp_vector){here.x, here.y, 0});
        }
    }
    sp_ifc_profile_add(profile, points, hole);
}

#define ADD_CORNERS(profile, hole, ...)                                                            \
    add_corners(profile, (const corner[]){__VA_ARGS__},                                            \
                sizeof((const corner[]){__VA_ARGS__}) / sizeof(corner), hole)

void sp_ifc_profile_add_rectangle(GArray *profile, double width, double depth, double radius,
                                  bool hole)
{
    const double x = width / 2;
    const double y = depth / 2;
    ADD_CORNERS(profile, hole, {-x, -y, radius}, {x, -y, radius}, {x, y, radius}, {-x, y, radius});
}

/* Each of these takes the sizes in the schema's order, and centres the shape on its box. */

static void rectangle(GArray *profile, const double *size)
{
    sp_ifc_profile_add_rectangle(profile, size[0], size[1], size[2], false);
}

static void hollow_rectangle(GArray *profile, const double *size)
{
    sp_ifc_profile_add_rectangle(profile, size[0], size[1], size[4], false);
    sp_ifc_profile_add_rectangle(profile, size[0] - 2 * size[2], size[1] - 2 * size[2], size[3],
                                 true);
}

static void circle(GArray *profile, const double *size)
{
    sp_ifc_profile_add_ellipse(profile, size[0], size[0], false);
}

static void hollow_circle(GArray *profile, const double *size)
{
    circle(profile, size);
    sp_ifc_profile_add_ellipse(profile, size[0] - size[1], size[0] - size[1], true);
}

static void ellipse(GArray *profile, const double *size)
{
    sp_ifc_profile_add_ellipse(profile, size[0], size[1], false);
}

/* This one is centred on its bottom side. */
static void trapezium(GArray *profile, const double *size)
{
    const double x = size[0] / 2;
    const double y = size[2] / 2;
    ADD_CORNERS(profile, false, {-x, -y, 0}, {x, -y, 0}, {size[3] - x + size[1], y, 0},
                {size[3] - x, y, 0});
}

static void uneven_i(GArray *profile, const double *size)
{
    const double foot = size[0] / 2;
    const double head = size[5] / 2;
    const double y = size[1] / 2;
    const double web = size[2] / 2;
    const double low = size[3] - y;
    const double high = y - (size[6] > 0 ? size[6] : size[3]);
    ADD_CORNERS(profile, false, {-foot, -y, 0}, {foot, -y, 0}, {foot, low, size[8]},
                {web, low, size[4]}, {web, high, size[7]}, {head, high, size[10]}, {head, y, 0},
                {-head, y, 0}, {-head, high, size[10]}, {-web, high, size[7]}, {-web, low, size[4]},
                {-foot, low, size[8]});
}

static void even_i(GArray *profile, const double *size)
{
    uneven_i(profile, (const double[]){size[0], size[1], size[2], size[3], size[4], size[0],
                                       size[3], size[4], size[5], 0, size[5]});
}

static void l_shape(GArray *profile, const double *size)
{
    const double y = size[0] / 2;
    const double x = size[1] > 0 ? size[1] / 2 : y;
    const double leg = size[2];
    ADD_CORNERS(profile, false, {-x, -y, 0}, {x, -y, 0}, {x, leg - y, size[4]},
                {leg - x, leg - y, size[3]}, {leg - x, y, size[4]}, {-x, y, 0});
}

static void u_shape(GArray *profile, const double *size)
{
    const double y = size[0] / 2;
    const double x = size[1] / 2;
    const double web = size[2] - x;
    const double in = y - size[3];
    ADD_CORNERS(profile, false, {-x, -y, 0}, {x, -y, 0}, {x, -in, size[5]}, {web, -in, size[4]},
                {web, in, size[4]}, {x, in, size[5]}, {x, y, 0}, {-x, y, 0});
}

static void c_shape(GArray *profile, const double *size)
{
    const double y = size[0] / 2;
    const double x = size[1] / 2;
    const double wall = size[2];
    const double lip = y - size[3];
    const double in = size[4];
    const double out = in > 0 ? in + wall : 0;
    ADD_CORNERS(profile, false, {-x, -y, out}, {x, -y, out}, {x, -lip, 0}, {x - wall, -lip, 0},
                {x - wall, wall - y, in}, {wall - x, wall - y, in}, {wall - x, y - wall, in},
                {x - wall, y - wall, in}, {x - wall, lip, 0}, {x, lip, 0}, {x, y, out},
                {-x, y, out});
}

static void t_shape(GArray *profile, const double *size)
{
    const double y = size[0] / 2;
    const double x = size[1] / 2;
    const double web = size[2] / 2;
    const double under = y - size[3];
    ADD_CORNERS(profile, false, {-web, -y, size[6]}, {web, -y, size[6]}, {web, under, size[4]},
                {x, under, size[5]}, {x, y, 0}, {-x, y, 0}, {-x, under, size[5]},
                {-web, under, size[4]});
}

static void z_shape(GArray *profile, const double *size)
{
    const double y = size[0] / 2;
    const double web = size[2] / 2;
    const double x = size[1] - web;
    const double in = y - size[3];
    ADD_CORNERS(profile, false, {-web, -y, 0}, {x, -y, 0}, {x, -in, size[5]}, {web, -in, size[4]},
                {web, y, 0}, {-x, y, 0}, {-x, in, size[5]}, {-web, in, size[4]});
}

static const struct {
    const char *type;
    void (*add)(GArray *profile, const double *size);
    size_t needed;   /* sizes that must be given */
    unsigned slopes; /* bits for the sizes that are angles */
} PARAMETRIC[] = {
    {"IFCRECTANGLEPROFILEDEF", rectangle, 2, 0},
    {"IFCROUNDEDRECTANGLEPROFILEDEF", rectangle, 3, 0},
    {"IFCRECTANGLEHOLLOWPROFILEDEF", hollow_rectangle, 3, 0},
    {"IFCCIRCLEPROFILEDEF", circle, 1, 0},
    {"IFCCIRCLEHOLLOWPROFILEDEF", hollow_circle, 2, 0},
    {"IFCELLIPSEPROFILEDEF", ellipse, 2, 0},
    {"IFCTRAPEZIUMPROFILEDEF", trapezium, 4, 0},
    {"IFCISHAPEPROFILEDEF", even_i, 4, 1U << 6U},
    {"IFCASYMMETRICISHAPEPROFILEDEF", uneven_i, 4, 1U << 9U | 1U << 11U},
    {"IFCLSHAPEPROFILEDEF", l_shape, 1, 1U << 5U},
    {"IFCUSHAPEPROFILEDEF", u_shape, 4, 1U << 6U},
    {"IFCCSHAPEPROFILEDEF", c_shape, 4, 0},
    {"IFCTSHAPEPROFILEDEF", t_shape, 4, 1U << 7U | 1U << 8U},
    {"IFCZSHAPEPROFILEDEF", z_shape, 4, 0},
};

static void move_rings(GArray *profile, size_t first, const sp_frame *frame)
{
    for (size_t i = first; i < profile->len; i++) {
        const sp_ifc_ring *ring = &g_array_index(profile, sp_ifc_ring, i);
        for (size_t j = 0; j < ring->points->len; j++) {
            sp_vector *point = &g_array_index(ring->points, sp_vector, j);
            *point = sp_frame_point(frame, *point);
        }
        orient(ring);
    }
}

static void add_parametric(sp_ifc_reader *reader, sp_ifc_list given, GArray *profile)
{
    size_t kind = 0;
    while (kind < G_N_ELEMENTS(PARAMETRIC) && !sp_ifc_is(given.owner, PARAMETRIC[kind].type)) {
        kind++;
    }
    if (kind == G_N_ELEMENTS(PARAMETRIC)) {
        sp_ifc_unsupported(reader, given.owner, "a profile");
        return;
    }
    double size[MOST_SIZES] = {0};
    for (size_t i = 0; i < MOST_SIZES; i++) {
        if (i < PARAMETRIC[kind].needed || sp_ifc_has(given, FIRST_SIZE + i)) {
            size[i] = sp_ifc_length_at(reader, given, FIRST_SIZE + i);
        }
        if ((PARAMETRIC[kind].slopes >> i & 1U) && size[i] != 0) {
            sp_ifc_unsupported(reader, given.owner, "a profile with sloping flanges");
        }
    }
    /* IFC 2X3 ends an uneven I with its centre of gravity, where later editions have a radius. */
    size[8] = given.count == FIRST_SIZE + 9 ? 0 : size[8];
    const size_t first = profile->len;
    const sp_frame plain = sp_frame_scale(1);
    const sp_frame frame = sp_ifc_axes_at(reader, given, POSITION, &plain);
    PARAMETRIC[kind].add(profile, size);
    move_rings(profile, first, &frame);
    if (profile->len > first) {
        sp_ifc_spend(reader, given.owner, g_array_index(profile, sp_ifc_ring, first).points->len);
    }
}

/* Appends the line at a distance to the left of another, with mitres at its corners. */
static void add_left_side(GArray *points, const GArray *line, double distance)
{
    const sp_vector *at = (const sp_vector *)line->data;
    for (size_t i = 0; i < line->len && line->len > 1; i++) {
        const size_t before = MAX(i, 1);
        const size_t after = MIN(i + 1, line->len - 1);
        const sp_vector in = sp_vector_unit(sp_vector_sub(at[before], at[before - 1]));
        const sp_vector out = sp_vector_unit(sp_vector_sub(at[after], at[after - 1]));
        const sp_vector left = {-in.y - out.y, in.x + out.x, 0};
        const double reach = distance / fmax(1 + sp_vector_dot(in, out), 0.01);
        sp_ifc_add_point(points, sp_vector_add(at[i], sp_vector_scale(left, reach)));
    }
}

static void add_centre_line(sp_ifc_reader *reader, sp_ifc_list given, GArray *profile)
{
    g_autoptr(GArray) line = sp_ifc_curve_at(reader, given, 2);
    const double half = sp_ifc_length_at(reader, given, 3) / 2;
    GArray *points = SP_ARRAY_OF(sp_vector);
    add_left_side(points, line, half);
    sp_ifc_reverse(line);
    add_left_side(points, line, half);
    sp_ifc_profile_add(profile, points, false);
}

static void add_profile(sp_ifc_reader *reader, sp_ifc_list given, GArray *profile)
{
    if (!sp_ifc_enter(reader, given.owner)) {
        return;
    }
    const bool voids = sp_ifc_is(given.owner, "IFCARBITRARYPROFILEDEFWITHVOIDS");
    const bool mirrored = sp_ifc_is(given.owner, "IFCMIRROREDPROFILEDEF");
    if (voids || sp_ifc_is(given.owner, "IFCARBITRARYCLOSEDPROFILEDEF")) {
        sp_ifc_profile_add(profile, sp_ifc_curve_at(reader, given, 2), false);
        const sp_ifc_list holes = voids ? sp_ifc_list_at(reader, given, 3) : (sp_ifc_list){0};
        for (size_t i = 0; i < holes.count; i++) {
            sp_ifc_profile_add(profile, sp_ifc_curve_at(reader, holes, i), true);
        }
    } else if (mirrored || sp_ifc_is(given.owner, "IFCDERIVEDPROFILEDEF")) {
        const size_t first = profile->len;
        add_profile(reader, sp_ifc_follow(reader, given, 2), profile);
        sp_frame frame = sp_frame_scale(1);
        frame.x.x = mirrored ? -1 : 1;
        frame = mirrored ? frame : sp_ifc_operator_at(reader, given, 3, &frame);
        move_rings(profile, first, &frame);
    } else if (sp_ifc_is(given.owner, "IFCCOMPOSITEPROFILEDEF")) {
        const sp_ifc_list parts = sp_ifc_list_at(reader, given, 2);
        for (size_t i = 0; i < parts.count; i++) {
            add_profile(reader, sp_ifc_follow(reader, parts, i), profile);
        }
    } else if (sp_ifc_is(given.owner, "IFCCENTERLINEPROFILEDEF")) {
        add_centre_line(reader, given, profile);
    } else {
        add_parametric(reader, given, profile);
    }
    sp_ifc_within(reader, given.owner, profile->len, SP_IFC_MOST_SOLIDS, "loops in a profile");
    sp_ifc_leave(reader);
}

GArray *sp_ifc_profile_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    GArray *profile = sp_ifc_profile_new();
    add_profile(reader, sp_ifc_follow(reader, list, at), profile);
    return profile;
}
