/* Cuts walls and columns into bands, and gives what two of them share to one. */
#include "base/text.h"
#include "import/building/leaves.h"

/* m. A sloping edge becomes steps about this high. */
static const double STEP = 0.1;

/* m2. Less is the noise of two faces that touch. */
static const double CRUMB = 2e-5;

/* m2. A smaller change of section in a wall with sloping faces waits for the next step. */
static const double LEAST_JUMP = 0.005;

/* The share of a wall that may be too thin to print without a warning. */
static const double NOTABLE_LOSS = 0.1;

typedef struct upright {
    const sp_ifc_element *element;
    sp_wall_axes axes;
    sp_point size;         /* along and across */
    GPtrArray *neighbours; /* of upright, whose boxes meet its own */
    const double *jumps;   /* the heights at which its section changes at once, ascending */
    size_t jump_count;
    double volume, shared, thin;
    bool printed;

    /* At the height that the sweep has reached. */
    sp_region *section; /* NULL above and below it */
    sp_region *claim;   /* the same with its mitres made square */
    bool moved, reclaimed;
    GArray *bands; /* of sp_wall_band, on the present level */
} upright;

/* The thicker wall runs through a junction, and then the longer. Columns yield to walls. */
static int by_precedence(const void *a, const void *b)
{
    const upright *first = a;
    const upright *second = b;
    const double keys[][2] = {{first->element->kind, second->element->kind},
                              {round(second->size.y * 1000), round(first->size.y * 1000)},
                              {round(second->size.x * 1000), round(first->size.x * 1000)}};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (keys[i][0] != keys[i][1]) {
            return SP_COMPARE(keys[i][0], keys[i][1]);
        }
    }
    return SP_COMPARE(first->element, second->element);
}

/* A round window has a corner at every few layers, and is better taken in steps. */
static void find_jumps(sp_arena *arena, upright *one)
{
    static const double beside = 1e-4;
    const sp_ifc_shape *shape = &one->element->net;
    double *jumps = SP_NEW(arena, double, shape->height_count);
    for (size_t i = 0; i < shape->height_count; i++) {
        bool jump = !shape->leans || i == 0 || i + 1 == shape->height_count;
        if (!jump) {
            g_autoptr(sp_region) under = sp_ifc_section(shape, shape->heights[i] - beside);
            g_autoptr(sp_region) over = sp_ifc_section(shape, shape->heights[i] + beside);
            g_autoptr(sp_region) both = sp_region_within(under, over);
            jump = sp_region_area(under) + sp_region_area(over) - 2 * sp_region_area(both) >
                   LEAST_JUMP;
        }
        jumps[one->jump_count] = shape->heights[i];
        one->jump_count += jump;
    }
    one->jumps = jumps;
}

static upright upright_of(const sp_ifc_element *element)
{
    const sp_ifc_shape *body = &element->gross;
    upright one = {.element = element, .axes = {{0, 0}, {1, 0}}, .neighbours = g_ptr_array_new()};
    size_t tallest = 0;
    for (size_t i = 1; i + 1 < body->height_count; i++) {
        const double *at = body->heights;
        tallest = at[i + 1] - at[i] > at[tallest + 1] - at[tallest] ? i : tallest;
    }
    if (body->height_count > 1) {
        g_autoptr(sp_region) cut =
            sp_ifc_section(body, 0.9 * body->heights[tallest] + 0.1 * body->heights[tallest + 1]);
        if (!sp_region_is_empty(cut)) {
            one.axes = sp_wall_axes_of(cut);
            const sp_box box = sp_wall_axes_box(one.axes, cut);
            one.size = sp_point_sub(box.max, box.min);
        }
    }
    return one;
}

static void find_neighbours(upright *all, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const sp_ifc_shape *own = &all[i].element->net;
        const sp_box box = sp_box_grown(own->box, SP_SAME_HEIGHT);
        for (size_t k = 0; k < i; k++) {
            const sp_ifc_shape *other = &all[k].element->net;
            if (own->bottom < other->top && other->bottom < own->top &&
                sp_box_overlaps(box, other->box)) {
                g_ptr_array_add(all[i].neighbours, &all[k]);
                g_ptr_array_add(all[k].neighbours, &all[i]);
            }
        }
    }
}

static void replace(sp_region **region, sp_region *next)
{
    sp_region_free(*region);
    *region = next;
}

/* Whether walls at right angles fill the rest of a part's rectangle, as at a mitre. */
static bool is_mitred(const upright *one, const sp_region *part, const sp_region *rectangle)
{
    g_autoptr(sp_region) rest = sp_region_without(rectangle, part);
    for (size_t i = 0; i < one->neighbours->len && !sp_region_is_empty(rest); i++) {
        const upright *other = one->neighbours->pdata[i];
        if (other->section && fabs(sp_point_dot(one->axes.along, other->axes.along)) < 0.01) {
            replace(&rest, sp_region_without(rest, other->section));
        }
    }
    return sp_region_area(rest) < 10 * CRUMB;
}

/* A line's ends are square, so one wall takes the whole of a mitred corner. */
static sp_region *claim_of(const upright *one)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    sp_region *claim = sp_region_with(one->section, one->section);
    g_autoptr(GPtrArray) parts = sp_region_parts(one->section);
    for (size_t i = 0; i < parts->len; i++) {
        const sp_box box = sp_wall_axes_box(one->axes, parts->pdata[i]);
        const sp_point size = sp_point_sub(box.max, box.min);
        if (size.x * size.y - sp_region_area(parts->pdata[i]) < CRUMB) {
            continue;
        }
        const sp_point corners[] = {sp_wall_axes_point(one->axes, box.min.x, box.min.y),
                                    sp_wall_axes_point(one->axes, box.max.x, box.min.y),
                                    sp_wall_axes_point(one->axes, box.max.x, box.max.y),
                                    sp_wall_axes_point(one->axes, box.min.x, box.max.y)};
        g_autoptr(sp_region) rectangle = sp_region_hull(corners, G_N_ELEMENTS(corners));
        if (is_mitred(one, parts->pdata[i], rectangle)) {
            replace(&claim, sp_region_with(claim, rectangle));
        }
    }
    return claim;
}

/* Without the hairs that are left where two faces all but coincide. */
static sp_region *share_of(const upright *one)
{
    static const double hair = 0.0005;
    sp_region *share = sp_region_with(one->claim, one->claim);
    bool trimmed = false;
    for (size_t i = 0; i < one->neighbours->len; i++) {
        const upright *other = one->neighbours->pdata[i];
        if (other < one && other->claim) {
            sp_region *rest = sp_region_without(share, other->claim);
            if (sp_region_area(share) - sp_region_area(rest) > CRUMB) {
                replace(&share, g_steal_pointer(&rest));
                trimmed = true;
            }
            sp_region_free(rest);
        }
    }
    if (trimmed) {
        replace(&share, sp_region_offset(share, -hair));
        replace(&share, sp_region_offset(share, hair));
    }
    return share;
}

static long layer_at(const sp_house *house, const sp_house_level *level, double z)
{
    return lround((CLAMP(z, level->z, level->end) - level->z) / house->layer_height + SP_EPSILON);
}

/* Whether its section may differ between the layer below and this one. */
static bool changes_at(const sp_house *house, const sp_house_level *level, const upright *one,
                       long layer, long *next)
{
    const sp_ifc_shape *shape = &one->element->net;
    bool changes = layer == 0;
    *next = G_MAXLONG;
    for (size_t i = 0; i < one->jump_count && *next == G_MAXLONG; i++) {
        const long at = layer_at(house, level, one->jumps[i]);
        changes |= at == layer;
        *next = at > layer ? at : *next;
    }
    if (shape->leans && layer >= layer_at(house, level, shape->bottom) && *next != G_MAXLONG) {
        const long step = MAX(1, lround(STEP / house->layer_height));
        changes |= layer % step == 0;
        *next = MIN(*next, layer - layer % step + step);
    }
    return changes;
}

static bool any_neighbour(const upright *one, bool reclaimed)
{
    bool any = false;
    for (size_t i = 0; i < one->neighbours->len; i++) {
        const upright *other = one->neighbours->pdata[i];
        any |= reclaimed ? other->reclaimed && other < one : other->moved;
    }
    return any;
}

/* Takes new sections where they change at this layer, and returns the next at which one does. */
static long take_sections(const sp_house *house, const sp_house_level *level, GPtrArray *present,
                          long layer)
{
    long end = layer_at(house, level, level->end);
    for (size_t i = 0; i < present->len; i++) {
        upright *one = present->pdata[i];
        long next = 0;
        one->moved = changes_at(house, level, one, layer, &next);
        end = MIN(end, next);
        if (one->moved) {
            /* A little off the middle, where a face of the model is more likely to lie. */
            const double middle = 0.50003 * (double)(next - layer) + (double)layer;
            const double z = level->z + middle * house->layer_height;
            const bool within = next != G_MAXLONG && z > one->element->net.bottom;
            replace(&one->section, within ? sp_ifc_section(&one->element->net, z) : NULL);
        }
    }
    return end;
}

static void add_bands(GPtrArray *present, double from, double to)
{
    for (size_t i = 0; i < present->len; i++) {
        upright *one = present->pdata[i];
        one->reclaimed = one->moved || any_neighbour(one, false);
        if (one->reclaimed) {
            replace(&one->claim, one->section ? claim_of(one) : NULL);
        }
        if (!one->claim) {
            continue;
        }
        if (one->reclaimed || any_neighbour(one, true)) {
            const sp_wall_band band = {from, to, share_of(one)};
            g_array_append_val(one->bands, band);
        }
        sp_wall_band *band = &g_array_index(one->bands, sp_wall_band, one->bands->len - 1);
        band->to = to;
        one->volume += sp_region_area(one->section) * (to - from);
        one->shared += (sp_region_area(one->section) - sp_region_area(band->cut)) * (to - from);
    }
}

static void finish(sp_house *house, sp_house_level *level, upright *one)
{
    g_autoptr(GArray) paths = SP_ARRAY_OF(sp_house_path);
    one->thin += sp_leaves_make(house, one->axes, one->bands, paths);
    sp_house_wall wall = {.element = one->element, .level = level};
    wall.paths = sp_arena_copy_array(house->arena, paths, &wall.path_count);
    for (size_t i = 0; i < wall.path_count; i++) {
        wall.height = fmax(wall.height, wall.paths[i].to);
    }
    if (wall.path_count > 0) {
        g_array_append_val(house->walls, wall);
        level->top = fmax(level->top, level->z + wall.height);
        one->printed = true;
    }
    for (size_t i = 0; i < one->bands->len; i++) {
        sp_region_free(g_array_index(one->bands, sp_wall_band, i).cut);
    }
    g_clear_pointer(&one->bands, g_array_unref);
    replace(&one->section, NULL);
    replace(&one->claim, NULL);
    one->moved = one->reclaimed = false;
}

static int by_place_in_file(const void *a, const void *b)
{
    return SP_COMPARE((*(const upright *const *)a)->element, (*(const upright *const *)b)->element);
}

static void cut_level(sp_house *house, sp_house_level *level, upright *all, size_t count)
{
    g_autoptr(GPtrArray) present = g_ptr_array_new();
    for (size_t i = 0; i < count; i++) {
        const sp_ifc_element *element = all[i].element;
        if (sp_house_building(element->building) == level->building &&
            element->net.bottom < level->end && element->net.top > level->z) {
            all[i].bands = SP_ARRAY_OF(sp_wall_band);
            g_ptr_array_add(present, &all[i]);
        }
    }
    for (long layer = 0; layer < layer_at(house, level, level->end);) {
        const long end = take_sections(house, level, present, layer);
        add_bands(present, (double)layer * house->layer_height, (double)end * house->layer_height);
        layer = end;
    }
    g_ptr_array_sort(present, by_place_in_file);
    for (size_t i = 0; i < present->len; i++) {
        finish(house, level, present->pdata[i]);
    }
}

static void account(sp_house *house, const upright *one)
{
    house->shared += one->shared;
    house->thin += one->thin;
    const char *thin = sp_arena_printf(house->arena, "it is too thin for a bead of %s mm",
                                       sp_text_number(house->bead_width * 1000, 0).text);
    if (one->printed && one->thin > NOTABLE_LOSS * one->volume) {
        sp_house_omit(house, one->element, SP_SEVERITY_WARNING,
                      sp_arena_printf(house->arena, "far as %s", thin));
    } else if (!one->printed && one->volume > 0 && one->shared > one->volume / 2) {
        sp_house_omit(house, one->element, SP_SEVERITY_NOTE, "it lies within other walls");
    } else if (!one->printed) {
        sp_house_omit(house, one->element, SP_SEVERITY_WARNING,
                      one->volume > 0 ? thin : "it encloses no area in any layer");
    }
}

/* Drops the levels that got no wall, and sets each of the others on the one below. */
static void stack_levels(sp_house *house)
{
    sp_house_level *below = NULL;
    const sp_house_level *storey = NULL;
    guint kept = 0;
    for (size_t i = 0; i < house->levels->len; i++) {
        sp_house_level *level = house->levels->pdata[i];
        if (level->top <= level->z) {
            continue;
        }
        const bool goes_on = below && level->storey == storey;
        storey = level->storey;
        level->storey = goes_on ? below->storey : level;
        level->below = below && below->building == level->building ? below : NULL;
        house->levels->pdata[kept++] = below = level;
    }
    g_ptr_array_set_size(house->levels, (int)kept);
}

void sp_house_cut_walls(sp_house *house)
{
    const size_t count = house->uprights->len;
    upright *all = SP_NEW(house->arena, upright, count);
    for (size_t i = 0; i < count; i++) {
        all[i] = upright_of(sp_house_element(house->uprights, i));
        find_jumps(house->arena, &all[i]);
    }
    qsort(all, count, sizeof *all, by_precedence);
    find_neighbours(all, count);
    for (size_t i = 0; i < house->levels->len; i++) {
        cut_level(house, house->levels->pdata[i], all, count);
    }
    for (size_t i = 0; i < count; i++) {
        account(house, &all[i]);
        g_ptr_array_unref(all[i].neighbours);
    }
    stack_levels(house);
}
