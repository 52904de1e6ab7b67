#include "render/axonometric.h"

#include "render/dates.h"
#include "render/floor.h"
#include "render/raster.h"
#include "render/type.h"

static const double PIXELS_PER_POINT = 3.5;    /* 252 dpi */
static const double AZIMUTH = 32 * G_PI / 180; /* the eye is this far from -y towards -x */
static const double ELEVATION = 33 * G_PI / 180;
static const double LIGHT = -105 * G_PI / 180; /* the bearing of the best-lit face */
static const double DEEPEST_SHADE = 0.38;
static const double TOP_LIGHTNESS = 0.55;
static const double OUTLINE_STEP = 3; /* pixels of height */
static const double RAMP_WIDTH = 110;
static const double MARGIN = 4;
static const double WIDEST_APRON = 3; /* m; a deck that is the whole plot would dwarf the walls */
static const sp_colour DECK_COLOUR = 0xE9E6DC;

typedef struct camera {
    sp_point origin; /* on the site, so that large coordinates lose no precision */
    double base;     /* the same for heights */
    double zoom;     /* pixels to the metre */
    sp_point shift;
    sp_raster *raster; /* NULL while measuring */
    sp_box seen;
} camera;

static sp_vertex project(camera *eye, sp_point at, double z)
{
    const sp_point d = sp_point_sub(at, eye->origin);
    const double across = d.x * cos(AZIMUTH) - d.y * sin(AZIMUTH);
    const double away = d.x * sin(AZIMUTH) + d.y * cos(AZIMUTH);
    const double up = away * sin(ELEVATION) + (z - eye->base) * cos(ELEVATION);
    const sp_point pixel = {eye->shift.x + eye->zoom * across, eye->shift.y - eye->zoom * up};
    eye->seen = sp_box_with(eye->seen, pixel);
    return (sp_vertex){pixel.x, pixel.y, eye->zoom * (z - eye->base)};
}

/* From dark blue to light yellow, so that it keeps its order in grey. */
static sp_colour ramp(double share)
{
    static const sp_colour stops[] = {0x2F6FA8, 0x6AA5C8, 0xC5CDB8, 0xF7DC7A};
    const size_t last = G_N_ELEMENTS(stops) - 1;
    const size_t stop = MIN((size_t)(share * (double)last), last - 1);
    return sp_colour_mix(stops[stop], stops[stop + 1], share * (double)last - (double)stop);
}

static void add_quad(const camera *eye, const sp_vertex corners[4], sp_colour colour)
{
    sp_edge edges[4];
    for (size_t i = 0; i < 4; i++) {
        edges[i] = (sp_edge){corners[i], corners[(i + 1) % 4]};
    }
    if (eye->raster) {
        sp_raster_face(eye->raster, edges, 4, colour);
    }
}

typedef struct ribbon {
    double width, bottom, top;
    sp_colour colour;
} ribbon;

/* A straight bead in all its layers, as a box. Its ends run on, to close the corners. */
static void add_block(camera *eye, sp_point from, sp_point to, const ribbon *bead)
{
    const double bearing = sp_point_bearing(from, to);
    const double half = fmax(bead->width, 1.5 / eye->zoom) / 2;
    sp_point corners[4];
    sp_vertex tops[4];
    for (int i = 0; i < 4; i++) {
        corners[i] =
            sp_point_polar(i < 2 ? to : from, half * G_SQRT2, bearing + (i - 0.5) * G_PI_2);
        tops[i] = project(eye, corners[i], bead->top);
    }
    for (int i = 0; i < 4; i++) {
        const int next = (i + 1) % 4;
        const sp_vertex face[] = {project(eye, corners[i], bead->bottom),
                                  project(eye, corners[next], bead->bottom), tops[next], tops[i]};
        if (tops[next].x > tops[i].x) {
            const double shade = DEEPEST_SHADE * fmin(1, 1 - cos(bearing + i * G_PI_2 - LIGHT));
            add_quad(eye, face, sp_colour_mix(bead->colour, SP_INK, shade));
        }
    }
    add_quad(eye, tops, sp_colour_mix(bead->colour, SP_PAPER, TOP_LIGHTNESS));
}

static void add_piece(camera *eye, const sp_scenario *scenario, const sp_piece *piece,
                      sp_colour colour)
{
    const double z = scenario->levels[scenario->elements[piece->element].level].z;
    const double layer = scenario->process.layer_height;
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    for (size_t i = 0; i < piece->stroke_count; i++) {
        const sp_stroke *stroke = &piece->strokes[i];
        const ribbon bead = {scenario->process.bead_width, z + (double)stroke->first_layer * layer,
                             z + (double)stroke->end_layer * layer, colour};
        g_array_set_size(points, 0);
        sp_curve_flatten(&stroke->curve, points);
        for (size_t k = 1; k < points->len; k++) {
            add_block(eye, g_array_index(points, sp_point, k - 1),
                      g_array_index(points, sp_point, k), &bead);
        }
    }
}

static void add_deck(camera *eye, const sp_deck *deck, double z)
{
    g_autoptr(GArray) edges = SP_ARRAY_OF(sp_edge);
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    for (size_t i = 0; i < deck->edge_count; i++) {
        g_array_set_size(points, 0);
        sp_curve_flatten(&deck->edges[i], points);
        for (size_t k = 0; k < points->len; k++) {
            const sp_edge edge = {
                project(eye, g_array_index(points, sp_point, k), z),
                project(eye, g_array_index(points, sp_point, (k + 1) % points->len), z)};
            g_array_append_val(edges, edge);
        }
    }
    if (eye->raster) {
        sp_raster_face(eye->raster, (const sp_edge *)edges->data, edges->len, DECK_COLOUR);
    }
}

static bool lies_within(const sp_deck *deck, sp_box box)
{
    sp_box own = sp_box_empty();
    for (size_t i = 0; i < deck->edge_count; i++) {
        own = sp_box_union(own, sp_curve_box(&deck->edges[i]));
    }
    return own.min.x >= box.min.x && own.min.y >= box.min.y && own.max.x <= box.max.x &&
           own.max.y <= box.max.y;
}

static bool has_any(const sp_scenario *scenario, sp_element_kind kind)
{
    for (size_t i = 0; i < scenario->element_count; i++) {
        if (scenario->elements[i].kind == kind) {
            return true;
        }
    }
    return false;
}

/* From the first layer of all to the last. */
static sp_period printing_period(const sp_schedule *schedule)
{
    sp_period period = {SP_NEVER, 0};
    for (size_t i = 0; i < schedule->plan->job_count; i++) {
        period.start = MIN(period.start, schedule->jobs[i].first_layer);
        period.end = MAX(period.end, schedule->jobs[i].last_layer);
    }
    return period;
}

/* How a prefab is turned is not known, so it is shown only where there is nothing else. */
static void add_building(camera *eye, const sp_schedule *schedule)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_plan *plan = schedule->plan;
    const sp_element_kind shown =
        has_any(scenario, SP_ELEMENT_WALL) ? SP_ELEMENT_WALL : SP_ELEMENT_PREFAB;
    const sp_period period = printing_period(schedule);
    for (size_t i = 0; i < plan->piece_count; i++) {
        const sp_piece *piece = &plan->pieces[i];
        const sp_job_times *times = &schedule->jobs[piece->job];
        const double middle =
            (double)(times->first_layer + times->last_layer) / 2 - (double)period.start;
        if (scenario->elements[piece->element].kind == shown) {
            add_piece(eye, scenario, piece,
                      ramp(middle / (double)MAX(period.end - period.start, 1)));
        }
    }
    const sp_box near = sp_box_grown(sp_printed_box(plan), WIDEST_APRON);
    for (size_t i = 0; i < scenario->level_count; i++) {
        if (lies_within(&plan->decks[i], near)) {
            add_deck(eye, &plan->decks[i], scenario->levels[i].z);
        }
    }
}

static void draw_key(const sp_canvas *canvas, sp_rect strip, const sp_schedule *schedule)
{
    const int steps = 22;
    const sp_period period = printing_period(schedule);
    const char *format = period.end - period.start < 3 * SP_DAY ? SP_DAY_AND_TIME : "%-d %b";
    const char *before =
        SP_SAY(canvas, "Printed from %s", sp_schedule_date(schedule, period.start, format).text);
    sp_type_left(canvas, SP_FONT_NOTE,
                 sp_rect_cut_left(&strip, sp_type_width(canvas, SP_FONT_NOTE, before) + MARGIN),
                 before);
    sp_rect bar = sp_rect_inset(sp_rect_cut_left(&strip, RAMP_WIDTH), 0, 2.5);
    for (int i = 0; i < steps; i++) {
        sp_canvas_box(canvas, bar, SP_SOLID(ramp(i / (steps - 1.0))));
        sp_rect_cut_left(&bar, RAMP_WIDTH / steps);
    }
    sp_rect_cut_left(&strip, MARGIN);
    sp_type_left(canvas, SP_FONT_NOTE, strip,
                 SP_SAY(canvas, "to %s", sp_schedule_date(schedule, period.end, format).text));
}

static const char *caption_of(const sp_scenario *scenario)
{
    if (!has_any(scenario, SP_ELEMENT_WALL)) {
        return "The prefabs as they are printed, seen from the south-west.";
    }
    return has_any(scenario, SP_ELEMENT_PREFAB)
               ? "The walls, seen from the south-west. Prefabs are not drawn."
               : "The walls, seen from the south-west.";
}

void sp_axonometric_draw(const sp_canvas *canvas, sp_rect rect, const sp_schedule *schedule)
{
    draw_key(canvas, sp_rect_cut_bottom(&rect, SP_ROW), schedule);
    sp_type_left(canvas, SP_FONT_NOTE, sp_rect_cut_bottom(&rect, SP_ROW),
                 caption_of(schedule->scenario));
    const sp_position *first = &schedule->plan->jobs[0].position;
    const double measuring_zoom = 1000;
    camera eye = {.origin = first->at,
                  .base = schedule->scenario->levels[first->level].z,
                  .zoom = measuring_zoom,
                  .seen = sp_box_empty()};
    add_building(&eye, schedule);

    const sp_point size = sp_point_sub(eye.seen.max, eye.seen.min);
    const sp_rect room = sp_rect_inset(rect, 2 * MARGIN, 2 * MARGIN);
    const double fit = fmin(room.width / size.x, room.height / size.y);
    const sp_rect place =
        sp_rect_around(sp_rect_centre(rect), fit * size.x + MARGIN, fit * size.y + MARGIN);
    const sp_point pixels = {PIXELS_PER_POINT * place.width, PIXELS_PER_POINT * place.height};
    g_autoptr(sp_raster) raster = sp_raster_new((size_t)pixels.x, (size_t)pixels.y);
    eye.shift = sp_point_sub(sp_point_scale(pixels, 0.5),
                             sp_point_scale(sp_box_centre(eye.seen), PIXELS_PER_POINT * fit));
    eye.zoom *= PIXELS_PER_POINT * fit;
    eye.raster = raster;
    add_building(&eye, schedule);

    cairo_surface_t *image = sp_raster_image(raster, OUTLINE_STEP);
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, place.x, place.y);
    cairo_scale(canvas->cr, 1 / PIXELS_PER_POINT, 1 / PIXELS_PER_POINT);
    cairo_set_source_surface(canvas->cr, image, 0, 0);
    cairo_paint(canvas->cr);
    cairo_restore(canvas->cr);
    cairo_surface_destroy(image);
}
