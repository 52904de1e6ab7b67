/* Judges nested prefabs by points along the beads that the layout will print. */
#include "plan/prefabs/fixture.h"

static const double STEP = 0.1;

/* m. The side of a cell in the search for a robot's way. */
static const double CELL = 0.05;

static bool is_nested(const works *done, size_t element)
{
    return element >= done->asked->element_count || done->asked->elements[element].nest;
}

static const sp_element *element_of(const works *done, const sp_piece *piece)
{
    return &done->made->elements[piece->element];
}

static bool crosses(sp_point a, sp_point b, sp_point c, sp_point d)
{
    const sp_point one = sp_point_sub(b, a);
    const sp_point two = sp_point_sub(d, c);
    return sp_point_cross(one, sp_point_sub(c, a)) * sp_point_cross(one, sp_point_sub(d, a)) < 0 &&
           sp_point_cross(two, sp_point_sub(a, c)) * sp_point_cross(two, sp_point_sub(b, c)) < 0;
}

static bool arm_crosses(sp_point base, sp_point nozzle, const sp_curve *curve)
{
    for (size_t i = 0; i < curve->count; i++) {
        const sp_segment segment = curve->segments[i];
        const int chords = sp_segment_is_line(segment) ? 1 : 8;
        for (int k = 0; k < chords; k++) {
            if (crosses(base, nozzle, sp_segment_at(segment, (double)k / chords),
                        sp_segment_at(segment, (double)(k + 1) / chords))) {
                return true;
            }
        }
    }
    return false;
}

static void judge_pair(const works *done, const sp_piece *own, const GArray *points,
                       const sp_piece *other)
{
    const sp_scenario *made = done->made;
    const sp_element *prefab = element_of(done, own);
    const sp_element *part = element_of(done, other);
    const sp_point base = done->layout.stations[own->job].position.at;
    const double foot = made->levels[part->level].z - made->levels[prefab->level].z;
    const double least = made->prefab_gap + made->process.bead_width - 1e-3;
    sp_box box = sp_box_empty();
    for (size_t k = 0; k < points->len; k++) {
        box = sp_box_with(box, g_array_index(points, sp_point, k));
    }
    for (size_t i = 0; i < other->stroke_count; i++) {
        const sp_stroke *stroke = &other->strokes[i];
        const double top = foot + (double)stroke->end_layer * made->process.layer_height;
        const double bottom = foot + (double)stroke->first_layer * made->process.layer_height;
        if (stroke->inner || top < 0.02 || bottom >= prefab->height ||
            (part->level != prefab->level && part->kind != SP_ELEMENT_WALL && foot != 0)) {
            continue;
        }
        const sp_box around = sp_curve_box(&stroke->curve);
        const bool near = sp_box_overlaps(sp_box_grown(box, least), around);
        const bool in_way = other->job != own->job && part->level == prefab->level &&
                            top > made->robots[0].nozzle_length + 1e-6 &&
                            sp_box_overlaps(sp_box_with(box, base), around);
        for (size_t k = 0; (near || in_way) && k < points->len; k++) {
            const sp_point point = g_array_index(points, sp_point, k);
            if (near && sp_curve_distance(&stroke->curve, point) < least) {
                ck_abort_msg("%s is too near %s", prefab->id, part->id);
            }
            if (in_way && arm_crosses(base, point, &stroke->curve)) {
                ck_abort_msg("%s lies behind %s", prefab->id, part->id);
            }
        }
    }
}

static bool any_holds(const sp_curve *outlines, size_t count, sp_point point)
{
    for (size_t i = 0; i < count; i++) {
        if (works_inside(&outlines[i], point)) {
            return true;
        }
    }
    return false;
}

static const char *fault_at(const works *done, const sp_station *station, sp_point point)
{
    const sp_scenario *made = done->made;
    const sp_level *level = &made->levels[station->position.level];
    const sp_deck *deck = &done->layout.decks[station->position.level];
    size_t first = 0;
    while (!station->suits[first]) {
        first++;
    }
    const sp_robot *robot = &made->robots[first];
    if (sp_point_distance(point, station->position.at) > robot->reach - robot->margin + 1e-6) {
        return "out of reach";
    }
    for (size_t i = 0; i < made->position_count; i++) {
        if (made->positions[i].level == station->position.level &&
            sp_point_distance(point, made->positions[i].at) <
                robot->min_reach + robot->margin - 1e-5) {
            return "within min-reach";
        }
    }
    if (any_holds(level->voids, level->void_count, point) ||
        any_holds(made->no_gos, made->no_go_count, point) ||
        (level->on_count == 0 && works_inside(&made->handling.outline, point))) {
        return "in a barred area";
    }
    const bool bound =
        level->on_count > 0 || (level->deck_count > 0 && !works_finding(done, "nested-on-land"));
    return bound && !any_holds(deck->edges, deck->edge_count, point) ? "off the deck" : NULL;
}

static void judge_prefab(const works *done, const sp_piece *piece)
{
    const sp_element *prefab = element_of(done, piece);
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    for (size_t i = 0; i < piece->stroke_count; i++) {
        if (!piece->strokes[i].inner) {
            works_sample(&piece->strokes[i].curve, STEP, points);
        }
    }
    for (size_t i = 0; i < points->len; i++) {
        const char *fault =
            fault_at(done, &done->layout.stations[piece->job], g_array_index(points, sp_point, i));
        if (fault) {
            ck_abort_msg("%s is %s", prefab->id, fault);
        }
    }
    for (size_t i = 0; i < done->layout.piece_count; i++) {
        if (&done->layout.pieces[i] != piece) {
            judge_pair(done, piece, points, &done->layout.pieces[i]);
        }
    }
    const sp_quantity *quantity = &done->layout.quantities[piece->element];
    double capacity = 0;
    for (size_t i = 0; i < done->made->crane_count; i++) {
        const sp_crane *crane = &done->made->cranes[i];
        capacity = fmax(capacity, fmin(sp_crane_capacity(crane, quantity->centre),
                                       sp_crane_capacity(crane, prefab->install_at)));
    }
    ck_assert_msg(quantity->mass <= capacity + 1e-6, "%s is too heavy", prefab->id);
}

/* Cells hold 0 while free, 1 if a robot cannot stand there, and else the number of their region. */
typedef struct grid {
    sp_point origin;
    int columns, rows;
    int *cells;
} grid;

static int cell_at(const grid *map, sp_point point)
{
    return (int)lround((point.y - map->origin.y) / CELL) * map->columns +
           (int)lround((point.x - map->origin.x) / CELL);
}

static void stamp(grid *map, const sp_curve *curve, double radius)
{
    for (size_t i = 0; i < curve->count; i++) {
        const sp_box box = sp_box_grown(sp_segment_box(curve->segments[i]), radius);
        const sp_point low = sp_point_scale(sp_point_sub(box.min, map->origin), 1 / CELL);
        const sp_point high = sp_point_scale(sp_point_sub(box.max, map->origin), 1 / CELL);
        for (int row = MAX(0, (int)low.y); row <= MIN(map->rows - 1, (int)high.y); row++) {
            for (int x = MAX(0, (int)low.x); x <= MIN(map->columns - 1, (int)high.x); x++) {
                const sp_point at = {map->origin.x + x * CELL, map->origin.y + row * CELL};
                int *cell = &map->cells[row * map->columns + x];
                *cell = *cell || sp_segment_distance(curve->segments[i], at) < radius;
            }
        }
    }
}

static int region_at(grid *map, sp_point point)
{
    const int start = cell_at(map, point);
    g_autoptr(GArray) open = SP_ARRAY_OF(int);
    if (map->cells[start] == 0) {
        map->cells[start] = start + 2;
        g_array_append_val(open, start);
    }
    for (size_t i = 0; i < open->len; i++) {
        const int cell = g_array_index(open, int, i);
        const int next[] = {cell - 1, cell + 1, cell - map->columns, cell + map->columns};
        for (size_t k = 0; k < G_N_ELEMENTS(next); k++) {
            if (next[k] >= 0 && next[k] < map->columns * map->rows && map->cells[next[k]] == 0) {
                map->cells[next[k]] = start + 2;
                g_array_append_val(open, next[k]);
            }
        }
    }
    return map->cells[start];
}

/* The grid errs against the robot without the prefabs, and for it with them. */
static grid map_level(const works *done, size_t level, bool with_nested)
{
    const sp_scenario *made = done->made;
    sp_box box = sp_box_empty();
    for (size_t i = 0; i < done->layout.station_count; i++) {
        box = sp_box_with(box, done->layout.stations[i].position.at);
    }
    box = sp_box_grown(box, made->robots[0].reach + 1);
    grid map = {box.min, (int)((box.max.x - box.min.x) / CELL),
                (int)((box.max.y - box.min.y) / CELL), NULL};
    map.cells = SP_NEW(done->arena, int, (size_t)map.columns *(size_t)map.rows);
    const double radius =
        (made->robots[0].width + made->process.bead_width) / 2 + (with_nested ? -CELL : CELL);
    for (size_t i = 0; i < done->layout.piece_count; i++) {
        const sp_piece *piece = &done->layout.pieces[i];
        const sp_element *part = element_of(done, piece);
        const double foot = made->levels[part->level].z - made->levels[level].z;
        const bool counts = is_nested(done, piece->element)
                                ? with_nested && part->level == level
                                : part->level == level ||
                                      (!with_nested && foot < 2.5 && foot + part->height > 0.02);
        for (size_t k = 0; counts && k < piece->stroke_count; k++) {
            if (!piece->strokes[k].inner) {
                stamp(&map, &piece->strokes[k].curve, radius);
            }
        }
    }
    const sp_deck *deck = &done->layout.decks[level];
    for (size_t i = 0; made->levels[level].on_count > 0 && i < deck->edge_count; i++) {
        stamp(&map, &deck->edges[i], radius);
    }
    for (size_t i = 0; i < made->levels[level].void_count; i++) {
        stamp(&map, &made->levels[level].voids[i], radius);
    }
    for (size_t i = 0; i < made->no_go_count; i++) {
        stamp(&map, &made->no_gos[i], radius);
    }
    return map;
}

static void judge_ways(const works *done, size_t level)
{
    grid before = map_level(done, level, false);
    grid after = map_level(done, level, true);
    g_autoptr(GArray) places = SP_ARRAY_OF(sp_point);
    g_array_append_vals(places, &before.origin, done->made->levels[level].on_count == 0);
    for (size_t i = 0; i < done->layout.station_count; i++) {
        const sp_position *position = &done->layout.stations[i].position;
        g_array_append_vals(places, &position->at, position->level == level);
    }
    for (size_t i = 0; i < places->len; i++) {
        for (size_t k = 0; k < i; k++) {
            const sp_point a = g_array_index(places, sp_point, i);
            const sp_point b = g_array_index(places, sp_point, k);
            if (region_at(&before, a) > 1 && region_at(&before, a) == region_at(&before, b)) {
                ck_assert_msg(region_at(&after, a) > 1 &&
                                  region_at(&after, a) == region_at(&after, b),
                              "prefabs bar the way from (%g, %g) to (%g, %g)", a.x, a.y, b.x, b.y);
            }
        }
    }
}

void works_judge_nesting(const works *done)
{
    bool *nests = SP_NEW(done->arena, bool, done->made->level_count);
    for (size_t i = 0; i < done->layout.piece_count; i++) {
        const sp_piece *piece = &done->layout.pieces[i];
        if (is_nested(done, piece->element)) {
            judge_prefab(done, piece);
            nests[element_of(done, piece)->level] = true;
        }
    }
    for (size_t i = 0; i < done->made->level_count; i++) {
        if (nests[i]) {
            judge_ways(done, i);
        }
    }
}
