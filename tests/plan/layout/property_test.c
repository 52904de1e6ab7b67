/* Random buildings, judged by the rules of reach and by what becomes of every bead. */
#include "plan/layout/fixture.h"

#include <string.h>

#define SUITE "layout-property"

enum {
    ROUNDS = 25
};

typedef struct maker {
    GRand *random;
    GString *text;
    sp_point origin;
    double turn;
    int parts;
} maker;

static double between(maker *make, double low, double high)
{
    return g_rand_double_range(make->random, low, high);
}

static bool one_in(maker *make, int count)
{
    return g_rand_int_range(make->random, 0, count) == 0;
}

static sp_point on_site(const maker *make, double x, double y)
{
    return (sp_point){make->origin.x + x * cos(make->turn) - y * sin(make->turn),
                      make->origin.y + x * sin(make->turn) + y * cos(make->turn)};
}

static void add_point(maker *make, const char *before, double x, double y)
{
    const sp_point at = on_site(make, x, y);
    g_string_append_printf(make->text, " %s %.4f,%.4f", before, at.x, at.y);
}

/* A room, a round room, or a wall that is open or bent, within a plot that starts at (x, y). */
static void add_wall(maker *make, double x, double y, double size)
{
    static const char *const SECTIONS[] = {"", "", "thickness='300 mm' pattern='skins'",
                                           "thickness='350 mm' pattern='truss'"};
    const int section = g_rand_int_range(make->random, 0, G_N_ELEMENTS(SECTIONS));
    const double height = one_in(make, 2) ? 2.5 : 1.5;
    const double width = between(make, 3, size);
    const double depth = between(make, 3, size);
    g_string_append_printf(make->text, "<wall id='W%d' height='%g m' %s>", ++make->parts, height,
                           SECTIONS[section]);
    if (one_in(make, 5)) {
        const sp_point centre = on_site(make, x + width / 2, y + width / 2);
        g_string_append_printf(make->text, "<circle x='%.4f' y='%.4f' r='%.4f'/>", centre.x,
                               centre.y, width / 2);
    } else {
        g_string_append(make->text, "<path points='");
        add_point(make, "", x, y);
        add_point(make, "", x + width, y);
        if (one_in(make, 3)) {
            add_point(make, "via", x + width + depth / 10, y + depth / 2);
        }
        add_point(make, "", x + width, y + depth);
        add_point(make, "", x, y + depth);
        g_string_append_printf(make->text, "' closed='%s'/>", one_in(make, 3) ? "false" : "true");
    }
    if (*SECTIONS[section] && one_in(make, 2)) {
        g_string_append(make->text, "<opening at='1 m' width='1 m' from='0.5 m' to='1.2 m'/>");
    }
    g_string_append(make->text, "</wall>\n");
}

static void add_prefab(maker *make, double x, double y)
{
    g_string_append_printf(make->text, "<prefab id='F%d' height='0.4 m'><path points='",
                           ++make->parts);
    add_point(make, "", x, y);
    add_point(make, "", x + between(make, 0.5, 3), y);
    g_string_append_printf(make->text, "'/><install x='%.4f' y='%.4f'/></prefab>\n", make->origin.x,
                           make->origin.y);
}

/* The first can print all that is made here. The others may not. */
static void add_robots(maker *make)
{
    const int count = g_rand_int_range(make->random, 1, 4);
    for (int i = 0; i < count; i++) {
        g_string_append_printf(
            make->text, "<robot id='R%d' reach='%.2f m' min-reach='%.2f m' height='%s'/>\n", i + 1,
            between(make, i == 0 ? 4.5 : 2.5, 8), between(make, 0.7, i == 0 ? 1.2 : 2),
            i > 0 && one_in(make, 2) ? "2 m" : "3 m");
    }
}

/* As a written plan has them, in any order and each with any robot that suits it. */
static void add_positions(maker *make, const site *placed, size_t level)
{
    const sp_layout *layout = &placed->layout;
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)layout->piece_count);
    g_autoptr(GPtrArray) left = g_ptr_array_new();
    for (size_t i = 0; i < layout->station_count; i++) {
        if (layout->stations[i].position.level == level) {
            g_ptr_array_add(left, (void *)&layout->stations[i]);
        }
    }
    while (left->len > 0) {
        const sp_station *station =
            g_ptr_array_remove_index(left, (guint)g_rand_int_range(random, 0, (gint32)left->len));
        size_t robot = SP_NONE;
        while (robot == SP_NONE || !station->suits[robot]) {
            robot = (size_t)g_rand_int_range(random, 0, (gint32)placed->scenario->robot_count);
        }
        g_string_append_printf(
            make->text, "<position id='%s' x='%.3f' y='%.3f' robot='R%zu' prints='",
            station->position.id, station->position.at.x, station->position.at.y, robot + 1);
        for (size_t i = station->end_piece; i-- > station->first_piece;) {
            g_string_append_printf(make->text, "%s ",
                                   placed->scenario->elements[layout->pieces[i].element].id);
        }
        g_string_append(make->text, "'/>\n");
    }
}

/* The same seed gives the same building, with the positions of `placed` unless that is NULL. */
static char *random_building(int seed, const site *placed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)seed);
    maker make = {.random = random, .text = g_string_new(NULL)};
    const double span = one_in(&make, 4) ? 5e6 : 50;
    make.origin = (sp_point){between(&make, -span, span), between(&make, -span, span)};
    make.turn = one_in(&make, 3) ? 0 : between(&make, 0, 2 * G_PI);
    add_robots(&make);
    g_string_append_printf(make.text, "<material min-layer-time='%d s' max-layer-time='%d min'/>\n",
                           seed % 3 * 45, one_in(&make, 3) ? g_rand_int_range(random, 3, 10) : 45);
    const double size = between(&make, 4, 16);
    const double pitch = size + 2.5;
    const int plots = g_rand_int_range(random, 1, 5);
    const size_t levels = one_in(&make, 3) ? 2 : 1;
    for (size_t level = 0; level < levels; level++) {
        g_string_append_printf(make.text, "<level id='L%zu' z='%zu'>\n", level + 1, 3 * level);
        if (level > 0) {
            g_string_append(make.text, "<deck points='");
            add_point(&make, "", -2.5, -3.5);
            add_point(&make, "", 2 * pitch, -3.5);
            add_point(&make, "", 2 * pitch, 2 * pitch);
            add_point(&make, "", -2.5, 2 * pitch);
            g_string_append(make.text, "'/>\n");
        }
        for (int i = 0; i < plots; i++) {
            add_wall(&make, i % 2 ? pitch : 0, i < 2 ? 0 : pitch, size);
        }
        if (one_in(&make, 2)) {
            add_prefab(&make, 0, -1);
        }
        if (placed) {
            add_positions(&make, placed, level);
        }
        g_string_append(make.text, "</level>\n");
    }
    return g_string_free(make.text, FALSE);
}

/* The mean layer of these walls is near their longest. Travel takes less than printing again. */
static bool is_surely_in_time(const site *laid, size_t element)
{
    const sp_scenario *scenario = laid->scenario;
    const double layers = scenario->elements[element].height / scenario->process.layer_height;
    const double seconds = laid->layout.quantities[element].path / layers / scenario->process.speed;
    return 2 * seconds < sp_time_seconds(scenario->material.max_layer_time);
}

static bool prints_whole(const site *laid, size_t element, sp_point from)
{
    const sp_scenario *scenario = laid->scenario;
    const double margin = 0.005;
    const double farthest = site_range(laid, element, from).farthest;
    double nearest = INFINITY;
    bool able = false;
    for (size_t i = 0; i < scenario->robot_count; i++) {
        const sp_robot *robot = &scenario->robots[i];
        if (farthest + margin > robot->reach ||
            scenario->elements[element].height > robot->height) {
            continue;
        }
        for (size_t k = 0; k < scenario->element_count; k++) {
            if (scenario->elements[k].level == scenario->elements[element].level) {
                nearest = fmin(nearest, site_range(laid, k, from).nearest);
            }
        }
        able |= nearest > robot->min_reach + margin;
    }
    return able;
}

/* Tries the level's positions, and on the ground a lattice round the wall's middle. */
static void assert_must_be_split(const site *laid, size_t element)
{
    const sp_element *wall = &laid->scenario->elements[element];
    bool whole = false;
    for (size_t i = 0; i < laid->layout.station_count; i++) {
        const sp_position *position = &laid->layout.stations[i].position;
        whole |= position->level == wall->level && prints_whole(laid, element, position->at);
    }
    const sp_point centre = laid->layout.quantities[element].centre;
    for (int x = -3; wall->level == 0 && x <= 3; x++) {
        for (int y = -3; y <= 3; y++) {
            whole |= prints_whole(laid, element, (sp_point){centre.x + x, centre.y + y});
        }
    }
    ck_assert_msg(!whole, "%s is split, though one position can print it", wall->id);
}

PROPERTY(placed_positions_keep_the_rules, ROUNDS)
{
    g_autofree char *body = random_building(_i, NULL);
    g_autoptr(site) laid = site_lay("%s", body);
    for (size_t i = 0; i < laid->scenario->element_count; i++) {
        if (laid->layout.quantities[i].piece_count > 1 && is_surely_in_time(laid, i)) {
            assert_must_be_split(laid, i);
        }
    }
}

static bool are_same(const sp_piece *a, const sp_piece *b)
{
    bool same = a->element == b->element && a->stroke_count == b->stroke_count;
    for (size_t i = 0; same && i < a->stroke_count; i++) {
        const sp_stroke *x = &a->strokes[i];
        const sp_stroke *y = &b->strokes[i];
        same = x->first_layer == y->first_layer && x->end_layer == y->end_layer &&
               x->curve.count == y->curve.count;
        for (size_t k = 0; same && k < x->curve.count; k++) {
            const sp_segment p = x->curve.segments[k];
            const sp_segment q = y->curve.segments[k];
            same = p.from.x == q.from.x && p.from.y == q.from.y && p.to.x == q.to.x &&
                   p.to.y == q.to.y && p.turn == q.turn;
        }
    }
    return same;
}

PROPERTY(a_written_layout_gives_the_same_pieces, 2 * ROUNDS)
{
    g_autofree char *open = random_building(1000 + _i, NULL);
    g_autoptr(site) placed = site_try(open);
    ck_assert_msg(!placed->error, "%.1500s", site_message(placed));
    g_autofree char *fixed = random_building(1000 + _i, placed);
    g_autoptr(site) given = site_try(fixed);
    ck_assert_msg(!given->error, "%.1500s", site_message(given));
    const sp_layout *before = &placed->layout;
    const sp_layout *after = &given->layout;
    ck_assert_uint_eq(after->piece_count, before->piece_count);
    for (size_t i = 0; i < before->piece_count; i++) {
        const char *id = before->stations[before->pieces[i].job].position.id;
        bool found = false;
        for (size_t k = 0; k < after->piece_count; k++) {
            found |= strcmp(after->stations[after->pieces[k].job].position.id, id) == 0 &&
                     are_same(&before->pieces[i], &after->pieces[k]);
        }
        ck_assert_msg(found, "a piece of %s has changed", id);
    }
}

/* Rings that cross, for robots of which none can do all that another can. */
PROPERTY(unlike_robots_find_places_among_crossing_walls, ROUNDS)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) walls = g_string_new(NULL);
    /* No bead is over 3 m from open ground, so the tall robot alone could print them all. */
    for (int i = 0; i < 14; i++) {
        const double x = g_rand_double_range(random, 0, 20);
        const double y = g_rand_double_range(random, -1, 1);
        const double radius = g_rand_double_range(random, 0.2, 2);
        g_string_append_printf(walls,
                               "<wall id='W%d' height='%d m'><circle x='%f' y='%f' r='%f'/></wall>",
                               i, g_rand_int_range(random, 1, 4), x, y, radius);
    }
    g_autoptr(site) laid =
        site_lay("<robot id='tall' reach='4.7 m' min-reach='1.5 m'/>"
                 "<robot id='long' reach='8 m' min-reach='1 m' height='1 m'/>"
                 "<robot id='slim' reach='5 m' min-reach='0.3 m' width='0.5 m' height='2 m'/>"
                 "<level id='L' z='0'>%s</level>",
                 walls->str);
    ck_assert_uint_ge(laid->layout.piece_count, 14);
}

/* Each of two positions 1 m or more off a straight wall covers a chord of its circle of reach. */
PROPERTY(a_wall_is_refused_just_where_the_chords_leave_a_gap, 4 * ROUNDS)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    const double off[] = {g_rand_double_range(random, 1, 5), g_rand_double_range(random, 1, 5)};
    const double half[] = {sqrt(5.6 * 5.6 - off[0] * off[0]), sqrt(5.6 * 5.6 - off[1] * off[1])};
    const double overlap = (_i % 2 ? 1 : -1) * pow(10, g_rand_double_range(random, -3.5, 0));
    const double second = half[0] + half[1] - overlap;
    g_autofree char *body = g_strdup_printf(
        "<level id='L' z='0'><position id='A' x='0' y='%.9f'/><position id='B' x='%.9f' y='%.9f'/>"
        "<wall id='W' height='1 m'><path points='-2,0 %.9f,0'/></wall></level>",
        off[0], second, -off[1], second + 2);
    g_autoptr(site) laid = overlap > 0 ? site_lay("%s", body) : site_refuse("%s", body);
    if (overlap > 0) {
        ck_assert_uint_eq(laid->layout.piece_count, 2);
    } else {
        assert_contains(site_message(laid), "W: is ");
    }
}

/* Outlines of walls 0.3 m thick, as drawings have them: each section is two beads or more. */
PROPERTY(the_real_layer_of_a_position_keeps_to_a_short_window, ROUNDS)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) walls = g_string_new(NULL);
    for (int i = 0; i < 4; i++) {
        const double left = g_rand_double_range(random, 0, 4);
        const double right = left + g_rand_double_range(random, 7, 12);
        const double y = 3.0 * i;
        g_string_append_printf(walls,
                               "<wall id='W%d' height='1 m'><path closed='true' points='%f,%f "
                               "%f,%f %f,%f %f,%f'/></wall>",
                               i, left, y, right, y, right, y + 0.3, left, y + 0.3);
    }
    const int window = g_rand_int_range(random, 60, 90);
    g_autoptr(site) laid = site_lay(
        "<material max-layer-time='%d s'/><level id='L' z='0'>%s</level>", window, walls->str);
    for (size_t i = 0; i < laid->layout.station_count; i++) {
        const sp_station *station = &laid->layout.stations[i];
        g_autoptr(GArray) strokes = SP_ARRAY_OF(sp_stroke);
        for (size_t k = station->first_piece; k < station->end_piece; k++) {
            g_array_append_vals(strokes, laid->layout.pieces[k].strokes,
                                laid->layout.pieces[k].stroke_count);
        }
        const sp_toolpath_request request = {.process = &laid->scenario->process,
                                             .base = station->position.at,
                                             .reach = 5.6,
                                             .max_layer_time = window * SP_SECOND,
                                             .strokes = (const sp_stroke *)strokes->data,
                                             .stroke_count = strokes->len};
        const sp_toolpath way = sp_toolpath_make(&request, laid->arena);
        ck_assert_int_le(sp_toolpath_time(&way, way.bands[0].again, way.bands[0].leave),
                         window * SP_SECOND);
    }
}
