#include "toolpath/pattern/pattern.h"

#include "geometry/rail.h"
#include "toolpath/pattern/fit.h"
#include "toolpath/pattern/web.h"

typedef struct builder {
    sp_fit fit;
    size_t rows;       /* beads side by side, the web left out */
    double spacing;    /* between their centres */
    const sp_web *web; /* or NULL */
    sp_arena *arena, *scratch;
    GArray *beads;
    size_t segments; /* made so far */
} builder;

static bool add_bead(builder *build, const sp_stretch *stretch, sp_curve curve, bool inner)
{
    const sp_bead bead = {curve, stretch->from, stretch->to, inner};
    if (curve.count > 0) {
        g_array_append_val(build->beads, bead);
    }
    build->segments += curve.count;
    return build->segments <= SP_FIT_MOST_SEGMENTS || sp_fit_refuse_size(&build->fit);
}

/* To the left of the centre line; row 0 is the leftmost. */
static double row_offset(const builder *build, size_t row)
{
    return build->spacing * ((double)(build->rows - 1) / 2 - (double)row);
}

static bool add_rings(builder *build, const sp_stretch *stretch)
{
    for (size_t row = 0; row < build->rows; row++) {
        const sp_curve ring =
            sp_rail(build->arena, &build->fit.line->curve, row_offset(build, row), 0);
        if (!add_bead(build, stretch, ring, row > 0 && row + 1 < build->rows)) {
            return false;
        }
    }
    return true;
}

/* One bead across the middle of a pier. */
static sp_curve crosswise(sp_arena *arena, const sp_curve *part, double depth)
{
    const double length = sp_curve_length(part);
    const sp_curve half = sp_curve_part(arena, part, length / 2, length);
    if (half.count == 0) {
        return half;
    }
    const sp_point middle = sp_curve_start(&half);
    const sp_point ahead = sp_segment_direction(half.segments[0], 0);
    const sp_point left = {-ahead.y * depth, ahead.x * depth};
    const sp_point ends[] = {sp_point_sub(middle, left), sp_point_add(middle, left)};
    return sp_curve_from_points(arena, ends, G_N_ELEMENTS(ends), false);
}

/* Loops within loops, as far as there is room; an odd row or a narrow pier ends in a line. */
static bool add_loops(builder *build, const sp_stretch *stretch, const sp_curve *part)
{
    const double width = build->fit.bead_width;
    for (size_t row = 0; 2 * row < build->rows; row++) {
        const double depth = row_offset(build, row);
        const double inset = width / 2 + (double)row * build->spacing;
        const double room = stretch->end - stretch->start - 2 * inset + SP_EPSILON;
        if (room < 0) {
            break;
        }
        sp_curve curve = {0};
        if (depth == 0) {
            curve = sp_rail(build->arena, part, 0, inset);
        } else if (room >= fmin(width, build->spacing)) {
            curve = sp_rail_loop(build->arena, part, depth, inset);
        }
        const bool pier = curve.count == 0 && room < 2 * depth + width;
        if (pier) {
            curve = crosswise(build->arena, part, depth);
        }
        if (curve.count == 0 && (row == 0 || !pier)) {
            return sp_fit_refuse_ends(&build->fit, stretch);
        }
        if (!add_bead(build, stretch, curve, row > 0)) {
            return false;
        }
        if (pier) {
            break;
        }
    }
    return true;
}

static bool add_stretch(builder *build, const sp_stretch *stretch)
{
    const size_t first = build->beads->len;
    if (stretch->ring) {
        if (!add_rings(build, stretch)) {
            return false;
        }
    } else {
        const sp_curve part =
            sp_curve_part(build->scratch, &build->fit.line->curve, stretch->start, stretch->end);
        if (!sp_fit_check_stretch(&build->fit, stretch, &part) ||
            !add_loops(build, stretch, &part)) {
            return false;
        }
    }
    if (!build->web) {
        return true;
    }
    const sp_curve skin = g_array_index(build->beads, sp_bead, first).curve;
    return add_bead(build, stretch, sp_web_cut(build->arena, build->web, stretch, &skin), true);
}

static bool add_stretches(builder *build)
{
    const sp_fit *fit = &build->fit;
    g_autoptr(GArray) stretches = SP_ARRAY_OF(sp_stretch);
    if (!sp_stretches_of(fit->line, SP_FIT_MOST_SEGMENTS, stretches)) {
        return sp_fit_refuse_size(fit);
    }
    if (stretches->len == 0) {
        sp_error_add(fit->error, SP_BAD_INPUT, fit->line->origin, fit->id,
                     "nothing of the wall is left to print");
        return sp_error_remedy(fit->error, "Give it a height, and make its openings smaller.");
    }
    for (size_t i = 0; i < stretches->len; i++) {
        if (!add_stretch(build, &g_array_index(stretches, sp_stretch, i))) {
            return false;
        }
    }
    return true;
}

bool sp_pattern_beads(const sp_centre_line *line, const sp_process *process, const char *id,
                      sp_arena *arena, GArray *beads, sp_error **error)
{
    const double width = process->bead_width;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    builder build = {
        .fit = {line, width, id, error}, .arena = arena, .scratch = scratch, .beads = beads};
    if (!sp_fit_check(&build.fit)) {
        return false;
    }
    const bool solid = line->pattern == SP_PATTERN_SOLID;
    build.rows = solid ? (size_t)llround((line->thickness + SP_EPSILON) / width) : 2;
    build.spacing = build.rows > 1 ? (line->thickness - width) / (double)(build.rows - 1) : 0;
    if (line->pattern == SP_PATTERN_TRUSS || line->pattern == SP_PATTERN_FOLDED) {
        build.web = sp_web_lay(scratch, line, width);
    }
    const guint before = beads->len;
    if (!add_stretches(&build)) {
        g_array_set_size(beads, before);
        return false;
    }
    return true;
}
