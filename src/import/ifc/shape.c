/* The heights at which a solid's section changes, and where it really starts and ends. */
#include "import/ifc/section.h"

enum {
    MOST_BENDS = 200,       /* heights at which a leaning section changes its course */
    MOST_PAIRS = 2000000,   /* of a leaning face and an edge that are tried for one */
    MOST_STEPS = 2000,      /* heights at which it jumps */
    CORNERS_IN_A_STEP = 50, /* that cutting passes over for the cost of making one */
    HALVINGS = 20,
};

static const double UPRIGHT = 1e-4; /* the greatest sine of a face's lean */
static const double PROBE = 0.001;  /* metres within a height at which to look for matter */
static const double TIP = 0.01; /* metres of an apex that may be too slender to have a section */

typedef struct slope {
    const sp_ifc_solid *of;
    sp_vector point, normal;
    sp_box box;
    double bottom, top;
} slope;

typedef struct survey {
    sp_box box;
    GArray *steps, *bends; /* of double */
    GArray *slopes;
    GPtrArray *polyhedra;
    bool trimmed; /* so that its bounds may be loose */
} survey;

static void add_bend(survey *found, sp_vector at)
{
    if (sp_box_overlaps(found->box, sp_box_around((sp_point){at.x, at.y}, PROBE))) {
        g_array_append_val(found->bends, at.z);
    }
}

static void survey_loop(survey *found, const sp_ifc_solid *solid, sp_ifc_loop loop)
{
    const sp_vector *corners = &solid->corners[loop.first];
    slope face = {solid, corners[0], {0, 0, 0}, sp_box_empty(), INFINITY, -INFINITY};
    for (size_t i = 0, last = loop.count - 1; i < loop.count; last = i++) {
        face.normal =
            sp_vector_add(face.normal, sp_vector_cross(sp_vector_sub(corners[last], face.point),
                                                       sp_vector_sub(corners[i], face.point)));
        face.box = sp_box_with(face.box, (sp_point){corners[i].x, corners[i].y});
        face.bottom = MIN(face.bottom, corners[i].z);
        face.top = MAX(face.top, corners[i].z);
    }
    const double size = sp_vector_length(face.normal);
    if (face.top - face.bottom <= SP_IFC_SAME_HEIGHT) {
        g_array_append_val(found->steps, face.bottom);
    } else if (fabs(face.normal.z) > UPRIGHT * size + SP_EPSILON * SP_EPSILON) {
        g_array_append_val(found->slopes, face);
        for (size_t i = 0; i < loop.count; i++) {
            add_bend(found, corners[i]);
        }
    }
}

static void survey_solid(survey *found, const sp_ifc_solid *solid)
{
    if (solid->first) {
        found->trimmed |= solid->operation != SP_IFC_UNION;
        survey_solid(found, solid->first);
        survey_solid(found, solid->second);
        return;
    }
    g_ptr_array_add(found->polyhedra, SP_IFC_HELD(solid));
    if (solid->unproven) {
        g_array_append_val(found->steps, solid->min.z);
        g_array_append_val(found->steps, solid->max.z);
    }
    for (size_t i = 0; i < solid->loop_count; i++) {
        survey_loop(found, solid, solid->loops[i]);
    }
}

/* Where the edges of a polyhedron pass through a leaning face: the eaves of a clipped wall. */
static void add_piercings(survey *found, const slope *face, const sp_ifc_solid *solid)
{
    for (const sp_ifc_loop *loop = solid->loops; loop < solid->loops + solid->loop_count; loop++) {
        const sp_vector *corners = &solid->corners[loop->first];
        for (size_t i = 0, last = loop->count - 1; i < loop->count; last = i++) {
            const double from =
                sp_vector_dot(sp_vector_sub(corners[last], face->point), face->normal);
            const double to = sp_vector_dot(sp_vector_sub(corners[i], face->point), face->normal);
            if ((from > 0) == (to > 0)) {
                continue;
            }
            const sp_vector at = sp_vector_add(
                corners[last],
                sp_vector_scale(sp_vector_sub(corners[i], corners[last]), from / (from - to)));
            if (at.z >= face->bottom && at.z <= face->top &&
                sp_box_overlaps(face->box, sp_box_around((sp_point){at.x, at.y}, PROBE))) {
                add_bend(found, at);
            }
        }
    }
}

static void keep_between(GArray *heights, double bottom, double top)
{
    guint kept = 0;
    for (size_t i = 0; i < heights->len; i++) {
        const double z = g_array_index(heights, double, i);
        if (z > bottom + SP_IFC_SAME_HEIGHT && z < top - SP_IFC_SAME_HEIGHT) {
            g_array_index(heights, double, kept++) = z;
        }
    }
    g_array_set_size(heights, kept);
    g_array_append_val(heights, bottom);
    g_array_append_val(heights, top);
    sp_ifc_tidy_heights(heights, SIZE_MAX);
}

static bool has_matter(const sp_ifc_shape *shape, double z)
{
    g_autoptr(sp_region) section = sp_ifc_section(shape, z);
    return !sp_region_is_empty(section);
}

/* Where matter starts on the way from one height to its neighbour, or NAN if there is none. */
static double first_matter(const sp_ifc_shape *shape, double from, double to)
{
    const double middle = (from + to) / 2;
    const double probe = copysign(fmin(PROBE, fabs(to - from) / 4), to - from);
    if (has_matter(shape, shape->leans ? from + probe : middle)) {
        return from;
    }
    if (!shape->leans) {
        return NAN;
    }
    double inside = has_matter(shape, middle) ? middle : to - probe;
    if (!has_matter(shape, inside)) {
        return NAN;
    }
    double outside = from;
    for (int i = 0; i < HALVINGS; i++) {
        const double half = (outside + inside) / 2;
        *(has_matter(shape, half) ? &inside : &outside) = half;
    }
    return fabs(outside - from) < TIP ? from : outside;
}

static void find_ends(sp_ifc_shape *shape, const GArray *heights)
{
    const double *z = (const double *)heights->data;
    shape->bottom = shape->top = NAN;
    for (size_t i = 1; i < heights->len && isnan(shape->bottom); i++) {
        shape->bottom = first_matter(shape, z[i - 1], z[i]);
    }
    for (size_t i = heights->len - 1; i > 0 && !isnan(shape->bottom) && isnan(shape->top); i--) {
        shape->top = first_matter(shape, z[i], z[i - 1]);
    }
}

sp_ifc_shape sp_ifc_shape_of(sp_ifc_reader *reader, const sp_ifc_entity *source,
                             const sp_ifc_solid *solid)
{
    if (!solid || reader->failed) {
        return (sp_ifc_shape){0};
    }
    sp_ifc_shape shape = {solid,
                          {{solid->min.x, solid->min.y}, {solid->max.x, solid->max.y}},
                          .bottom = solid->min.z,
                          .top = solid->max.z};
    g_autoptr(GArray) heights = SP_ARRAY_OF(double);
    g_autoptr(GArray) bends = SP_ARRAY_OF(double);
    g_autoptr(GArray) slopes = SP_ARRAY_OF(slope);
    g_autoptr(GPtrArray) polyhedra = g_ptr_array_new();
    survey found = {shape.box, heights, bends, slopes, polyhedra, false};
    survey_solid(&found, solid);
    shape.leans = slopes->len > 0;
    const size_t pairs = polyhedra->len > 1 ? slopes->len * solid->corner_count : 0;
    const bool pierced =
        pairs > 0 && pairs < MOST_PAIRS && sp_ifc_spend(reader, source, pairs / CORNERS_IN_A_STEP);
    for (size_t i = 0; pierced && i < slopes->len; i++) {
        const slope *face = &g_array_index(slopes, slope, i);
        for (size_t j = 0; j < polyhedra->len; j++) {
            if (polyhedra->pdata[j] != face->of) {
                add_piercings(&found, face, polyhedra->pdata[j]);
            }
        }
    }
    keep_between(bends, shape.bottom, shape.top);
    sp_ifc_tidy_heights(bends, MOST_BENDS);
    g_array_append_vals(heights, bends->data, bends->len);
    keep_between(heights, shape.bottom, shape.top);
    if (!sp_ifc_within(reader, source, heights->len, MOST_STEPS, "heights in an element") ||
        !sp_ifc_spend(reader, source, heights->len * solid->corner_count / CORNERS_IN_A_STEP)) {
        return (sp_ifc_shape){0};
    }
    if (found.trimmed || solid->unproven) {
        find_ends(&shape, heights);
    }
    if (!(shape.top - shape.bottom > SP_IFC_SAME_HEIGHT)) {
        return (sp_ifc_shape){0};
    }
    keep_between(heights, shape.bottom, shape.top);
    shape.heights = sp_arena_copy_array(reader->arena, heights, &shape.height_count);
    return shape;
}
