#include "sim/ways.h"

#include "geometry/router.h"

sp_box sp_ways_box(const sp_plan *plan)
{
    sp_box box = sp_box_empty();
    for (size_t i = 0; i < plan->piece_count; i++) {
        for (size_t k = 0; k < plan->pieces[i].stroke_count; k++) {
            box = sp_box_union(box, sp_curve_box(&plan->pieces[i].strokes[k].curve));
        }
    }
    for (size_t i = 0; i < plan->job_count; i++) {
        box = sp_box_with(box, plan->jobs[i].position.at);
    }
    return box;
}

/* The nearest place to park: outside the building's box, by the robot's width and clearance. */
static sp_point parking(const sp_site *site, size_t robot, sp_point near)
{
    const sp_robot *machine = &site->scenario->robots[robot];
    const sp_box box = sp_box_grown(site->box, machine->width + machine->clearance +
                                                   site->scenario->process.bead_width);
    if (!sp_box_overlaps(box, sp_box_around(near, 0))) {
        return near;
    }
    const sp_point sides[] = {
        {box.min.x, near.y}, {box.max.x, near.y}, {near.x, box.min.y}, {near.x, box.max.y}};
    sp_point best = sides[0];
    for (size_t i = 1; i < G_N_ELEMENTS(sides); i++) {
        best = sp_point_distance(near, sides[i]) < sp_point_distance(near, best) ? sides[i] : best;
    }
    return best;
}

static sp_point place_of(const sp_site *site, size_t robot, size_t job, sp_point near)
{
    return job != SP_NONE ? site->plan->jobs[job].position.at : parking(site, robot, near);
}

double sp_ways_capacity(const sp_site *site, size_t robot, size_t to, size_t crane)
{
    const sp_crane *machine = &site->scenario->cranes[crane];
    const sp_point start = place_of(site, robot, site->robots[robot].at, machine->mast);
    const sp_point end = place_of(site, robot, to, machine->mast);
    return fmin(sp_crane_capacity(machine, start), sp_crane_capacity(machine, end));
}

/* A part is in the way from its position's setup on, and a prefab until it is lifted. */
static void list_walls(const sp_site *site, size_t robot, double z, GArray *walls)
{
    const sp_scenario *scenario = site->scenario;
    const double layer = scenario->process.layer_height;
    for (size_t i = 0; i < site->plan->piece_count; i++) {
        const sp_piece *piece = &site->plan->pieces[i];
        if (site->job_times[piece->job].setup == SP_NEVER ||
            site->element_times[piece->element].lift != SP_NONE) {
            continue;
        }
        const double base = scenario->levels[scenario->elements[piece->element].level].z - z;
        for (size_t k = 0; k < piece->stroke_count; k++) {
            const sp_stroke *stroke = &piece->strokes[k];
            if (!stroke->inner && base + (double)stroke->end_layer * layer > layer / 2 &&
                base + (double)stroke->first_layer * layer < scenario->robots[robot].height) {
                g_array_append_val(walls, stroke->curve);
            }
        }
    }
}

/* Other robots that stand or are bound near this height, as circles to keep `clearance` from. */
static void list_bases(const sp_site *site, size_t robot, double z, sp_segment ends,
                       double clearance, sp_arena *arena, GArray *walls)
{
    const sp_scenario *scenario = site->scenario;
    const sp_robot *own = &scenario->robots[robot];
    for (size_t r = 0; r < scenario->robot_count; r++) {
        if (r == robot || site->robots[r].at == SP_NONE) {
            continue;
        }
        const sp_robot *other = &scenario->robots[r];
        const sp_position *base = &site->plan->jobs[site->robots[r].at].position;
        const double apart =
            fmax(fmax(own->clearance, other->clearance), (own->width + other->width) / 2);
        const double nearest_end =
            fmin(sp_point_distance(base->at, ends.from), sp_point_distance(base->at, ends.to));
        const double radius = fmin(apart, nearest_end - SP_CHORD_TOLERANCE) - clearance;
        if (fabs(scenario->levels[base->level].z - z) < fmax(own->height, other->height)) {
            const sp_curve circle =
                sp_curve_circle(arena, base->at, fmax(radius, SP_CHORD_TOLERANCE));
            g_array_append_val(walls, circle);
        }
    }
}

/* The level that both places lie on, or SP_NONE. Off the building is on the ground. */
static size_t common_level(const sp_site *site, size_t from, size_t to)
{
    const size_t level = site->plan->jobs[from != SP_NONE ? from : to].position.level;
    if (from == SP_NONE || to == SP_NONE) {
        return site->scenario->levels[level].on_count == 0 ? level : SP_NONE;
    }
    return site->plan->jobs[to].position.level == level ? level : SP_NONE;
}

static void seek(sp_site *site, size_t robot, size_t level, sp_way *way)
{
    const sp_scenario *scenario = site->scenario;
    g_autoptr(GArray) walls = SP_ARRAY_OF(sp_curve);
    list_walls(site, robot, scenario->levels[level].z, walls);
    if (scenario->levels[level].on_count > 0) {
        const sp_deck *deck = &site->plan->decks[level];
        g_array_append_vals(walls, deck->edges, (guint)deck->edge_count);
    }
    const size_t from = site->robots[robot].at;
    const sp_point near = site->plan->jobs[from != SP_NONE ? from : way->to].position.at;
    const sp_point start = place_of(site, robot, from, near);
    const double clearance = (scenario->robots[robot].width + scenario->process.bead_width) / 2;
    const sp_point end = place_of(site, robot, way->to, near);
    g_autoptr(sp_arena) circles = sp_arena_new();
    list_bases(site, robot, scenario->levels[level].z, sp_segment_line(start, end), clearance,
               circles, walls);
    g_autoptr(sp_router) router =
        sp_router_new((void *)walls->data, walls->len, clearance, start, INFINITY);
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    g_array_append_val(points, start);
    if (sp_router_find(router, start, end, points)) {
        way->points = sp_arena_copy_array(site->arena, points, &way->count);
    }
}

const sp_way *sp_ways_drive(sp_site *site, size_t robot, size_t to)
{
    sp_way *way = &site->robots[robot].way;
    if (!way->sought || way->to != to || way->ground_changes != site->ground_changes) {
        *way = (sp_way){.to = to, .ground_changes = site->ground_changes, .sought = true};
        const size_t level = common_level(site, site->robots[robot].at, to);
        if (level != SP_NONE) {
            seek(site, robot, level, way);
        }
    }
    return way;
}

double sp_way_length(const sp_way *way)
{
    double length = 0;
    for (size_t i = 1; i < way->count; i++) {
        length += sp_point_distance(way->points[i - 1], way->points[i]);
    }
    return length;
}
