#include "import/drawing/dxf/flatten.h"

#include "geometry/transform.h"

enum {
    /* At most 2048 chords for a Bézier curve: within tolerance for a radius of kilometres. */
    MOST_HALVINGS = 11
};

/* Metres. Far beyond any site, and far below where squares overflow. */
static const double FARTHEST = 1e50;

/* A chord may stray by this share of its length, so that it turns by under 10 degrees. */
static const double MOST_SAG = 0.025;

/* Two scales that differ by less than this share keep a circle round. */
static const double SAME_SCALE = 1e-6;

typedef struct bezier {
    sp_point points[SP_DXF_MOST_DEGREE + 1];
    double weights[SP_DXF_MOST_DEGREE + 1];
    size_t degree;
} bezier;

static bool is_computable(sp_point point)
{
    return fabs(point.x) < FARTHEST && fabs(point.y) < FARTHEST;
}

static void add(sp_dxf_outline *outline, sp_segment segment)
{
    if (!is_computable(segment.from) || !is_computable(segment.to) || !isfinite(segment.turn)) {
        outline->overflowed = true;
    } else if (outline->room > 0) {
        outline->room--;
        if (sp_point_distance(segment.from, segment.to) > 0) {
            g_array_append_val(outline->segments, segment);
        }
    }
}

static bool is_stopped(const sp_dxf_outline *outline)
{
    return outline->room == 0 || outline->overflowed;
}

/* The curve lies within the hull of its control points, so this bounds how far it strays. */
static bool is_flat(const bezier *curve, sp_segment chord)
{
    const double sag = MOST_SAG * sp_segment_length(chord);
    const double tolerance = CLAMP(sag, SP_EPSILON, SP_CHORD_TOLERANCE);
    for (size_t i = 1; i < curve->degree; i++) {
        if (sp_segment_distance(chord, curve->points[i]) > tolerance) {
            return false;
        }
    }
    return true;
}

/* De Casteljau's construction. `curve` becomes the second half. */
static void halve(bezier *curve, bezier *first)
{
    first->degree = curve->degree;
    for (size_t round = 0; round <= curve->degree; round++) {
        first->points[round] = curve->points[0];
        first->weights[round] = curve->weights[0];
        for (size_t i = 0; i + round < curve->degree; i++) {
            const double sum = curve->weights[i] + curve->weights[i + 1];
            curve->points[i] = sp_point_between(curve->points[i], curve->points[i + 1],
                                                curve->weights[i + 1] / sum);
            curve->weights[i] = sum / 2;
        }
    }
}

static void add_bezier(sp_dxf_outline *outline, bezier *curve, int halvings)
{
    const sp_segment chord = sp_segment_line(curve->points[0], curve->points[curve->degree]);
    if (halvings == MOST_HALVINGS || is_stopped(outline) || is_flat(curve, chord)) {
        add(outline, chord);
        return;
    }
    bezier first;
    halve(curve, &first);
    add_bezier(outline, &first, halvings + 1);
    add_bezier(outline, curve, halvings + 1);
}

/* An arc of up to a quarter turn is a rational parabola, and stays one when it is stretched. */
static void add_stretched(sp_dxf_outline *outline, sp_segment arc, sp_transform transform)
{
    const sp_point chord = sp_point_sub(arc.to, arc.from);
    const sp_point corner =
        sp_point_add(sp_point_between(arc.from, arc.to, 0.5),
                     sp_point_scale((sp_point){chord.y, -chord.x}, tan(arc.turn / 2) / 2));
    bezier curve = {
        .points = {sp_transform_point(transform, arc.from), sp_transform_point(transform, corner),
                   sp_transform_point(transform, arc.to)},
        .weights = {1, cos(arc.turn / 2), 1},
        .degree = 2,
    };
    add_bezier(outline, &curve, 0);
}

static bool keeps_circles(sp_transform transform)
{
    const double x = sp_point_dot(transform.x_axis, transform.x_axis);
    const double y = sp_point_dot(transform.y_axis, transform.y_axis);
    const double skew = sp_point_dot(transform.x_axis, transform.y_axis);
    return fabs(x - y) <= SAME_SCALE * x && fabs(skew) <= SAME_SCALE * x;
}

static void add_arc(sp_dxf_outline *outline, sp_segment arc, sp_transform transform)
{
    const bool round = keeps_circles(transform);
    const double widest = (round ? G_PI : G_PI / 2) + SP_EPSILON;
    const double parts = ceil(fabs(arc.turn) / widest);
    for (int i = 0; i < parts; i++) {
        const sp_segment part = sp_segment_part(arc, i / parts, (i + 1) / parts);
        if (round) {
            add(outline, sp_transform_segment(transform, part));
        } else {
            add_stretched(outline, part, transform);
        }
    }
}

static sp_point in_plan(sp_vector vector)
{
    return (sp_point){vector.x, vector.y};
}

static void add_step(sp_dxf_outline *outline, const sp_dxf_vertex *from, const sp_frame *frame)
{
    const sp_dxf_vertex *to = from + 1;
    const sp_segment step = {in_plan(from->at), in_plan(to->at), from->turn};
    if (sp_segment_is_line(step)) {
        add(outline, sp_segment_line(in_plan(sp_frame_point(frame, from->at)),
                                     in_plan(sp_frame_point(frame, to->at))));
    } else if (isfinite(step.turn)) {
        const sp_vector origin = sp_frame_point(frame, (sp_vector){0, 0, from->at.z});
        add_arc(outline, step,
                (sp_transform){in_plan(frame->x), in_plan(frame->y), in_plan(origin)});
    } else {
        outline->overflowed = true;
    }
}

static void add_span(sp_dxf_outline *outline, const sp_dxf_vertex *vertices, size_t degree,
                     const sp_frame *frame)
{
    bezier curve = {.degree = degree};
    for (size_t i = 0; i <= degree; i++) {
        curve.points[i] = in_plan(sp_frame_point(frame, vertices[i].at));
        curve.weights[i] = vertices[i].weight;
    }
    add_bezier(outline, &curve, 0);
}

void sp_dxf_flatten(const sp_dxf *dxf, const sp_dxf_entity *entity, const sp_frame *frame,
                    sp_dxf_outline *outline)
{
    const sp_frame whole = entity->frame ? sp_frame_then(entity->frame, frame) : *frame;
    for (size_t i = 0; i < entity->count && !is_stopped(outline); i++) {
        const sp_dxf_vertex *vertex =
            &g_array_index(dxf->vertices, sp_dxf_vertex, entity->first + i);
        const sp_vector at = sp_frame_point(&whole, vertex->at);
        outline->overflowed = !is_computable(in_plan(at)) || !(fabs(at.z) < FARTHEST);
        outline->lowest = MIN(outline->lowest, at.z);
        outline->highest = MAX(outline->highest, at.z);
        if (entity->kind == SP_DXF_BEZIERS && i % (entity->degree + 1) == 0) {
            add_span(outline, vertex, entity->degree, &whole);
        } else if (entity->kind == SP_DXF_PATH && i + 1 < entity->count) {
            add_step(outline, vertex, &whole);
        }
    }
}
