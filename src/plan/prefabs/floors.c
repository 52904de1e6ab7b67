#include "plan/prefabs/floors.h"

#include "model/validate.h"
#include "plan/layout/refusal.h"
#include "plan/prefabs/bearers.h"
#include "plan/prefabs/strips.h"
#include "toolpath/pattern/pattern.h"

enum {
    MOST_DIRECTIONS = 4,
    MOST_UNITS = 5000 /* of one floor */
};

/* m. A narrower strip is cast in place, and no unit is made narrower to save weight. */
static const double LEAST_WIDTH = 0.1;

/* m. Lengths are given to the millimetre. */
static const double TOLERANCE = 0.0005;

/* A unit that overlaps its outline by more than this share of its area has to be cut. */
static const double TRIM_SHARE = 0.01;

/* From the least to the most hopeless. */
typedef enum fault_kind {
    SOUND,
    TOO_HEAVY,
    SHORT_BEARING,
    LONG_SPAN,
    NO_SUPPORT,
    TOO_MANY,
    NO_AREA,
} fault_kind;

typedef struct fault {
    fault_kind kind;
    double by, limit; /* in m or kg */
    sp_point at;
} fault;

/* A floor's units for one direction of span, in the frame of that direction. */
typedef struct division {
    sp_point along;
    const sp_plank *planks;
    size_t count;
    double span;     /* the longest */
    double left_out; /* the width of strips too narrow for a unit */
    fault fault;     /* the worst */
} division;

typedef struct divider {
    sp_draft *draft;
    const sp_flooring *floor;
    sp_arena *scratch;
    sp_curve outline; /* with no arcs */
    GArray *bearers;
    double widest;
    const double *crane_limits; /* what each crane lifts where units are printed and turned */
} divider;

#define METRES(length) sp_words_metres(length).text

static fault worse(fault a, fault b)
{
    return b.kind > a.kind || (b.kind == a.kind && b.by > a.by + SP_EPSILON) ? b : a;
}

/* The least that a crane lifts at those of a box's corners and middle that it reaches. */
static double capacity_over(const sp_crane *crane, sp_box box)
{
    const sp_point places[] = {
        box.min, box.max, {box.min.x, box.max.y}, {box.max.x, box.min.y}, sp_box_centre(box)};
    double least = INFINITY;
    for (size_t i = 0; !sp_box_is_empty(box) && i < G_N_ELEMENTS(places); i++) {
        const double capacity = sp_crane_capacity(crane, places[i]);
        least = capacity > 0 ? fmin(least, capacity) : least;
    }
    return least;
}

static sp_box level_box(const sp_scenario *scenario, size_t level)
{
    sp_box box = sp_box_empty();
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element *wall = &scenario->elements[i];
        if (wall->kind == SP_ELEMENT_WALL && wall->level == level) {
            box = sp_box_union(box, sp_validate_element_box(wall));
        }
    }
    const bool walled = !sp_box_is_empty(box);
    for (size_t i = 0; !walled && i < scenario->levels[level].deck_count; i++) {
        box = sp_box_union(box, sp_curve_box(&scenario->levels[level].decks[i]));
    }
    return box;
}

static const double *crane_limits(const sp_scenario *scenario, size_t level, sp_arena *arena)
{
    double *limits = SP_NEW(arena, double, scenario->crane_count);
    const sp_box deck = level_box(scenario, level);
    const sp_box handling = sp_curve_box(&scenario->handling.outline);
    for (size_t i = 0; i < scenario->crane_count; i++) {
        limits[i] = fmin(capacity_over(&scenario->cranes[i], deck),
                         capacity_over(&scenario->cranes[i], handling));
    }
    return limits;
}

static double mass_limit(const divider *div, sp_point install_at)
{
    const sp_scenario *scenario = div->draft->scenario;
    double most = 0;
    for (size_t i = 0; i < scenario->crane_count; i++) {
        most = fmax(
            most, fmin(div->crane_limits[i], sp_crane_capacity(&scenario->cranes[i], install_at)));
    }
    return fmin(most, div->floor->max_mass);
}

/* A unit's centre line, over its place. It is square, so it is as long as its outline's box. */
static sp_centre_line line_of(const divider *div, sp_box box, sp_point along, sp_arena *arena)
{
    const double layer = div->draft->scenario->process.layer_height;
    const double y = sp_box_centre(box).y;
    const sp_transform out = sp_frame_out_of(along);
    const sp_point ends[] = {sp_transform_point(out, (sp_point){box.min.x, y}),
                             sp_transform_point(out, (sp_point){box.max.x, y})};
    return (sp_centre_line){
        .origin = div->floor->origin,
        .curve = sp_curve_from_points(arena, ends, G_N_ELEMENTS(ends), false),
        .to = sp_tidy(layer * floor((box.max.y - box.min.y + SP_EPSILON) / layer)),
        .thickness = div->floor->thickness,
        .pattern = div->floor->pattern,
        .pitch = div->floor->pitch};
}

/* 0 where the pattern does not fit, which is reported once the unit is nested. */
static double mass_of(const divider *div, const sp_centre_line *line)
{
    const sp_scenario *scenario = div->draft->scenario;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    g_autoptr(GArray) beads = SP_ARRAY_OF(sp_bead);
    sp_pattern_beads(line, &scenario->process, div->floor->id, scratch, beads, NULL);
    double length = 0;
    for (size_t i = 0; i < beads->len; i++) {
        length += sp_curve_length(&g_array_index(beads, sp_bead, i).curve);
    }
    return length * line->to * scenario->process.bead_width * scenario->material.density;
}

static fault fault_of(const divider *div, const sp_plank *plank, sp_point along)
{
    const sp_flooring *floor = div->floor;
    const sp_transform out = sp_frame_out_of(along);
    const sp_box box = sp_curve_box(&plank->outline);
    const sp_point centre = sp_transform_point(out, sp_box_centre(box));
    if (plank->bearing < TOLERANCE) {
        return (fault){NO_SUPPORT, 0, 0, sp_transform_point(out, plank->weak_end)};
    }
    if (plank->span > floor->max_span + TOLERANCE) {
        return (fault){LONG_SPAN, plank->span - floor->max_span, floor->max_span, centre};
    }
    if (plank->bearing < floor->bearing - TOLERANCE) {
        return (fault){SHORT_BEARING, floor->bearing - plank->bearing, floor->bearing,
                       sp_transform_point(out, plank->weak_end)};
    }
    const sp_centre_line line = line_of(div, box, along, div->scratch);
    const double limit = mass_limit(div, centre);
    const double excess = mass_of(div, &line) - limit;
    return excess > 0 ? (fault){TOO_HEAVY, excess, limit, centre} : (fault){SOUND, 0, 0, centre};
}

/* The fewest strips of equal width that are light enough. */
static fault divide_bay(const divider *div, const sp_bay *bay, const GArray *tops, sp_point along,
                        GArray *planks)
{
    const double low = bay->rungs[0].y;
    const double width = bay->rungs[bay->count - 1].y - low;
    const double narrowest = fmax(LEAST_WIDTH, div->draft->scenario->process.layer_height);
    const guint before = planks->len;
    for (size_t count = (size_t)ceil((width - SP_EPSILON) / div->widest);;
         count += 1 + count / 32) {
        fault worst = {.kind = before + count > MOST_UNITS ? TOO_MANY : SOUND};
        g_array_set_size(planks, before);
        for (size_t i = 0; worst.kind == SOUND && i < count; i++) {
            const sp_strip strip = {bay, low + width * (double)i / (double)count,
                                    low + width * (double)(i + 1) / (double)count, tops,
                                    div->floor->bearing};
            sp_strip_break(&strip, div->scratch, planks);
        }
        for (size_t i = before; i < planks->len; i++) {
            worst = worse(worst, fault_of(div, &g_array_index(planks, sp_plank, i), along));
        }
        if (worst.kind != TOO_HEAVY || worst.limit <= 0 ||
            width / (double)(count + 1 + count / 32) < narrowest) {
            return worst;
        }
    }
}

/* Where a wall across the span stops under the floor. */
static void add_cuts(const divider *div, const sp_bearer *bearer, sp_point along, GArray *cuts)
{
    const sp_point ends[] = {bearer->line.from, bearer->line.to};
    const bool across = fabs(sp_point_cross(along, sp_segment_direction(bearer->line, 0))) > 0.5;
    for (size_t i = 0; across && i < G_N_ELEMENTS(ends); i++) {
        if (sp_polygons_hold(&div->outline, 1, ends[i]) &&
            sp_curve_distance(&div->outline, ends[i]) > 3 * LEAST_WIDTH) {
            const double y = sp_point_cross(along, ends[i]);
            g_array_append_val(cuts, y);
        }
    }
}

static division divide_along(const divider *div, sp_point along, bool at_wall_ends)
{
    const sp_transform into = sp_frame_into(along);
    g_autoptr(GArray) tops = SP_ARRAY_OF(sp_block);
    g_autoptr(GArray) cuts = SP_ARRAY_OF(double);
    for (size_t i = 0; i < div->bearers->len; i++) {
        const sp_bearer *bearer = &g_array_index(div->bearers, sp_bearer, i);
        const sp_block top = sp_block_moved(bearer->top, into);
        g_array_append_val(tops, top);
        if (at_wall_ends) {
            add_cuts(div, bearer, along, cuts);
        }
    }
    const sp_curve outline = sp_transform_curve(div->scratch, into, &div->outline);
    g_autoptr(GArray) bays = sp_bays_of(div->scratch, &outline, cuts);
    g_autoptr(GArray) planks = SP_ARRAY_OF(sp_plank);
    division made = {.along = along};
    for (size_t i = 0; i < bays->len; i++) {
        const sp_bay *bay = &g_array_index(bays, sp_bay, i);
        const double width = bay->rungs[bay->count - 1].y - bay->rungs[0].y;
        if (width < fmax(LEAST_WIDTH, div->draft->scenario->process.layer_height) - SP_EPSILON) {
            made.left_out += width;
        } else {
            made.fault = worse(made.fault, divide_bay(div, bay, tops, along, planks));
        }
    }
    made.planks = sp_arena_copy_array(div->scratch, planks, &made.count);
    for (size_t i = 0; i < made.count; i++) {
        made.span = fmax(made.span, made.planks[i].span);
    }
    if (made.count == 0 && made.fault.kind == SOUND) {
        made.fault.kind = NO_AREA;
    }
    return made;
}

static bool is_better(const division *a, const division *b)
{
    if (a->fault.kind != b->fault.kind) {
        return a->fault.kind < b->fault.kind;
    }
    if (a->fault.kind != SOUND) {
        return a->fault.by < b->fault.by - SP_EPSILON;
    }
    if (fabs(a->left_out - b->left_out) > LEAST_WIDTH) {
        return a->left_out < b->left_out;
    }
    return fabs(a->span - b->span) > TOLERANCE ? a->span < b->span : a->count < b->count;
}

static division divide(const divider *div, sp_point along)
{
    const division plain = divide_along(div, along, false);
    if (plain.fault.kind == SOUND) {
        return plain;
    }
    const division cut = divide_along(div, along, true);
    return is_better(&cut, &plain) ? cut : plain;
}

static division choose(const divider *div)
{
    const double given = div->floor->direction;
    if (!isnan(given)) {
        /* So that a quarter turn gives an exact axis. */
        const sp_point along = {fabs(cos(given)) < SP_EPSILON ? 0 : cos(given),
                                fabs(sin(given)) < SP_EPSILON ? 0 : sin(given)};
        return divide(div, along);
    }
    g_autoptr(GArray) lines = SP_ARRAY_OF(sp_segment);
    g_array_append_vals(lines, div->floor->outline.segments, (guint)div->floor->outline.count);
    sp_point directions[MOST_DIRECTIONS];
    const size_t count = sp_main_directions(lines, directions, MOST_DIRECTIONS);
    division best = divide(div, directions[0]);
    for (size_t i = 1; i < 2 * count; i++) {
        const sp_point way = directions[i / 2];
        const division other = divide(div, i % 2 ? (sp_point){-way.y, way.x} : way);
        /* Units that are askew to the main walls have to be cut, so they are a last resort. */
        if (is_better(&other, &best) && (i < 2 || best.fault.kind != SOUND)) {
            best = other;
        }
    }
    return best;
}

static sp_words degrees(sp_point along)
{
    return sp_text_number(fmod(atan2(along.y, along.x) * 180 / G_PI + 360, 180), 1);
}

#define REFUSE(div, ...)                                                                           \
    sp_error_add((div)->draft->error, SP_IMPOSSIBLE, (div)->floor->origin, (div)->floor->id,       \
                 __VA_ARGS__)

static bool refuse_mass(const divider *div, fault why)
{
    sp_error **error = div->draft->error;
    if (why.limit <= 0) {
        REFUSE(div, "no crane reaches the unit at %s", sp_words_place(why.at).text);
        return sp_error_remedy(error, "Move a crane, or add one that reaches it.");
    }
    const bool crane = why.limit < div->floor->max_mass;
    REFUSE(div, "even the narrowest unit at %s is %s kg too heavy: %s %s kg",
           sp_words_place(why.at).text, sp_text_number(ceil(why.by), 0).text,
           crane ? "a crane lifts" : "max-mass is", sp_text_number(why.limit, 0).text);
    return sp_error_remedy(error, "%s %s kg, or make the floor thinner.",
                           crane ? "Use a crane that lifts" : "Raise max-mass to",
                           sp_text_number(ceil(why.limit + why.by), 0).text);
}

static bool refuse(const divider *div, const division *best)
{
    sp_error **error = div->draft->error;
    const fault why = best->fault;
    const char *way =
        sp_arena_printf(div->scratch, "spanning at %s deg%s", degrees(best->along).text,
                        isnan(div->floor->direction) ? ", the best direction" : "");
    switch (why.kind) {
    case TOO_HEAVY:
        return refuse_mass(div, why);
    case SHORT_BEARING:
        REFUSE(div, "%s, a unit lies only %s on the wall at %s, which is %s less than its bearing",
               way, METRES(why.limit - why.by), sp_words_place(why.at).text, METRES(why.by));
        return sp_error_remedy(error,
                               "Take the outline %s farther onto the wall, thicken the wall, or "
                               "lower bearing to %s.",
                               METRES(why.by), sp_words_at_most(why.limit - why.by).text);
    case LONG_SPAN:
        REFUSE(div, "%s, the unit at %s has %s between its supports, which is %s over max-span",
               way, sp_words_place(why.at).text, METRES(why.limit + why.by), METRES(why.by));
        return sp_error_remedy(error,
                               "Add a wall at least %s thick across the span, or raise max-span "
                               "to %s.",
                               METRES(2 * div->floor->bearing),
                               sp_words_at_least(why.limit + why.by).text);
    case NO_SUPPORT:
        REFUSE(div, "%s, the end of a unit at %s lies on no %s", way, sp_words_place(why.at).text,
               div->floor->support_count > 0 ? "wall of its supports" : "wall of full height");
        return sp_error_remedy(error,
                               "Take the outline %s onto a wall there, put a wall or a lintel "
                               "under it, or span the other way.",
                               METRES(div->floor->bearing));
    case TOO_MANY:
        REFUSE(div, "would take more than %d units", MOST_UNITS);
        return sp_error_remedy(error, "Check the units of its points, max-width and max-mass.");
    default:
        REFUSE(div, "is nowhere %s wide, so it has no room for a unit", METRES(LEAST_WIDTH));
        return sp_error_remedy(error, "Check its points, which are in metres.");
    }
}

static double area_of(const sp_curve *polygon)
{
    double twice = 0;
    for (size_t i = 0; i < polygon->count; i++) {
        twice += sp_point_cross(polygon->segments[i].from, polygon->segments[i].to);
    }
    return fabs(twice) / 2;
}

static void add_units(const divider *div, const division *best)
{
    sp_draft *draft = div->draft;
    const sp_flooring *floor = div->floor;
    size_t number = 0;
    size_t trimmed = 0;
    double heaviest = 0;
    for (size_t i = 0; i < best->count; i++) {
        const sp_curve *outline = &best->planks[i].outline;
        const sp_box box = sp_curve_box(outline);
        sp_centre_line *line = SP_NEW(draft->arena, sp_centre_line, 1);
        *line = line_of(div, box, best->along, draft->arena);
        const sp_element unit = {
            .id = sp_draft_id(draft, floor->id, "-", &number),
            .origin = floor->origin,
            .kind = SP_ELEMENT_PREFAB,
            .level = floor->level,
            .height = line->to,
            .lines = line,
            .line_count = 1,
            .install_on = floor->install_on,
            .install_at = sp_point_tidy(sp_box_centre(sp_curve_box(&line->curve))),
            .stance = SP_STANCE_SIDE,
            .nest = true,
            .covers = sp_curve_placed(outline, sp_frame_out_of(best->along), false, draft->arena),
            .reinforcement = floor->reinforcement};
        sp_draft_add(draft, &unit);
        heaviest = fmax(heaviest, mass_of(div, line));
        trimmed +=
            area_of(outline) < (1 - TRIM_SHARE) * (box.max.x - box.min.x) * (box.max.y - box.min.y);
    }
    sp_finding_add(draft->findings, draft->arena, SP_SEVERITY_NOTE, "floor-units", floor->id,
                   "%s is made of %s, spanning up to %s at %s deg and weighing up to %s kg.",
                   floor->id, sp_text_count(best->count, "unit").text, METRES(best->span),
                   degrees(best->along).text, sp_text_number(heaviest, 0).text);
    if (trimmed > 0) {
        sp_finding_add(draft->findings, draft->arena, SP_SEVERITY_NOTE, "units-trimmed", floor->id,
                       "In %s, %s must be cut to a slanting or curved edge, as units are printed "
                       "square.",
                       floor->id, sp_text_count(trimmed, "unit").text);
    }
    if (best->left_out > TOLERANCE) {
        sp_finding_add(draft->findings, draft->arena, SP_SEVERITY_NOTE, "floor-infill", floor->id,
                       "In %s, strips %s wide in all are too narrow for a unit, and are left to "
                       "be cast in place.",
                       floor->id, METRES(best->left_out));
    }
}

/* A unit's width is its height as printed, so it is whole layers that the lowest robot can lay. */
static double widest_unit(const sp_scenario *scenario, const sp_flooring *flooring)
{
    double width = flooring->max_width;
    for (size_t i = 0; i < scenario->robot_count; i++) {
        width = fmin(width, scenario->robots[i].height);
    }
    const double layer = scenario->process.layer_height;
    return layer * floor((width + SP_EPSILON) / layer);
}

static bool divide_floor(sp_draft *draft, const sp_flooring *floor)
{
    const sp_scenario *scenario = draft->scenario;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sp_curve outline = sp_polygon_of(scratch, &floor->outline);
    g_autoptr(GArray) bearers = sp_bearers_find(scenario, floor, &outline);
    const divider div = {.draft = draft,
                         .floor = floor,
                         .scratch = scratch,
                         .outline = outline,
                         .bearers = bearers,
                         .widest = widest_unit(scenario, floor),
                         .crane_limits = crane_limits(scenario, floor->level, scratch)};
    if (div.widest < 2 * scenario->process.layer_height - SP_EPSILON) {
        REFUSE(&div, "max-width or a robot's height leaves a unit less than two layers");
        return sp_error_remedy(draft->error, "Raise both to at least %s.",
                               METRES(2 * scenario->process.layer_height));
    }
    /* One trial unit, so that a pattern that cannot fit is reported once. */
    const sp_box trial = {{0, 0}, {floor->max_span, div.widest}};
    const sp_centre_line line = line_of(&div, trial, (sp_point){1, 0}, scratch);
    g_autoptr(GArray) beads = SP_ARRAY_OF(sp_bead);
    if (!sp_pattern_beads(&line, &scenario->process, floor->id, scratch, beads, draft->error)) {
        return false;
    }
    const division best = choose(&div);
    if (best.fault.kind != SOUND) {
        return refuse(&div, &best);
    }
    add_units(&div, &best);
    return true;
}

/* The units of floor i are the elements from firsts[i] up to firsts[i + 1]. */
static void rewrite_tasks(sp_draft *draft, const size_t *firsts)
{
    sp_scenario *scenario = draft->scenario;
    sp_task *tasks = SP_NEW(draft->arena, sp_task, scenario->task_count);
    for (size_t i = 0; i < scenario->task_count; i++) {
        tasks[i] = scenario->tasks[i];
        g_autoptr(GArray) all = SP_ARRAY_OF(sp_after);
        for (size_t k = 0; k < tasks[i].after_count; k++) {
            const sp_after after = tasks[i].after[k];
            if (after.kind != SP_AFTER_FLOOR) {
                g_array_append_val(all, after);
                continue;
            }
            for (size_t unit = firsts[after.index]; unit < firsts[after.index + 1]; unit++) {
                const sp_after installed = {SP_AFTER_ELEMENT, unit};
                g_array_append_val(all, installed);
            }
        }
        tasks[i].after = sp_arena_copy_array(draft->arena, all, &tasks[i].after_count);
    }
    scenario->tasks = tasks;
}

bool sp_floors_divide(sp_draft *draft)
{
    sp_scenario *scenario = draft->scenario;
    size_t *firsts = SP_NEW(draft->arena, size_t, scenario->floor_count + 1);
    bool sound = true;
    for (size_t i = 0; i < scenario->floor_count; i++) {
        firsts[i] = draft->elements->len;
        sound &= divide_floor(draft, &scenario->floors[i]);
    }
    firsts[scenario->floor_count] = draft->elements->len;
    rewrite_tasks(draft, firsts);
    scenario->floors = NULL;
    scenario->floor_count = 0;
    return sound;
}
