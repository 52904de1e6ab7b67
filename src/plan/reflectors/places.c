#include "plan/reflectors/places.h"

#include "geometry/region/region.h"

/* All in metres. */
static const double ROOM = 0.35;       /* between a post and a bead, a robot or an edge */
static const double OFF_SLAB = 1;      /* the least from a pole to the building */
static const double BRACKET = 0.05;    /* from a wall's face to a reflector on it */
static const double MAST_ROOM = 2;     /* around a fixed crane */
static const double FINEST_STEP = 0.5; /* between the places that are tried */
static const double FARTHEST_WALL = 16;

/* Around a station lie square grids of 2 x 16 steps, each twice as coarse as the last. */
enum {
    GRID_STEPS = 16,
    GRIDS = 5
};

/* What a reflector must keep away from. */
typedef struct keep_out {
    sp_index *beads, *traffic;
    sp_region *areas;
} keep_out;

typedef struct ground {
    const sp_schedule *schedule;
    size_t level;
    keep_out own, all; /* on this level; on any, as a pole passes them all */
    sp_region *slab;   /* the whole building in plan */
    sp_region *deck;   /* NULL for anywhere */
    double half_robot;
    GHashTable *tried; /* of sp_point */
    GArray *places;
} ground;

static sp_index *index_of(GArray *chords)
{
    sp_index *index = sp_index_new((const void *)chords->data, chords->len);
    g_array_unref(chords);
    return index;
}

static sp_region *region_of(GArray *curves)
{
    sp_region *region = sp_region_union((const void *)curves->data, curves->len);
    g_array_unref(curves);
    return region;
}

/* Whenever they are printed, so that a reflector can stay while the level is built. */
static sp_index *index_beads(const sp_plan *plan, size_t level)
{
    const double z = level == SP_NONE ? 0 : plan->scenario->levels[level].z;
    GArray *chords = SP_ARRAY_OF(sp_segment);
    for (const sp_piece *piece = plan->pieces; piece < plan->pieces + plan->piece_count; piece++) {
        for (size_t i = 0; i < piece->stroke_count; i++) {
            const sp_stroke *stroke = &piece->strokes[i];
            if (level == SP_NONE ||
                sp_layers_between(plan->scenario, plan->jobs[piece->job].position.level,
                                  stroke->first_layer, stroke->end_layer, z, z + SP_LIDAR_HIGH)) {
                sp_chords_append(chords, &stroke->curve);
            }
        }
    }
    return index_of(chords);
}

/* Where robots stand, and the ways by which they drive there. */
static sp_index *index_traffic(const sp_schedule *schedule, size_t level)
{
    GArray *chords = SP_ARRAY_OF(sp_segment);
    for (size_t i = 0; i < schedule->activity_count; i++) {
        const sp_activity *activity = &schedule->activities[i];
        if (activity->job == SP_NONE) {
            continue;
        }
        const sp_position *position = &schedule->plan->jobs[activity->job].position;
        if (level != SP_NONE && position->level != level) {
            continue;
        }
        if (activity->kind == SP_ACTIVITY_SETUP) {
            const sp_segment stand = sp_segment_line(position->at, position->at);
            g_array_append_val(chords, stand);
        }
        for (size_t k = 1; k < activity->route_count; k++) {
            const sp_segment way = sp_segment_line(activity->route[k - 1], activity->route[k]);
            g_array_append_val(chords, way);
        }
    }
    return index_of(chords);
}

static sp_region *closed_areas(const sp_scenario *scenario, size_t level, sp_arena *arena)
{
    GArray *curves = SP_ARRAY_OF(sp_curve);
    g_array_append_vals(curves, scenario->no_gos, (guint)scenario->no_go_count);
    for (size_t i = 0; i < scenario->level_count; i++) {
        if (level == SP_NONE || level == i) {
            g_array_append_vals(curves, scenario->levels[i].voids,
                                (guint)scenario->levels[i].void_count);
        }
    }
    if (scenario->handling.outline.count > 0) {
        g_array_append_val(curves, scenario->handling.outline);
    }
    for (size_t i = 0; i < scenario->crane_count; i++) {
        if (scenario->cranes[i].fixed) {
            const sp_curve mast = sp_curve_circle(arena, scenario->cranes[i].mast, MAST_ROOM);
            g_array_append_val(curves, mast);
        }
    }
    return region_of(curves);
}

static keep_out keep_out_of(const sp_schedule *schedule, size_t level, sp_arena *arena)
{
    return (keep_out){index_beads(schedule->plan, level), index_traffic(schedule, level),
                      closed_areas(schedule->scenario, level, arena)};
}

static void keep_out_clear(const keep_out *limits)
{
    sp_index_free(limits->beads);
    sp_index_free(limits->traffic);
    sp_region_free(limits->areas);
}

static void add_hull_of_walls(GArray *outlines, const sp_plan *plan, size_t level, sp_arena *arena)
{
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    for (const sp_piece *piece = plan->pieces; piece < plan->pieces + plan->piece_count; piece++) {
        const sp_element *element = &plan->scenario->elements[piece->element];
        for (size_t i = 0; i < piece->stroke_count; i++) {
            if (element->kind == SP_ELEMENT_WALL && element->level == level &&
                !piece->strokes[i].inner) {
                sp_curve_flatten(&piece->strokes[i].curve, points);
            }
        }
    }
    g_autoptr(sp_region) hull = sp_region_hull((const void *)points->data, points->len);
    size_t count = 0;
    const sp_curve *edges = sp_region_edges(hull, arena, &count);
    g_array_append_vals(outlines, edges, (guint)count);
}

/* The decks, and for a level with none the hull of its walls. */
static sp_region *slab_of(const sp_plan *plan, sp_arena *arena)
{
    GArray *outlines = SP_ARRAY_OF(sp_curve);
    for (size_t i = 0; i < plan->scenario->level_count; i++) {
        g_array_append_vals(outlines, plan->decks[i].edges, (guint)plan->decks[i].edge_count);
        if (plan->scenario->levels[i].deck_count == 0) {
            add_hull_of_walls(outlines, plan, i, arena);
        }
    }
    return region_of(outlines);
}

static sp_region *deck_of(const sp_plan *plan, size_t index)
{
    const sp_level *level = &plan->scenario->levels[index];
    const sp_deck *deck = &plan->decks[index];
    if (level->deck_count > 0 || level->platforms) {
        return sp_region_union(level->decks, level->deck_count);
    }
    return deck->edge_count > 0 ? sp_region_union(deck->edges, deck->edge_count) : NULL;
}

static bool is_free(const ground *site, const keep_out *limits, sp_point at, double room)
{
    const double half_bead = site->schedule->scenario->process.bead_width / 2;
    return sp_index_nearest(limits->beads, at, half_bead + room) == SP_NONE &&
           sp_index_nearest(limits->traffic, at, site->half_robot + room) == SP_NONE &&
           sp_region_depth(limits->areas, at) < -room;
}

static guint hash_point(const void *key)
{
    const sp_point *at = key;
    return (guint)(llround(at->x / FINEST_STEP) * 7919 + llround(at->y / FINEST_STEP));
}

static gboolean same_point(const void *a, const void *b)
{
    return sp_point_distance(*(const sp_point *)a, *(const sp_point *)b) == 0;
}

static void try_post(const ground *site, sp_point at)
{
    if (!g_hash_table_add(site->tried, g_memdup2(&at, sizeof at))) {
        return;
    }
    const bool pole = sp_region_depth(site->slab, at) <= -OFF_SLAB;
    if (pole ? is_free(site, &site->all, at, ROOM)
             : (!site->deck || sp_region_depth(site->deck, at) >= ROOM) &&
                   is_free(site, &site->own, at, ROOM)) {
        const sp_proposal place = {site->level, at, pole ? SP_MOUNT_POLE : SP_MOUNT_DECK, SP_NONE};
        g_array_append_val(site->places, place);
    }
}

/* The grids lie on round coordinates, so stations share their places, and levels their poles. */
static void add_posts(const ground *site, const sp_scene *scene)
{
    for (int grid = 0; grid < GRIDS; grid++) {
        const double step = ldexp(FINEST_STEP, grid);
        const sp_point middle = {round(scene->station.x / step), round(scene->station.y / step)};
        for (int row = -GRID_STEPS; row <= GRID_STEPS; row++) {
            for (int column = -GRID_STEPS; column <= GRID_STEPS; column++) {
                const sp_point at = {(middle.x + column) * step, (middle.y + row) * step};
                if (sp_point_distance(at, scene->station) <= scene->robot->sight) {
                    try_post(site, at);
                }
            }
        }
    }
}

static void add_brackets(const ground *site, const sp_scene *scene, const sp_curve *face,
                         size_t wall)
{
    const double offset = site->schedule->scenario->process.bead_width / 2 + BRACKET;
    const double length = sp_curve_length(face);
    const size_t count = (size_t)ceil(length / FINEST_STEP);
    for (size_t i = 0; i < count; i++) {
        const double along = length * ((double)i + 0.5) / (double)count;
        const sp_point on = sp_curve_at(face, along);
        const sp_point ahead = sp_curve_at(face, fmin(length, along + SP_CHORD_TOLERANCE));
        const double side =
            sp_point_cross(sp_point_sub(ahead, on), sp_point_sub(scene->station, on));
        const sp_point exact =
            sp_point_polar(on, offset, sp_point_bearing(on, ahead) + copysign(G_PI_2, side));
        const sp_point at = {round(exact.x * 100) / 100, round(exact.y * 100) / 100};
        const sp_proposal place = {site->level, at, SP_MOUNT_WALL, wall};
        if (sp_point_distance(at, scene->station) <= FARTHEST_WALL &&
            sp_place_serves(&place, scene) && is_free(site, &site->own, at, BRACKET / 2) &&
            g_hash_table_add(site->tried, g_memdup2(&at, sizeof at))) {
            g_array_append_val(site->places, place);
        }
    }
}

/* On faces that fill the lidar's band, as a reflector must. */
static void add_walls(const ground *site, const sp_scene *scene)
{
    const sp_plan *plan = site->schedule->plan;
    const sp_scenario *scenario = plan->scenario;
    const double layer = scenario->process.layer_height;
    for (const sp_piece *piece = plan->pieces; piece < plan->pieces + plan->piece_count; piece++) {
        const sp_element *element = &scenario->elements[piece->element];
        const double foot = scenario->levels[element->level].z - scenario->levels[site->level].z;
        for (size_t i = 0; element->kind == SP_ELEMENT_WALL && i < piece->stroke_count; i++) {
            const sp_stroke *stroke = &piece->strokes[i];
            if (!stroke->inner &&
                foot + (double)stroke->first_layer * layer < SP_LIDAR_LOW + SP_EPSILON &&
                foot + (double)stroke->end_layer * layer > SP_LIDAR_HIGH - SP_EPSILON &&
                sp_curve_distance(&stroke->curve, scene->station) <= FARTHEST_WALL) {
                add_brackets(site, scene, &stroke->curve, piece->element);
            }
        }
    }
}

GArray *sp_places_list(const GPtrArray *scenes)
{
    const sp_scene *first = g_ptr_array_index(scenes, 0);
    const sp_schedule *schedule = first->schedule;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    g_autoptr(sp_region) slab = slab_of(schedule->plan, scratch);
    g_autoptr(sp_region) deck = deck_of(schedule->plan, first->level);
    g_autoptr(GHashTable) tried = g_hash_table_new_full(hash_point, same_point, g_free, NULL);
    ground site = {.schedule = schedule,
                   .level = first->level,
                   .own = keep_out_of(schedule, first->level, scratch),
                   .all = keep_out_of(schedule, SP_NONE, scratch),
                   .slab = slab,
                   .deck = deck,
                   .tried = tried,
                   .places = SP_ARRAY_OF(sp_proposal)};
    for (size_t i = 0; i < schedule->scenario->robot_count; i++) {
        const sp_robot *robot = &schedule->scenario->robots[i];
        site.half_robot = fmax(site.half_robot, robot->width / 2 + robot->margin);
    }
    for (size_t i = 0; i < scenes->len; i++) {
        add_walls(&site, g_ptr_array_index(scenes, i));
        add_posts(&site, g_ptr_array_index(scenes, i));
    }
    keep_out_clear(&site.own);
    keep_out_clear(&site.all);
    return site.places;
}

/* Whether the section of the wall that is nearest to the place is done. */
static bool is_borne(const sp_proposal *place, const sp_scene *scene)
{
    const sp_schedule *schedule = scene->schedule;
    const size_t chord = sp_index_nearest(scene->index, place->at,
                                          schedule->scenario->process.bead_width / 2 + 2 * BRACKET);
    if (chord == SP_NONE) {
        return false;
    }
    const sp_chord_owner *owner = &g_array_index(scene->owners, sp_chord_owner, chord);
    return owner->finished && owner->obstacle == place->wall;
}

bool sp_place_serves(const sp_proposal *place, const sp_scene *scene)
{
    return (place->mount != SP_MOUNT_WALL || is_borne(place, scene)) &&
           sp_scene_sees(scene, place->at);
}
