#include "import/ifc/curve.h"

#include "geometry/point.h"
#include "import/ifc/placement.h"

#include <string.h>

enum {
    FEWEST_CHORDS = 48,
    MOST_CHORDS = 2880 /* of a whole turn */,
    MOST_DEGREE = 15
};
enum {
    SPAN_CHORDS = 16 /* of a spline between two knots, at the least */
};

static const double CHORD_TOLERANCE = 0.0002;

void sp_ifc_add_point(GArray *points, sp_vector point)
{
    if (points->len == 0 ||
        sp_vector_length(sp_vector_sub(point, g_array_index(points, sp_vector, points->len - 1))) >
            SP_EPSILON) {
        g_array_append_val(points, point);
    }
}

void sp_ifc_reverse(GArray *points)
{
    for (size_t i = 0; i < points->len / 2; i++) {
        const sp_vector first = g_array_index(points, sp_vector, i);
        g_array_index(points, sp_vector, i) = g_array_index(points, sp_vector, points->len - 1 - i);
        g_array_index(points, sp_vector, points->len - 1 - i) = first;
    }
}

size_t sp_ifc_chords(double radius, double turn)
{
    const double whole = G_PI * sqrt(fabs(radius) / (2 * CHORD_TOLERANCE));
    const double share = fmin(fabs(turn) / (2 * G_PI), 1);
    /* A multiple of four puts corners on a circle's extremes. */
    return (size_t)fmax(1,
                        ceil(share * 4 * ceil(fmin(fmax(whole, FEWEST_CHORDS), MOST_CHORDS) / 4)));
}

void sp_ifc_add_arc(GArray *points, const sp_frame *frame, double rx, double ry, double start,
                    double turn)
{
    const size_t chords = sp_ifc_chords(fmax(rx, ry), turn);
    for (size_t i = 0; i <= chords; i++) {
        const double angle = start + turn * (double)i / (double)chords;
        sp_ifc_add_point(points,
                         sp_frame_point(frame, (sp_vector){rx * cos(angle), ry * sin(angle), 0}));
    }
}

typedef struct conic {
    sp_frame frame;
    double rx, ry;
} conic;

static bool is_conic(const sp_ifc_entity *curve)
{
    return sp_ifc_is(curve, "IFCCIRCLE") || sp_ifc_is(curve, "IFCELLIPSE");
}

static conic conic_of(sp_ifc_reader *reader, sp_ifc_list curve)
{
    const sp_frame plain = sp_frame_scale(1);
    conic shape = {.frame = sp_ifc_axes_at(reader, curve, 0, &plain)};
    shape.rx = sp_ifc_length_at(reader, curve, 1);
    shape.ry = sp_ifc_length_at(reader, curve, sp_ifc_is(curve.owner, "IFCCIRCLE") ? 1 : 2);
    return shape;
}

static double angle_of(const conic *shape, sp_vector point)
{
    const sp_vector out = sp_vector_sub(point, shape->frame.origin);
    return atan2(sp_vector_dot(out, shape->frame.y) * shape->rx,
                 sp_vector_dot(out, shape->frame.x) * shape->ry);
}

/* Equal angles make a whole turn. */
static void add_between(GArray *points, const conic *shape, double from, double to, bool backwards)
{
    double turn = fmod(backwards ? from - to : to - from, 2 * G_PI);
    turn += turn < 1e-9 ? 2 * G_PI : 0;
    sp_ifc_add_arc(points, &shape->frame, shape->rx, shape->ry, from, backwards ? -turn : turn);
}

static void add_arc_through(GArray *points, sp_vector from, sp_vector through, sp_vector to)
{
    const sp_vector a = sp_vector_sub(through, from);
    const sp_vector b = sp_vector_sub(to, from);
    const sp_vector normal = sp_vector_cross(a, b);
    const double size = sp_vector_length(normal);
    if (size <= SP_EPSILON * sp_vector_length(b)) {
        sp_ifc_add_point(points, from);
        sp_ifc_add_point(points, through);
        sp_ifc_add_point(points, to);
        return;
    }
    const sp_vector mixed = sp_vector_sub(sp_vector_scale(b, sp_vector_dot(a, a)),
                                          sp_vector_scale(a, sp_vector_dot(b, b)));
    const sp_vector inwards = sp_vector_scale(sp_vector_cross(mixed, normal), 0.5 / (size * size));
    const sp_vector x = sp_vector_unit(sp_vector_scale(inwards, -1));
    const sp_vector z = sp_vector_unit(normal);
    const double radius = sp_vector_length(inwards);
    const conic circle = {
        {x, sp_vector_cross(z, x), z, sp_vector_add(from, inwards)}, radius, radius};
    add_between(points, &circle, 0, angle_of(&circle, to), false);
}

static void add_indexed(sp_ifc_reader *reader, sp_ifc_list curve, GArray *points)
{
    const sp_ifc_list all = sp_ifc_list_at(reader, sp_ifc_follow(reader, curve, 0), 0);
    const sp_ifc_list segments = sp_ifc_has(curve, 1) ? sp_ifc_list_at(reader, curve, 1)
                                                      : (sp_ifc_list){curve.owner, NULL, 0};
    for (size_t i = 0; segments.count == 0 && i < all.count; i++) {
        sp_ifc_add_point(points, sp_ifc_coordinates_at(reader, all, i));
    }
    for (size_t i = 0; i < segments.count && points->len <= SP_IFC_MOST_POINTS; i++) {
        const sp_ifc_list indices = sp_ifc_list_at(reader, segments, i);
        const bool arc = strcmp(sp_ifc_type_at(segments, i), "IFCARCINDEX") == 0;
        sp_vector three[3];
        for (size_t j = 0; j < (arc ? 3 : indices.count); j++) {
            three[j % 3] =
                sp_ifc_coordinates_at(reader, all, sp_ifc_index_at(reader, indices, j, all.count));
            if (!arc) {
                sp_ifc_add_point(points, three[j % 3]);
            }
        }
        if (arc) {
            add_arc_through(points, three[0], three[1], three[2]);
        }
    }
}

/* An end of a trimmed curve. A point needs no unit of angle, so it is taken where there is one. */
typedef struct trim {
    bool by_point;
    sp_vector point;
    double parameter;
} trim;

static trim trim_at(sp_ifc_reader *reader, sp_ifc_list curve, size_t at)
{
    const sp_ifc_list choices = sp_ifc_list_at(reader, curve, at);
    for (size_t i = 0; i < choices.count; i++) {
        if (sp_ifc_kind_at(choices, i) == SP_STEP_REFERENCE) {
            return (trim){.by_point = true, .point = sp_ifc_point_at(reader, choices, i)};
        }
    }
    return (trim){.parameter = sp_ifc_number_at(reader, choices, 0)};
}

static void add_trimmed(sp_ifc_reader *reader, sp_ifc_list curve, GArray *points)
{
    const sp_ifc_list basis = sp_ifc_follow(reader, curve, 0);
    const trim ends[] = {trim_at(reader, curve, 1), trim_at(reader, curve, 2)};
    if (is_conic(basis.owner)) {
        const conic shape = conic_of(reader, basis);
        double angles[2];
        for (size_t i = 0; i < 2; i++) {
            angles[i] = ends[i].by_point ? angle_of(&shape, ends[i].point)
                                         : ends[i].parameter * reader->radians;
        }
        add_between(points, &shape, angles[0], angles[1], sp_ifc_is_false(curve, 3));
    } else if (sp_ifc_is(basis.owner, "IFCLINE")) {
        const sp_vector start = sp_ifc_point_at(reader, basis, 0);
        const sp_ifc_list vector = sp_ifc_follow(reader, basis, 1);
        const sp_vector along = sp_ifc_direction_or(reader, vector, 0, (sp_vector){1, 0, 0});
        const double pace = sp_ifc_length_at(reader, vector, 1);
        for (size_t i = 0; i < 2; i++) {
            const sp_vector step = sp_vector_scale(along, pace * ends[i].parameter);
            sp_ifc_add_point(points, ends[i].by_point ? ends[i].point : sp_vector_add(start, step));
        }
    } else {
        sp_ifc_unsupported(reader, basis.owner, "a trimmed curve");
    }
}

static void add_all(GArray *points, GArray *more, bool backwards)
{
    if (backwards) {
        sp_ifc_reverse(more);
    }
    for (size_t i = 0; i < more->len; i++) {
        sp_ifc_add_point(points, g_array_index(more, sp_vector, i));
    }
}

static double gap_to(const GArray *points, const GArray *part, size_t at)
{
    return sp_vector_length(sp_vector_sub(g_array_index(points, sp_vector, points->len - 1),
                                          g_array_index(part, sp_vector, at)));
}

static void add_composite(sp_ifc_reader *reader, sp_ifc_list curve, GArray *points)
{
    const sp_ifc_list segments = sp_ifc_list_at(reader, curve, 0);
    for (size_t i = 0; i < segments.count && points->len <= SP_IFC_MOST_POINTS; i++) {
        const sp_ifc_list segment = sp_ifc_follow(reader, segments, i);
        if (!g_str_has_suffix(segment.owner->type, "COMPOSITECURVESEGMENT")) {
            sp_ifc_unsupported(reader, segment.owner, "a curve");
            return;
        }
        g_autoptr(GArray) part = sp_ifc_curve_at(reader, segment, 2);
        bool backwards = sp_ifc_is_false(segment, 1);
        /* Where only one end meets what went before, that outweighs the stated sense. */
        if (points->len > 0 && part->len > 0) {
            const double lead = gap_to(points, part, 0) - gap_to(points, part, part->len - 1);
            backwards = fabs(lead) > CHORD_TOLERANCE ? lead > 0 : backwards;
        }
        add_all(points, part, backwards);
    }
}

typedef struct weighted {
    sp_vector at; /* times the weight */
    double weight;
} weighted;

/* De Boor's algorithm, on the degree + 1 control points of the span from knots[degree]. */
static sp_vector spline_at(const weighted *controls, const double *knots, size_t degree, double t)
{
    weighted d[MOST_DEGREE + 1];
    memcpy(d, controls, (degree + 1) * sizeof *d);
    for (size_t round = 1; round <= degree; round++) {
        for (size_t j = degree; j >= round; j--) {
            const double share = (t - knots[j]) / (knots[j + 1 + degree - round] - knots[j]);
            d[j].at = sp_vector_add(sp_vector_scale(d[j - 1].at, 1 - share),
                                    sp_vector_scale(d[j].at, share));
            d[j].weight = d[j - 1].weight * (1 - share) + d[j].weight * share;
        }
    }
    return sp_vector_scale(d[degree].at, 1 / d[degree].weight);
}

static void add_span(GArray *points, const weighted *controls, const double *knots, size_t degree)
{
    const double from = knots[degree];
    const double width = knots[degree + 1] - from;
    const sp_vector reach = sp_vector_sub(spline_at(controls, knots, degree, from + width),
                                          spline_at(controls, knots, degree, from));
    const size_t chords =
        degree == 1 ? 1 : MAX(SPAN_CHORDS, sp_ifc_chords(sp_vector_length(reach), G_PI_2));
    for (size_t i = 0; i <= chords; i++) {
        const double t = from + width * (double)i / (double)chords;
        sp_ifc_add_point(points, spline_at(controls, knots, degree, t));
    }
}

static void add_spline(sp_ifc_reader *reader, sp_ifc_list curve, GArray *points)
{
    enum {
        DEGREE,
        CONTROLS,
        MULTIPLICITIES = 5,
        KNOTS,
        WEIGHTS = 8
    };
    const size_t degree = sp_ifc_index_at(reader, curve, DEGREE, MOST_DEGREE) + 1;
    const sp_ifc_list given = sp_ifc_list_at(reader, curve, CONTROLS);
    const sp_ifc_list repeats = sp_ifc_list_at(reader, curve, MULTIPLICITIES);
    const sp_ifc_list values = sp_ifc_list_at(reader, curve, KNOTS);
    const sp_ifc_list weights = sp_ifc_has(curve, WEIGHTS) ? sp_ifc_list_at(reader, curve, WEIGHTS)
                                                           : (sp_ifc_list){curve.owner, NULL, 0};
    g_autoptr(GArray) list = SP_ARRAY_OF(double);
    bool sound = true;
    for (size_t i = 0; i < values.count; i++) {
        const double knot = sp_ifc_number_at(reader, values, i);
        sound &= i == 0 || knot >= g_array_index(list, double, list->len - 1);
        for (size_t n = sp_ifc_index_at(reader, repeats, i, degree + 1) + 1; n > 0; n--) {
            g_array_append_val(list, knot);
        }
    }
    g_autoptr(GArray) controls = SP_ARRAY_OF(weighted);
    for (size_t i = 0; i < given.count; i++) {
        const double weight = sp_ifc_number_or(reader, weights, i, 1);
        const weighted control = {sp_vector_scale(sp_ifc_point_at(reader, given, i), weight),
                                  weight};
        sound &= weight > SP_EPSILON;
        g_array_append_val(controls, control);
    }
    if (!sound || list->len != given.count + degree + 1) {
        sp_ifc_damaged(reader, curve.owner, "has knots or weights that do not suit its points");
        return;
    }
    for (size_t i = 0; i + degree < given.count && points->len <= SP_IFC_MOST_POINTS; i++) {
        const double *knots = &g_array_index(list, double, i);
        if (knots[degree] < knots[degree + 1]) {
            add_span(points, &g_array_index(controls, weighted, i), knots, degree);
        }
    }
}

static void add_curve(sp_ifc_reader *reader, sp_ifc_list curve, GArray *points)
{
    if (sp_ifc_is(curve.owner, "IFCPOLYLINE")) {
        const sp_ifc_list corners = sp_ifc_list_at(reader, curve, 0);
        for (size_t i = 0; i < corners.count; i++) {
            sp_ifc_add_point(points, sp_ifc_point_at(reader, corners, i));
        }
    } else if (sp_ifc_is(curve.owner, "IFCINDEXEDPOLYCURVE")) {
        add_indexed(reader, curve, points);
    } else if (sp_ifc_is(curve.owner, "IFCCOMPOSITECURVE") ||
               sp_ifc_is(curve.owner, "IFC2DCOMPOSITECURVE")) {
        add_composite(reader, curve, points);
    } else if (sp_ifc_is(curve.owner, "IFCTRIMMEDCURVE")) {
        add_trimmed(reader, curve, points);
    } else if (is_conic(curve.owner)) {
        const conic shape = conic_of(reader, curve);
        add_between(points, &shape, 0, 0, false);
    } else if (sp_ifc_is(curve.owner, "IFCBSPLINECURVEWITHKNOTS") ||
               sp_ifc_is(curve.owner, "IFCRATIONALBSPLINECURVEWITHKNOTS")) {
        add_spline(reader, curve, points);
    } else {
        sp_ifc_unsupported(reader, curve.owner, "a curve");
    }
}

GArray *sp_ifc_curve_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    GArray *points = SP_ARRAY_OF(sp_vector);
    const sp_ifc_list curve = sp_ifc_follow(reader, list, at);
    if (sp_ifc_enter(reader, curve.owner)) {
        add_curve(reader, curve, points);
        sp_ifc_leave(reader);
    }
    if (!sp_ifc_within(reader, curve.owner, points->len, SP_IFC_MOST_POINTS, "points in a curve") ||
        !sp_ifc_spend(reader, curve.owner, points->len)) {
        g_array_set_size(points, 0);
    }
    return points;
}

/* Puts an edge's own vertices at the ends of its way, so that faces meet exactly. */
static void pin_ends(GArray *way, sp_vector from, sp_vector to)
{
    g_array_set_size(way, MAX(way->len, 2));
    g_array_index(way, sp_vector, 0) = from;
    g_array_index(way, sp_vector, way->len - 1) = to;
}

void sp_ifc_add_edge(sp_ifc_reader *reader, sp_ifc_list oriented, GArray *points)
{
    enum {
        START,
        END,
        GEOMETRY,
        SENSE
    };
    const sp_ifc_list edge = sp_ifc_follow(reader, oriented, GEOMETRY);
    const sp_vector from = sp_ifc_point_at(reader, sp_ifc_follow(reader, edge, START), 0);
    const sp_vector to = sp_ifc_point_at(reader, sp_ifc_follow(reader, edge, END), 0);
    g_autoptr(GArray) way = SP_ARRAY_OF(sp_vector);
    if (sp_ifc_has(edge, GEOMETRY)) {
        sp_ifc_list curve = sp_ifc_follow(reader, edge, GEOMETRY);
        bool backwards = sp_ifc_is_false(edge, SENSE);
        if (sp_ifc_is(curve.owner, "IFCTRIMMEDCURVE")) {
            backwards ^= sp_ifc_is_false(curve, SENSE);
            curve = sp_ifc_follow(reader, curve, 0);
        }
        if (is_conic(curve.owner)) {
            const conic shape = conic_of(reader, curve);
            add_between(way, &shape, angle_of(&shape, from), angle_of(&shape, to), backwards);
        } else if (!sp_ifc_is(curve.owner, "IFCLINE")) {
            add_curve(reader, curve, way);
            if (backwards) {
                sp_ifc_reverse(way);
            }
        }
    }
    pin_ends(way, from, to);
    if (sp_ifc_spend(reader, edge.owner, way->len)) {
        add_all(points, way, sp_ifc_is_false(oriented, SENSE));
    }
}
