/* A SPLINE as rational Bézier curves, from its control points or else from its fit points. */
#include "import/drawing/dxf/codes.h"
#include "import/drawing/dxf/entity.h"

#include <math.h>

enum {
    START_TANGENT = 12,
    END_TANGENT = 13,
    KNOT = 40,
    WEIGHT = 41,
    DEGREE = 71,
    CONTROL_COUNT = 73,
    FIT_COUNT = 74,
};

enum {
    IS_CLOSED = 1,
    CUBIC = 3,
    /* Each sweep at least halves the error of the slopes, so this exhausts a double. */
    SWEEPS = 54,
};

static sp_dxf_vertex blend(sp_dxf_vertex a, sp_dxf_vertex b, double share)
{
    const double weight = (1 - share) * a.weight + share * b.weight;
    const sp_vector step = sp_vector_scale(sp_vector_sub(b.at, a.at), share * b.weight / weight);
    return (sp_dxf_vertex){.at = sp_vector_add(a.at, step), .weight = weight};
}

/*
 * Turns the degree + 1 control points of one span into its Bézier points, by inserting each end of
 * the span as a knot `degree` times. The span runs from knots[degree - 1] to knots[degree].
 */
static void isolate_span(sp_dxf_vertex *points, const double *knots, size_t degree)
{
    const double from = knots[degree - 1];
    const double to = knots[degree];
    for (size_t round = 1; round <= degree; round++) {
        for (size_t i = 0; i + round <= degree; i++) {
            const double left = knots[i + round - 1];
            points[i] = blend(points[i], points[i + 1], (from - left) / (knots[i + degree] - left));
        }
    }
    for (size_t round = 1; round <= degree; round++) {
        for (size_t i = degree; i >= round; i--) {
            const double right = knots[degree + i - round];
            points[i] = blend(points[i - 1], points[i], (to - from) / (right - from));
        }
    }
}

static GArray *numbers_of(const sp_dxf_record *record, int code)
{
    GArray *numbers = SP_ARRAY_OF(double);
    for (size_t i = 0; i < record->count; i++) {
        if (record->groups[i].code == code) {
            g_array_append_val(numbers, record->groups[i].number);
        }
    }
    return numbers;
}

static bool set_weights(const sp_dxf_record *record, GArray *controls)
{
    g_autoptr(GArray) weights = numbers_of(record, WEIGHT);
    bool sound = weights->len == 0 || weights->len == controls->len;
    for (size_t i = 0; sound && i < controls->len; i++) {
        const double weight = weights->len > 0 ? g_array_index(weights, double, i) : 1;
        g_array_index(controls, sp_dxf_vertex, i).weight = weight;
        sound = weight > 0;
    }
    return sound;
}

static bool knots_fit(const GArray *knots, size_t controls, size_t degree)
{
    bool fit = knots->len == controls + degree + 1;
    for (size_t i = 1; fit && i < knots->len; i++) {
        fit = g_array_index(knots, double, i - 1) <= g_array_index(knots, double, i);
    }
    return fit && g_array_index(knots, double, degree) < g_array_index(knots, double, controls);
}

static bool refuse(const sp_dxf_reader *reader, const char *fault)
{
    return sp_dxf_damaged(reader->error, reader->record.place, "the SPLINE has %s", fault);
}

static bool add_controlled(sp_dxf_reader *reader, sp_dxf_entity *entity, GArray *controls)
{
    const double declared = sp_dxf_record_number(&reader->record, DEGREE, CUBIC);
    if (declared < 1 || declared > SP_DXF_MOST_DEGREE || declared >= controls->len) {
        return refuse(reader, "a degree that is too high or too low");
    }
    const size_t degree = entity->degree = (size_t)declared;
    g_autoptr(GArray) knots = numbers_of(&reader->record, KNOT);
    if (!knots_fit(knots, controls->len, degree)) {
        return refuse(reader, "knots that are out of order or do not match its control points");
    }
    if (!set_weights(&reader->record, controls)) {
        return refuse(reader, "weights that are not positive or do not match its control points");
    }
    GArray *vertices = reader->dxf->vertices;
    for (size_t i = 0; i + degree < controls->len; i++) {
        const double *around = &g_array_index(knots, double, i + 1);
        if (around[degree - 1] < around[degree]) {
            const size_t first = vertices->len;
            g_array_append_vals(vertices, &g_array_index(controls, sp_dxf_vertex, i),
                                (guint)degree + 1);
            isolate_span(&g_array_index(vertices, sp_dxf_vertex, first), around, degree);
        }
    }
    return true;
}

/* A fit point, with the chord to the next one. */
typedef struct station {
    sp_vector at, slope, direction;
    double chord;
    bool slope_given;
} station;

static void add_station(GArray *stations, sp_vector at)
{
    if (stations->len > 0) {
        station *last = &g_array_index(stations, station, stations->len - 1);
        const sp_vector chord = sp_vector_sub(at, last->at);
        last->chord = sp_vector_length(chord);
        last->direction = sp_vector_unit(chord);
        if (last->chord == 0) {
            return;
        }
    }
    const station next = {.at = at};
    g_array_append_val(stations, next);
}

/* What the cubic between two stations asks of the slope at one, to have no bend there. */
static sp_vector unbent_slope(const station *start, const station *other)
{
    return sp_vector_scale(sp_vector_sub(sp_vector_scale(start->direction, 3), other->slope), 0.5);
}

/* The slope that makes the curvature equal on both sides, or nil at a free end. */
static sp_vector smooth_slope(const station *before, const station *here, const station *after)
{
    if (!before || !after) {
        return before ? unbent_slope(before, before) : unbent_slope(here, after);
    }
    const double share = here->chord / (before->chord + here->chord);
    return sp_vector_add(sp_vector_scale(unbent_slope(before, before), share),
                         sp_vector_scale(unbent_slope(here, after), 1 - share));
}

/* If closed, the last station repeats the first. */
static void solve_slopes(station *stations, size_t last, bool closed)
{
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (size_t i = 0; i <= last; i++) {
            const station *wrapped = closed ? &stations[last - 1] : NULL;
            if (closed && i == last) {
                stations[i].slope = stations[0].slope;
            } else if (!stations[i].slope_given) {
                stations[i].slope = smooth_slope(i > 0 ? &stations[i - 1] : wrapped, &stations[i],
                                                 i < last ? &stations[i + 1] : NULL);
            }
        }
    }
}

static void take_tangent(const sp_dxf_record *record, int code, station *end)
{
    end->slope = sp_vector_unit(sp_dxf_record_point(record, code));
    end->slope_given = sp_vector_length(end->slope) > 0;
}

static void add_cubic(GArray *vertices, const station *from, const station *to)
{
    const double third = from->chord / CUBIC;
    const sp_dxf_vertex points[] = {
        {.at = from->at, .weight = 1},
        {.at = sp_vector_add(from->at, sp_vector_scale(from->slope, third)), .weight = 1},
        {.at = sp_vector_sub(to->at, sp_vector_scale(to->slope, third)), .weight = 1},
        {.at = to->at, .weight = 1},
    };
    g_array_append_vals(vertices, points, G_N_ELEMENTS(points));
}

/* The cubic with knots spaced by chord length, which is AutoCAD's default. */
static void add_fitted(sp_dxf_reader *reader, sp_dxf_entity *entity, const GArray *fits)
{
    const bool closed = (sp_dxf_record_flags(&reader->record) & IS_CLOSED) != 0;
    g_autoptr(GArray) list = SP_ARRAY_OF(station);
    for (size_t i = 0; i < fits->len + (closed ? 1 : 0); i++) {
        add_station(list, g_array_index(fits, sp_dxf_vertex, i % fits->len).at);
    }
    entity->degree = CUBIC;
    if (list->len < 2) {
        return;
    }
    station *stations = &g_array_index(list, station, 0);
    const size_t last = list->len - 1;
    take_tangent(&reader->record, START_TANGENT, &stations[0]);
    take_tangent(&reader->record, END_TANGENT, &stations[last]);
    solve_slopes(stations, last, closed);
    for (size_t i = 0; i < last; i++) {
        add_cubic(reader->dxf->vertices, &stations[i], &stations[i + 1]);
    }
}

bool sp_dxf_read_spline(sp_dxf_reader *reader, sp_dxf_entity *entity)
{
    g_autoptr(GArray) controls = SP_ARRAY_OF(sp_dxf_vertex);
    g_autoptr(GArray) fits = SP_ARRAY_OF(sp_dxf_vertex);
    if (!sp_dxf_read_points(reader, SP_DXF_POINT, CONTROL_COUNT, controls) ||
        !sp_dxf_read_points(reader, SP_DXF_OTHER_POINT, FIT_COUNT, fits)) {
        return false;
    }
    entity->kind = SP_DXF_BEZIERS;
    if (controls->len > 0) {
        return add_controlled(reader, entity, controls);
    }
    if (fits->len == 0) {
        return refuse(reader, "no points");
    }
    add_fitted(reader, entity, fits);
    return true;
}
