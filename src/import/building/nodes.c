/* The house as elements of a scenario. */
#include "base/text.h"
#include "import/building/house.h"

#include <string.h>

#define HOUR 3600.0

/* Our assumptions, in hours of one gang: to begin, and for each m2 or m3. */
static const double FORM_START = 8, FORM_AREA = 0.25;
static const double POUR_START = 2, POUR_VOLUME = 0.1;
static const double STAGING = 8;

/* m. Slabs with a narrower joint are one deck. */
static const double JOINT = 0.01;

/* m. The ends of a shorter side could be written as one point. */
static const double SHORTEST_SIDE = 0.0002;

typedef struct writer {
    const sp_house *house;
    sp_arena *arena;
    sp_node *root;
    GHashTable *ids; /* those of the house, and of its tasks */
} writer;

static sp_node *add(const writer *write, sp_node *parent, sp_tag tag, long line, const char *id)
{
    sp_node *node = sp_node_new(write->arena, parent, tag, (sp_origin){write->house->path, line});
    if (id) {
        sp_node_value(node, "id")->text = id;
    }
    return node;
}

static void put(const writer *write, sp_node *node, const char *attribute, double number,
                const char *unit)
{
    /* Short lengths as a written scenario has them, so that they read back the same. */
    const bool small = strcmp(unit, "m") == 0 && number < 1 && node->tag != SP_TAG_LEVEL;
    sp_node_value(node, attribute)->text = sp_arena_printf(
        write->arena, "%s %s", sp_text_number(small ? 1000 * number : number, 6).text,
        small ? "mm" : unit);
}

/* Without the corners that lie in a straight side. */
static const char *points_of(const writer *write, const sp_curve *edge)
{
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < edge->count; i++) {
        const sp_segment side = edge->segments[i];
        const sp_segment before = edge->segments[(i + edge->count - 1) % edge->count];
        if (sp_segment_length(side) > SHORTEST_SIDE &&
            (sp_segment_length(before) <= SHORTEST_SIDE ||
             fabs(sp_point_turn(sp_segment_direction(before, 1), sp_segment_direction(side, 0))) >
                 SP_EPSILON)) {
            g_string_append_printf(text, "%s%s,%s", text->len ? " " : "",
                                   sp_text_number(side.from.x, 4).text,
                                   sp_text_number(side.from.y, 4).text);
        }
    }
    return sp_arena_adopt(write->arena, g_string_free(text, FALSE));
}

/* Whether it has two jambs and wall on its head, unlike a notch or the step of an arch. */
static bool takes_lintel(const sp_house_path *path, const sp_opening *opening)
{
    const double end = opening->at + opening->width;
    bool takes = opening->at > SP_EPSILON && end < sp_curve_length(&path->shape.curve) - SP_EPSILON;
    for (size_t i = 0; i < path->opening_count && takes; i++) {
        const sp_opening *other = &path->openings[i];
        takes = (other->from != opening->to && other->to != opening->from) || other->at >= end ||
                other->at + other->width <= opening->at;
    }
    return takes;
}

static void add_path(const writer *write, sp_node *part, const sp_house_wall *wall,
                     const sp_house_path *path)
{
    sp_node *node = sp_outline_add_path(write->arena, part, &path->shape);
    /* The wall gives the pattern where it can, so that one setting changes it. */
    if (path->shape.thickness > 0 && path->shape.pattern == write->house->pattern) {
        *sp_node_value(part, "pattern") = *sp_node_value(node, "pattern");
        *sp_node_value(node, "pattern") = (sp_value){0};
    }
    if (path->from > 0) {
        put(write, node, "from", path->from, "m");
    }
    if (path->to < wall->height) {
        put(write, node, "to", path->to, "m");
    }
    for (size_t i = 0; i < path->opening_count; i++) {
        const sp_opening *opening = &path->openings[i];
        sp_node *hole = add(write, node, SP_TAG_OPENING, wall->element->line, NULL);
        put(write, hole, "at", opening->at, "m");
        put(write, hole, "width", opening->width, "m");
        put(write, hole, "from", opening->from, "m");
        if (opening->to < path->to) {
            put(write, hole, "to", opening->to, "m");
        }
        if (!takes_lintel(path, opening)) {
            sp_node_value(hole, "lintel")->text = "false";
        }
    }
}

static void add_wall(const writer *write, sp_node *level, const sp_house_wall *wall)
{
    sp_node *node = add(write, level, SP_TAG_WALL, wall->element->line, wall->id);
    put(write, node, "height", wall->height, "m");
    for (size_t i = 0; i < wall->path_count; i++) {
        add_path(write, node, wall, &wall->paths[i]);
    }
}

static void add_floor(const writer *write, sp_node *level, const sp_house_slab *slab)
{
    const sp_house *house = write->house;
    const sp_ifc_shape *shape = &slab->element->net;
    sp_node *node = add(write, level, SP_TAG_FLOOR, slab->element->line, slab->id);
    size_t count = 0;
    sp_node_value(node, "points")->text =
        points_of(write, sp_region_edges(slab->area, write->arena, &count));
    sp_node_value(node, "on")->text = slab->on->id;
    const double thickness = round((shape->top - shape->bottom) * 1000) / 1000;
    put(write, node, "thickness", thickness, "m");
    if (thickness < 4 * house->bead_width - SP_EPSILON) {
        sp_node_value(node, "pattern")->text = "solid";
    }
    GString *supports = g_string_new(NULL);
    for (size_t i = 0; i < house->walls->len; i++) {
        const sp_house_wall *wall = &g_array_index(house->walls, sp_house_wall, i);
        if (sp_house_carries(wall, slab)) {
            g_string_append_printf(supports, "%s ", wall->id);
        }
    }
    sp_node_value(node, "supports")->text =
        sp_arena_adopt(write->arena, g_string_free(supports, FALSE));
}

/* Those of a square round each point of a wall's lines. */
static void add_corners(GArray *corners, const sp_house_wall *wall, double margin)
{
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    for (size_t i = 0; i < wall->path_count; i++) {
        sp_curve_flatten(&wall->paths[i].shape.curve, points);
    }
    for (size_t i = 0; i < points->len; i++) {
        const sp_box box = sp_box_around(g_array_index(points, sp_point, i), margin);
        const sp_point square[] = {
            box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
        g_array_append_vals(corners, square, G_N_ELEMENTS(square));
    }
}

static sp_region *staging_of(const sp_house *house, const sp_house_level *level)
{
    g_autoptr(GArray) beneath = SP_ARRAY_OF(sp_point);
    g_autoptr(sp_region) beside = sp_region_union(NULL, 0);
    for (size_t i = 0; i < house->walls->len; i++) {
        const sp_house_wall *wall = &g_array_index(house->walls, sp_house_wall, i);
        if (wall->level == level->below) {
            add_corners(beneath, wall, 0);
        } else if (wall->level == level) {
            g_autoptr(GArray) corners = SP_ARRAY_OF(sp_point);
            add_corners(corners, wall, house->robot_room);
            g_autoptr(sp_region) more =
                sp_region_hull((const sp_point *)corners->data, corners->len);
            g_autoptr(sp_region) before = beside;
            beside = sp_region_with(before, more);
        }
    }
    g_autoptr(sp_region) within = sp_region_hull((const sp_point *)beneath->data, beneath->len);
    g_autoptr(sp_region) inner = sp_region_within(beside, within);
    return level->stand == SP_STAND_WIDE_STAGING || sp_region_is_empty(inner)
               ? g_steal_pointer(&beside)
               : g_steal_pointer(&inner);
}

static sp_region *floor_of(const sp_house *house, const sp_house_level *level)
{
    g_autoptr(sp_region) slabs = sp_house_deck(house, level);
    g_autoptr(sp_region) grown = sp_region_offset(slabs, JOINT);
    return sp_region_offset(grown, -JOINT);
}

static void add_decks(const writer *write, sp_node *node, const sp_house_level *level)
{
    g_autoptr(sp_region) deck = level->stand >= SP_STAND_STAGING ? staging_of(write->house, level)
                                                                 : floor_of(write->house, level);
    g_autoptr(GPtrArray) parts = sp_region_parts(deck);
    for (size_t i = 0; i < parts->len; i++) {
        size_t count = 0;
        const sp_curve *edges = sp_region_edges(parts->pdata[i], write->arena, &count);
        for (size_t k = 0; k < count; k++) {
            sp_node *area = add(write, node, k == 0 ? SP_TAG_DECK : SP_TAG_VOID, level->line, NULL);
            sp_node_value(area, "points")->text = points_of(write, &edges[k]);
        }
    }
}

/* It follows a level's walls, and the levels on that wait for it. */
static sp_node *add_task(const writer *write, const char *verb, const char *subject,
                         const sp_house_level *on, double hours)
{
    const char *stem = sp_arena_printf(write->arena, "%s-%s", verb, subject);
    sp_node *task = add(write, write->root, SP_TAG_TASK, on->line,
                        sp_house_free_id(write->arena, write->ids, stem));
    put(write, task, "duration", ceil(hours), "h");
    sp_node_value(task, "on")->text = on->id;
    return task;
}

/* The pour waits until the walls bear, and a robot until the slab carries it. */
static void add_casting(const writer *write, const sp_house_level *level, bool built_on)
{
    const sp_house *house = write->house;
    double area = 0;
    double volume = 0;
    for (size_t i = 0; i < house->slabs->len; i++) {
        const sp_house_slab *slab = &g_array_index(house->slabs, sp_house_slab, i);
        if (slab->on == level && slab->cast) {
            area += sp_region_area(slab->area);
            volume +=
                sp_region_area(slab->area) * (slab->element->net.top - slab->element->net.bottom);
        }
    }
    if (area == 0) {
        return;
    }
    const double hours = ceil(FORM_START + FORM_AREA * area - SP_EPSILON);
    sp_node *form = add_task(write, "form-over", level->id, level, hours);
    sp_node_value(form, "clears")->text = "true";
    put(write, form, "wait", fmax(0, sp_time_seconds(house->bear.age) / HOUR - hours), "h");
    const char *after = sp_node_id(form);
    if (house->bear.strength > 0) {
        sp_node *cure = add_task(write, "cure-walls-of", level->id, level, 0);
        put(write, cure, "wait", house->bear.strength / 1e6, "MPa");
        after = sp_arena_printf(write->arena, "%s %s", after, sp_node_id(cure));
    }
    sp_node *pour = add_task(write, "cast-over", level->id, level,
                             POUR_START + POUR_VOLUME * volume - SP_EPSILON);
    sp_node_value(pour, "after")->text = after;
    if (built_on && house->stand.strength > 0) {
        put(write, pour, "wait", house->stand.strength / 1e6, "MPa");
    } else {
        put(write, pour, "wait", built_on ? sp_time_seconds(house->stand.age) / HOUR : 0, "h");
    }
}

static void add_level(const writer *write, const sp_house_level *level)
{
    const sp_house *house = write->house;
    sp_node *node = add(write, write->root, SP_TAG_LEVEL, level->line, level->id);
    put(write, node, "z", level->z, "m");
    sp_node_value(node, "on")->text = level->below ? level->below->id : "ground";
    if (level->stand == SP_STAND_PLATFORMS) {
        sp_node_value(node, "platforms")->text = "true";
    }
    if (level->below) {
        add_decks(write, node, level);
    }
    if (level->below && level->stand >= SP_STAND_STAGING) {
        add_task(write, "stage", level->id, level->below, STAGING);
    }
    for (size_t i = 0; i < house->walls->len; i++) {
        if (g_array_index(house->walls, sp_house_wall, i).level == level) {
            add_wall(write, node, &g_array_index(house->walls, sp_house_wall, i));
        }
    }
    for (size_t i = 0; i < house->slabs->len && house->floors != SP_FLOORS_NONE; i++) {
        const sp_house_slab *slab = &g_array_index(house->slabs, sp_house_slab, i);
        if (!slab->cast && slab->on->storey == level) {
            add_floor(write, node, slab);
        }
    }
}

void sp_house_write(const sp_house *house, sp_arena *arena, sp_node *root)
{
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    GHashTableIter each;
    g_hash_table_iter_init(&each, house->ids);
    for (void *id = NULL; g_hash_table_iter_next(&each, &id, NULL);) {
        g_hash_table_add(ids, id);
    }
    const writer write = {house, arena, root, ids};
    for (size_t i = 0; i < house->levels->len; i++) {
        const sp_house_level *level = house->levels->pdata[i];
        const sp_house_level *next =
            i + 1 < house->levels->len ? house->levels->pdata[i + 1] : NULL;
        add_level(&write, level);
        add_casting(&write, level, next && next->below == level);
    }
}
