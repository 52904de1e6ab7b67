/*
 * A sweep upwards, which holds only the facets that the plane meets. A layer is not even cut if the
 * same facets as before meet it and all of them are upright.
 */
#include "import/mesh/slice/bands.h"

#include "geometry/index.h"
#include "import/mesh/slice/cut.h"

/* Of a bead's width: as for a wall with a lean. */
static const double STEP = 0.2;

/* The sine of a lean that is rounding alone. */
static const double UPRIGHT = 1e-5;

/* The layers whose middles a facet meets. */
typedef struct span {
    guint32 first, end;
} span;

/* The cut through a layer, and through those above it until the next. */
typedef struct section {
    size_t layer;
    GArray *sides[2]; /* of surfaces, and of solids */
    sp_index *indexes[2];
} section;

static double middle_of(const sp_mesh_slicing *slicing, size_t layer)
{
    return slicing->base + ((double)layer + 0.5) * slicing->layer_height;
}

/* The first layer for which a height counts as below, exactly as sp_cut_facet has it. */
static guint32 layer_above(const sp_mesh_slicing *slicing, double z)
{
    const double guess = (z - slicing->base) / slicing->layer_height - 1;
    size_t layer = (size_t)CLAMP(guess, (double)slicing->first_layer, (double)slicing->end_layer);
    while (layer < slicing->end_layer && z >= middle_of(slicing, layer) - SP_EPSILON) {
        layer++;
    }
    return (guint32)layer;
}

static const span *list_spans(const sp_mesh_slicing *slicing, sp_arena *arena)
{
    const sp_mesh *mesh = slicing->mesh;
    guint32 *layers = SP_NEW(arena, guint32, mesh->point_count);
    for (size_t i = 0; i < mesh->point_count; i++) {
        layers[i] = layer_above(slicing, mesh->points[i].z);
    }
    span *spans = SP_NEW(arena, span, mesh->facet_count);
    for (size_t i = 0; i < mesh->facet_count; i++) {
        const guint32 *at = mesh->facets[i].corners;
        spans[i] = (span){MIN(MIN(layers[at[0]], layers[at[1]]), layers[at[2]]),
                          MAX(MAX(layers[at[0]], layers[at[1]]), layers[at[2]])};
    }
    return spans;
}

size_t sp_mesh_bands_effort(const sp_mesh_slicing *slicing)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const span *spans = list_spans(slicing, scratch);
    size_t cuts = 0;
    for (size_t i = 0; i < slicing->mesh->facet_count; i++) {
        cuts += spans[i].end - spans[i].first;
    }
    return cuts;
}

static section cut_section(const sp_mesh_slicing *slicing, const GArray *facets, size_t layer)
{
    section cut = {layer, {SP_ARRAY_OF(sp_segment), SP_ARRAY_OF(sp_segment)}, {NULL, NULL}};
    for (size_t i = 0; i < facets->len; i++) {
        const guint32 facet = g_array_index(facets, guint32, i);
        const sp_body *body = sp_bodies_of_facet(&slicing->bodies, &slicing->mesh->facets[facet]);
        sp_segment side;
        if (sp_cut_facet(slicing->mesh, facet, middle_of(slicing, layer), &side)) {
            g_array_append_val(cut.sides[sp_mesh_is_solid(slicing, body)], side);
        }
    }
    g_autoptr(sp_arena) scratch = sp_arena_new();
    g_autoptr(GArray) chains = SP_ARRAY_OF(sp_curve);
    for (size_t kind = 0; kind < 2; kind++) {
        sp_cut_chain(cut.sides[kind], scratch, g_array_set_size(chains, 0));
        g_array_unref(cut.sides[kind]);
        GArray *sides = cut.sides[kind] = SP_ARRAY_OF(sp_segment);
        for (size_t i = 0; i < chains->len; i++) {
            const sp_curve *chain = &g_array_index(chains, sp_curve, i);
            g_array_append_vals(sides, chain->segments, (guint)chain->count);
        }
    }
    return cut;
}

static void section_clear(void *data)
{
    const section *cut = data;
    for (size_t kind = 0; kind < 2; kind++) {
        g_array_unref(cut->sides[kind]);
        sp_index_free(cut->indexes[kind]);
    }
}

/* Between two points near one line all are near it, so a long side takes few looks. */
static bool is_covered(sp_segment side, const GArray *sides, const sp_index *index, double step)
{
    const double least = step / sp_segment_length(side);
    for (double share = 0; share < 1;) {
        const double probe = fmin(share + least / 2, 1);
        const size_t nearest = sp_index_nearest(index, sp_segment_at(side, probe), step);
        if (nearest == SP_NONE) {
            return false;
        }
        const sp_segment other = g_array_index(sides, sp_segment, nearest);
        double stride = 1 - share;
        while (stride > least &&
               sp_segment_distance(other, sp_segment_at(side, share + stride)) >= step) {
            stride /= 2;
        }
        share = stride == 1 - share ? 1 : share + fmax(stride, least);
    }
    return sp_index_nearest(index, side.from, step) != SP_NONE &&
           sp_index_nearest(index, side.to, step) != SP_NONE;
}

static bool lies_near(const section *one, section *other, double step)
{
    for (size_t kind = 0; kind < 2; kind++) {
        const GArray *sides = other->sides[kind];
        if (!other->indexes[kind]) {
            other->indexes[kind] = sp_index_new((void *)sides->data, sides->len);
        }
        for (size_t i = 0; i < one->sides[kind]->len; i++) {
            if (!is_covered(g_array_index(one->sides[kind], sp_segment, i), sides,
                            other->indexes[kind], step)) {
                return false;
            }
        }
    }
    return true;
}

static bool close_band(GArray *sections, size_t end, sp_mesh_band_visit *visit, void *data)
{
    const section *first = (void *)sections->data;
    const section *middle = first + sections->len - 1;
    while (middle->layer > (first->layer + end - 1) / 2) {
        middle--;
    }
    const bool going =
        visit(&(sp_mesh_band){first->layer, end, middle->sides[1], middle->sides[0]}, data);
    g_array_set_size(sections, 0);
    return going;
}

static bool leans(const sp_mesh *mesh, size_t facet)
{
    return fabs(sp_vector_unit(sp_mesh_normal(mesh, facet)).z) > UPRIGHT;
}

typedef struct sweep {
    const sp_mesh *mesh;
    const span *spans;
    guint32 *starting, *next; /* a list of facets for each layer, counted from 1 */
    GArray *facets;           /* that the plane meets */
    size_t leaning_until;
} sweep;

/* Returns whether the cut may differ from the last. */
static bool rise_to(sweep *plane, size_t layer)
{
    guint32 *facets = (void *)plane->facets->data;
    guint kept = 0;
    for (size_t i = 0; i < plane->facets->len; i++) {
        facets[kept] = facets[i];
        kept += plane->spans[facets[i]].end > layer;
    }
    const bool same = kept == plane->facets->len && !plane->starting[layer];
    g_array_set_size(plane->facets, kept);
    for (guint32 link = plane->starting[layer]; link; link = plane->next[link - 1]) {
        const guint32 facet = link - 1;
        g_array_append_val(plane->facets, facet);
        if (plane->spans[facet].end > plane->leaning_until && leans(plane->mesh, facet)) {
            plane->leaning_until = plane->spans[facet].end;
        }
    }
    return !same || layer < plane->leaning_until;
}

bool sp_mesh_bands(const sp_mesh_slicing *slicing, sp_mesh_band_visit *visit, void *data)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    g_autoptr(GArray) facets = SP_ARRAY_OF(guint32);
    sweep plane = {slicing->mesh,
                   list_spans(slicing, scratch),
                   SP_NEW(scratch, guint32, slicing->end_layer),
                   SP_NEW(scratch, guint32, slicing->mesh->facet_count),
                   facets,
                   0};
    for (size_t i = slicing->mesh->facet_count; i-- > 0;) {
        if (plane.spans[i].first < plane.spans[i].end) {
            plane.next[i] = plane.starting[plane.spans[i].first];
            plane.starting[plane.spans[i].first] = (guint32)i + 1;
        }
    }
    g_autoptr(GArray) sections = SP_ARRAY_OF(section);
    g_array_set_clear_func(sections, section_clear);
    const double step = STEP * slicing->bead_width - SP_EPSILON;
    bool going = true;
    for (size_t layer = slicing->first_layer; going && layer < slicing->end_layer; layer++) {
        if (rise_to(&plane, layer)) {
            section cut = cut_section(slicing, facets, layer);
            section *first = (void *)sections->data;
            if (sections->len > 0 &&
                !(lies_near(&cut, first, step) && lies_near(first, &cut, step))) {
                going = close_band(sections, layer, visit, data);
            }
            g_array_append_val(sections, cut);
        }
    }
    return going && (sections->len == 0 || close_band(sections, slicing->end_layer, visit, data));
}
