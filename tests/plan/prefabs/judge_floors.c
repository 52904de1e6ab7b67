/* Judges floor units by points, with none of the planner's strips or probes. */
#include "plan/prefabs/fixture.h"

#include <string.h>

enum {
    DARTS = 400
};

static const double STEP = 0.005;

static bool is_unit(const works *done, const sp_flooring *floor, size_t element)
{
    const char *id = done->made->elements[element].id;
    return element >= done->asked->element_count && g_str_has_prefix(id, floor->id) &&
           id[strlen(floor->id)] == '-' && g_ascii_isdigit(id[strlen(floor->id) + 1]);
}

/* A wall of single beads counts as solid between beads that are up to 0.35 m apart. */
static bool over_wall(const works *done, const sp_flooring *floor, sp_point point)
{
    for (size_t i = 0; i < done->asked->element_count; i++) {
        const sp_element *wall = &done->asked->elements[i];
        if (wall->kind != SP_ELEMENT_WALL || wall->level != floor->install_on) {
            continue;
        }
        for (size_t k = 0; k < wall->line_count; k++) {
            if (sp_curve_distance(&wall->lines[k].curve, point) <= wall->lines[k].thickness / 2) {
                return true;
            }
        }
        for (size_t k = 0; k < wall->bead_count; k++) {
            if (sp_curve_distance(&wall->beads[k].curve, point) <= 0.175) {
                return true;
            }
        }
    }
    return false;
}

/* Walks from the unit's middle to one end. Returns the length up to the last wall, and on it. */
static sp_point walk(const works *done, const sp_flooring *floor, const sp_element *unit,
                     sp_point way)
{
    double face = 0;
    double bearing = 0;
    bool was_over = false;
    for (int i = 0;; i++) {
        const sp_point at = sp_point_add(unit->install_at, sp_point_scale(way, i * STEP));
        if (!works_inside(&unit->covers, at)) {
            return (sp_point){face, bearing};
        }
        const bool over = over_wall(done, floor, at);
        face = over && !was_over ? i * STEP : face;
        bearing = over ? i * STEP - face : bearing;
        was_over = over;
    }
}

/* Of the unit's sides, the direction along which it is as long as it is printed. */
static bool rests(const works *done, const sp_flooring *floor, const sp_element *unit)
{
    for (size_t i = 0; i < unit->covers.count; i++) {
        const sp_point way = sp_segment_direction(unit->covers.segments[i], 0);
        sp_box box = sp_box_empty();
        for (size_t k = 0; k < unit->covers.count; k++) {
            const sp_point corner = unit->covers.segments[k].from;
            box = sp_box_with(box,
                              (sp_point){sp_point_dot(way, corner), sp_point_cross(way, corner)});
        }
        const double joint = box.max.y - box.min.y - unit->height;
        if (fabs(box.max.x - box.min.x - sp_curve_length(&unit->lines[0].curve)) > 1e-4 ||
            joint < -1e-5 || joint > done->made->process.layer_height) {
            continue;
        }
        const sp_point ahead = walk(done, floor, unit, way);
        const sp_point back = walk(done, floor, unit, sp_point_scale(way, -1));
        if (fmin(ahead.y, back.y) >= floor->bearing - 3 * STEP &&
            ahead.x + back.x <= floor->max_span + 3 * STEP) {
            return true;
        }
    }
    return false;
}

static void judge_tiling(const works *done, const sp_flooring *floor)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    const sp_box box = sp_box_grown(sp_curve_box(&floor->outline), 0.3);
    for (int i = 0; i < DARTS; i++) {
        const sp_point dart = {g_rand_double_range(rand, box.min.x, box.max.x),
                               g_rand_double_range(rand, box.min.y, box.max.y)};
        size_t hits = 0;
        for (size_t k = 0; k < done->made->element_count; k++) {
            hits += is_unit(done, floor, k) && works_inside(&done->made->elements[k].covers, dart);
        }
        const bool unsure = sp_curve_distance(&floor->outline, dart) < 0.003 ||
                            (hits == 0 && works_finding(done, "floor-infill"));
        ck_assert_msg(unsure || hits == works_inside(&floor->outline, dart),
                      "%zu units of %s cover (%g, %g)", hits, floor->id, dart.x, dart.y);
    }
}

void works_judge_floors(const works *done)
{
    for (size_t i = 0; i < done->asked->floor_count; i++) {
        const sp_flooring *floor = &done->asked->floors[i];
        judge_tiling(done, floor);
        for (size_t k = 0; k < done->made->element_count; k++) {
            const sp_element *unit = &done->made->elements[k];
            if (!is_unit(done, floor, k)) {
                continue;
            }
            ck_assert(unit->stance == SP_STANCE_SIDE && unit->install_on == floor->install_on);
            ck_assert(unit->lines[0].thickness == floor->thickness);
            ck_assert_double_le(unit->height, floor->max_width + 1e-9);
            ck_assert_double_le(done->layout.quantities[k].mass, floor->max_mass + 1e-6);
            ck_assert_msg(rests(done, floor, unit), "%s does not rest on walls", unit->id);
        }
    }
}
