#include "toolpath/travel.h"

#include "geometry/router.h"
#include "toolpath/axes.h"
#include "toolpath/bypass.h"

/* Half a bead and half a nozzle, less a little so that it can pass along a bead that touches. */
static const double CLEARANCE_IN_BEADS = 0.95;

/* How far the nozzle may back along its own bead to get clear of a wall that it ends at. */
enum {
    MOST_STEPS_BACK = 12
};

struct sp_travel {
    const sp_toolpath_request *request;
    size_t layer;
    double clearance;
    sp_router *router;
};

static bool stands_above(const sp_obstacle *obstacle, size_t layer)
{
    return obstacle->end_layer > layer + 1;
}

sp_travel *sp_travel_new(const sp_toolpath_request *request, size_t layer)
{
    g_autoptr(GArray) walls = SP_ARRAY_OF(sp_curve);
    for (size_t i = 0; i < request->obstacle_count; i++) {
        if (stands_above(&request->obstacles[i], layer)) {
            g_array_append_vals(walls, &request->obstacles[i].curve, 1);
        }
    }
    sp_travel *travel = g_new(sp_travel, 1);
    const double clearance = CLEARANCE_IN_BEADS * request->process->bead_width;
    *travel = (sp_travel){
        request, layer, clearance,
        sp_router_new((void *)walls->data, walls->len, clearance, request->base, request->reach)};
    return travel;
}

void sp_travel_free(sp_travel *travel)
{
    if (travel) {
        sp_router_free(travel->router);
        g_free(travel);
    }
}

/* The nearest clear place on a bead, seen from one of its ends. */
static sp_point way_out(const sp_travel *travel, const sp_curve *bead, bool from_end)
{
    const double length = sp_curve_length(bead);
    for (int step = 0; step <= MOST_STEPS_BACK; step++) {
        const double back = fmin(length, step * travel->request->process->bead_width);
        const sp_point place = sp_curve_at(bead, from_end ? length - back : back);
        if (sp_router_is_clear(travel->router, place, place)) {
            return place;
        }
    }
    return from_end ? sp_curve_end(bead) : sp_curve_start(bead);
}

static bool lies_across(const sp_curve *wall, sp_segment way, double clearance)
{
    for (size_t i = 0; i < wall->count; i++) {
        const size_t chords = sp_segment_chords(wall->segments[i]);
        for (size_t k = 0; k < chords; k++) {
            const sp_segment chord = sp_segment_part(wall->segments[i], (double)k / (double)chords,
                                                     (double)(k + 1) / (double)chords);
            if (sp_segment_gap(chord, way) < clearance - SP_EPSILON) {
                return true;
            }
        }
    }
    return false;
}

typedef struct tops {
    size_t lowest, highest;
} tops;

static tops tops_across(const sp_travel *travel, sp_segment way)
{
    tops found = {SP_NONE, 0};
    if (sp_router_is_clear(travel->router, way.from, way.to)) {
        return found;
    }
    for (size_t i = 0; i < travel->request->obstacle_count; i++) {
        const sp_obstacle *obstacle = &travel->request->obstacles[i];
        if (stands_above(obstacle, travel->layer) &&
            lies_across(&obstacle->curve, way, travel->clearance)) {
            found.lowest = MIN(found.lowest, obstacle->end_layer);
            found.highest = MAX(found.highest, obstacle->end_layer);
        }
    }
    return found;
}

static bool meet(const sp_curve *from, const sp_curve *to)
{
    return sp_point_distance(sp_curve_end(from), sp_curve_start(to)) <= SP_EPSILON;
}

size_t sp_travel_blocked_until(const sp_travel *travel, const sp_curve *from, const sp_curve *to)
{
    if (meet(from, to)) {
        return SP_NONE;
    }
    const sp_segment way = sp_segment_line(way_out(travel, from, true), way_out(travel, to, false));
    return tops_across(travel, way).lowest;
}

static void keep_off_base(const sp_travel *travel, GArray *way, size_t first)
{
    const sp_robot *robot = travel->request->robot;
    if (robot && robot->linkage) {
        sp_bypass(way, first, travel->request->base,
                  sp_linkage_hole(robot->linkage, robot->min_reach), travel->router);
    }
}

static sp_point drawn_in(const sp_toolpath_request *request, sp_point at)
{
    const double radius = fmax(sp_point_distance(at, request->base), SP_EPSILON);
    return sp_point_between(at, request->base, fmin(0.5, request->retreat / radius));
}

bool sp_travel_way_within(const sp_travel *travel, const sp_curve *from, const sp_curve *to,
                          GArray *way)
{
    const sp_toolpath_request *request = travel->request;
    const sp_point start = sp_curve_end(from);
    const sp_point end = sp_curve_start(to);
    if (request->retreat == 0 || sp_point_distance(start, end) < 2 * request->retreat) {
        return false;
    }
    const sp_segment across = sp_segment_line(drawn_in(request, start), drawn_in(request, end));
    const sp_segment parts[] = {sp_segment_line(start, across.from), across,
                                sp_segment_line(across.to, end)};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (sp_segment_length(parts[i]) <= SP_EPSILON ||
            !sp_router_is_clear(travel->router, parts[i].from, parts[i].to)) {
            return false;
        }
    }
    g_array_append_vals(way, parts, G_N_ELEMENTS(parts));
    keep_off_base(travel, way, way->len - G_N_ELEMENTS(parts));
    return true;
}

size_t sp_travel_way(sp_travel *travel, const sp_curve *from, const sp_curve *to, GArray *way)
{
    if (meet(from, to)) {
        return 0;
    }
    const sp_point start = sp_curve_end(from);
    const sp_point end = sp_curve_start(to);
    const sp_point out = way_out(travel, from, true);
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    g_array_append_val(points, out);
    const bool found = sp_router_find(travel->router, out, way_out(travel, to, false), points) &&
                       sp_axes_hold(travel->request->robot, travel->request->base, points);
    if (!found) {
        g_array_set_size(points, 0);
    }
    g_array_append_val(points, end);
    const size_t first = way->len;
    sp_point last = start;
    for (size_t i = 0; i < points->len; i++) {
        const sp_segment next = sp_segment_line(last, g_array_index(points, sp_point, i));
        if (sp_segment_length(next) > SP_EPSILON) {
            g_array_append_val(way, next);
            last = next.to;
        }
    }
    keep_off_base(travel, way, first);
    return found ? 0 : tops_across(travel, sp_segment_line(start, end)).highest;
}
