/* A sweep along the rails: each workspace starts at the first thing that is still to cover. */
#include "plan/gantry/cover.h"

/* Where the rails have no room, the workspace backs off by a length in so many steps. */
enum {
    STEPS_BACK = 16
};

typedef struct sweep {
    const sp_gantry *gantry;
    const GArray *patches;
    sp_box *left; /* for each patch, what is still to cover; may be empty */
} sweep;

static const sp_patch *patch_at(const sweep *s, size_t index)
{
    return &g_array_index(s->patches, sp_patch, index);
}

const sp_patch *sp_gantry_barred_by(const sp_gantry *gantry, const GArray *patches,
                                    sp_box workspace)
{
    const sp_box low = sp_box_grown(sp_gantry_rail(gantry, workspace, 0), -SP_GANTRY_TOLERANCE);
    const sp_box high = sp_box_grown(sp_gantry_rail(gantry, workspace, 1), -SP_GANTRY_TOLERANCE);
    for (size_t i = 0; i < patches->len; i++) {
        const sp_patch *patch = &g_array_index(patches, sp_patch, i);
        if (sp_box_overlaps(low, patch->box) || sp_box_overlaps(high, patch->box) ||
            (patch->kind == SP_PATCH_MAST && sp_box_overlaps(workspace, patch->box))) {
            return patch;
        }
    }
    return NULL;
}

/* What a workspace would take of a patch, from its start on; may be empty. */
static sp_box bite(const sweep *s, size_t index, sp_box workspace)
{
    sp_box box = s->left[index];
    if (sp_box_is_empty(box) || sp_gantry_holds(workspace, box)) {
        return box;
    }
    box.max.x = fmin(box.max.x, workspace.max.x);
    return patch_at(s, index)->kind == SP_PATCH_WALL &&
                   box.max.x > box.min.x + SP_GANTRY_TOLERANCE && sp_gantry_holds(workspace, box)
               ? box
               : sp_box_empty();
}

/* Returns the box of all that it takes. */
static sp_box take(const sweep *s, sp_box workspace)
{
    sp_box taken = sp_box_empty();
    for (size_t i = 0; i < s->patches->len; i++) {
        const sp_box box = bite(s, i, workspace);
        if (!sp_box_is_empty(box)) {
            taken = sp_box_union(taken, box);
            s->left[i].min.x = box.max.x < s->left[i].max.x ? box.max.x : INFINITY;
        }
    }
    return taken;
}

static sp_box workspace_from(const sweep *s, double x, double y)
{
    return (sp_box){{x, y}, {x + s->gantry->size[SP_AXIS_X], y + s->gantry->size[SP_AXIS_Y]}};
}

static int by_low_side(const void *a, const void *b)
{
    return SP_COMPARE(((const sp_box *)a)->min.y, ((const sp_box *)b)->min.y);
}

/* The values of y at which the workspace or a rail just touches something in this stretch. */
static GArray *list_sides(const sweep *s, double x)
{
    const double width = s->gantry->size[SP_AXIS_Y];
    const double rail = s->gantry->rail_width;
    g_autoptr(GArray) boxes = SP_ARRAY_OF(sp_box);
    for (size_t i = 0; i < s->patches->len; i++) {
        const sp_box *box = &patch_at(s, i)->box;
        g_array_append_vals(boxes, box,
                            box->max.x >= x && box->min.x <= x + s->gantry->size[SP_AXIS_X]);
    }
    g_array_sort(boxes, by_low_side);
    GArray *sides = SP_ARRAY_OF(double);
    for (size_t i = 0; i < boxes->len;) {
        sp_box run = g_array_index(boxes, sp_box, i);
        for (; i < boxes->len && g_array_index(boxes, sp_box, i).min.y < run.max.y + rail / 2;
             i++) {
            run = sp_box_union(run, g_array_index(boxes, sp_box, i));
        }
        const double four[] = {run.min.y, run.max.y - width, run.max.y + rail,
                               run.min.y - rail - width};
        g_array_append_vals(sides, four, G_N_ELEMENTS(four));
    }
    return sides;
}

/* The free workspace from `x` that takes some of a patch, and most of the others; or empty. */
static sp_box best_from(const sweep *s, size_t first, double x)
{
    g_autoptr(GArray) sides = list_sides(s, x);
    sp_box best = sp_box_empty();
    size_t most = 0;
    for (size_t k = 0; k < sides->len; k++) {
        const sp_box workspace = workspace_from(s, x, g_array_index(sides, double, k));
        if (sp_box_is_empty(bite(s, first, workspace)) ||
            sp_gantry_barred_by(s->gantry, s->patches, workspace)) {
            continue;
        }
        size_t count = 0;
        for (size_t i = 0; i < s->patches->len; i++) {
            count += !sp_box_is_empty(bite(s, i, workspace));
        }
        best = count > most ? workspace : best;
        most = MAX(most, count);
    }
    return best;
}

/* With room to spare on both sides of its work, as far as the rails allow. */
static sp_box centred(const sweep *s, sp_box workspace, sp_box taken)
{
    const sp_point shift = sp_point_sub(sp_box_centre(taken), sp_box_centre(workspace));
    const sp_point tries[] = {shift, {0, shift.y}, {shift.x, 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(tries); i++) {
        const sp_box moved =
            workspace_from(s, workspace.min.x + tries[i].x, workspace.min.y + tries[i].y);
        if (!sp_gantry_barred_by(s->gantry, s->patches, moved)) {
            return moved;
        }
    }
    return workspace;
}

static size_t first_left(const sweep *s)
{
    size_t first = SP_NONE;
    for (size_t i = 0; i < s->patches->len; i++) {
        if (!sp_box_is_empty(s->left[i]) &&
            (first == SP_NONE || s->left[i].min.x < s->left[first].min.x)) {
            first = i;
        }
    }
    return first;
}

static void begin(const sweep *s, const GArray *workspaces)
{
    for (size_t i = 0; i < s->patches->len; i++) {
        const sp_patch *patch = patch_at(s, i);
        s->left[i] = patch->kind <= SP_PATCH_PREFAB ? patch->box : sp_box_empty();
    }
    for (bool more = true; more;) {
        more = false;
        for (size_t i = 0; i < workspaces->len; i++) {
            more |= !sp_box_is_empty(take(s, g_array_index(workspaces, sp_box, i)));
        }
    }
}

/* Equal overlaps leave room to put each joint clear of corners and cross walls. */
static void spread(const sweep *s, GArray *workspaces)
{
    sp_box *boxes = (sp_box *)workspaces->data;
    const size_t last = workspaces->len - 1;
    const double length = s->gantry->size[SP_AXIS_X];
    sp_box all = sp_box_empty();
    for (size_t i = 0; i < s->patches->len; i++) {
        all =
            patch_at(s, i)->kind <= SP_PATCH_PREFAB ? sp_box_union(all, patch_at(s, i)->box) : all;
    }
    const double slack = (double)workspaces->len * length - (all.max.x - all.min.x);
    all = sp_box_grown(all, fmin(SP_GANTRY_SPARE, fmax(0, slack) / (double)(last + 2)));
    const double run = all.max.x - all.min.x - length;
    g_autoptr(GArray) even = SP_ARRAY_OF(sp_box);
    for (size_t i = 0; i <= last; i++) {
        const sp_box box =
            workspace_from(s, all.min.x + run * (double)i / (double)last, boxes[i].min.y);
        if (sp_gantry_barred_by(s->gantry, s->patches, box)) {
            return;
        }
        g_array_append_val(even, box);
    }
    begin(s, even);
    for (size_t i = 0; i <= last && first_left(s) == SP_NONE; i++) {
        boxes[i] = g_array_index(even, sp_box, i);
    }
}

const sp_patch *sp_gantry_cover(const sp_gantry *gantry, const GArray *patches, GArray *workspaces)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sweep s = {gantry, patches, SP_NEW(scratch, sp_box, patches->len)};
    const size_t given = workspaces->len;
    begin(&s, workspaces);
    for (size_t first = first_left(&s); first != SP_NONE; first = first_left(&s)) {
        sp_box best = sp_box_empty();
        for (int step = 0; step < STEPS_BACK && sp_box_is_empty(best); step++) {
            best = best_from(&s, first,
                             s.left[first].min.x - gantry->size[SP_AXIS_X] * step / STEPS_BACK);
        }
        if (sp_box_is_empty(best)) {
            return patch_at(&s, first);
        }
        best = centred(&s, best, take(&s, best));
        g_array_append_val(workspaces, best);
    }
    if (given == 0 && workspaces->len > 1) {
        spread(&s, workspaces);
    }
    return NULL;
}
