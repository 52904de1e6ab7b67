/*
 * The wave is measured in `way`: distance along the centre line, leaving out the mitres, in which
 * the wall has no full cross-section. It touches the inside of every corner, and a whole number of
 * half waves fills the run from one corner to the next.
 */
#include "toolpath/pattern/web.h"

#include "geometry/side.h"

/* Pitches where none is given, in thicknesses of the wall. */
static const double TRUSS_PITCH = 2;
static const double FOLDED_PITCH = 4;

/* The share of a folded web's way that runs along a skin. */
static const double FOLDED_FLAT = 0.5;

/* In a bend, an end of the web backs away from the skin in such steps, in bead widths. */
static const double RETREAT = 0.1;
enum {
    RETREATS = 100
};

/* The part of a side between its mitres. */
typedef struct clear_side {
    sp_side side;
    double from, to; /* along the side */
    double way;      /* at `from` */
} clear_side;

typedef struct node {
    double way, offset;
} node;

typedef struct piece {
    sp_segment segment;
    double start, end; /* way; equal for a piece that crosses a mitre */
    const clear_side *on;
} piece;

struct sp_web {
    const clear_side *sides; /* those of a closed line start at a corner, if it has one */
    size_t side_count;
    const piece *pieces;
    size_t piece_count;
    double length, way; /* of the whole line */
    double swing;       /* the greatest offset */
    double bead_width, pitch, flat;
    bool closed;
};

double sp_web_pitch(const sp_centre_line *line)
{
    const double usual = line->pattern == SP_PATTERN_TRUSS ? TRUSS_PITCH : FOLDED_PITCH;
    return line->pitch > 0 ? line->pitch : usual * line->thickness;
}

static size_t first_corner(const sp_side *sides, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (sp_side_is_cornered(&sides[i])) {
            return i;
        }
    }
    return 0;
}

static void measure_sides(sp_web *web, sp_arena *arena, const sp_curve *curve)
{
    const size_t count = curve->count;
    g_autofree sp_side *sides = sp_sides_of(curve);
    clear_side *clear = SP_NEW(arena, clear_side, count);
    const size_t first = curve->closed ? first_corner(sides, count) : 0;
    for (size_t k = 0; k < count; k++) {
        const size_t i = (first + k) % count;
        const double from = sp_side_mitre(sides, count, i, web->swing).after;
        const double back = sp_side_mitre(sides, count, (i + 1) % count, web->swing).before;
        clear[k] = (clear_side){sides[i], from, fmax(from, sides[i].length - back), web->way};
        clear[k].side.station += i < first ? web->length : 0;
        web->way += clear[k].to - from;
    }
    web->sides = clear;
    web->side_count = count;
}

static void add_node(GArray *nodes, double way, double offset)
{
    const node added = {way, offset};
    g_array_append_val(nodes, added);
}

/* The number nearest the pitch that leads to the right skin. An offset of 0 allows either. */
static size_t half_waves(const sp_web *web, node start, node end)
{
    const double ideal = 2 * (end.way - start.way) / web->pitch;
    if (start.offset == 0 || end.offset == 0) {
        return (size_t)fmax(1, round(ideal));
    }
    const double odd = start.offset * end.offset < 0 ? 1 : 0;
    const double least = end.way - start.way >= web->way ? 2 : odd;
    return (size_t)fmax(least, 2 * round((ideal - odd) / 2) + odd);
}

static void add_run(GArray *nodes, const sp_web *web, node start, node end)
{
    const size_t count = half_waves(web, start, end);
    double offset = start.offset;
    if (offset == 0) {
        offset = (end.offset == 0 ? web->swing : end.offset) * (count % 2 == 0 ? 1 : -1);
    }
    if (nodes->len == 0) {
        add_node(nodes, start.way, offset);
    }
    const double step = (end.way - start.way) / (double)MAX(count, 1);
    for (size_t i = 0; i < count; i++) {
        if (web->flat > 0) {
            add_node(nodes, start.way + step * ((double)i + web->flat / 2), offset);
        }
        offset = -offset;
        add_node(nodes, start.way + step * ((double)i + 1 - web->flat / 2), offset);
    }
    add_node(nodes, end.way, offset);
}

static GArray *wave_nodes(const sp_web *web)
{
    GArray *nodes = SP_ARRAY_OF(node);
    const double seam = web->closed ? copysign(web->swing, web->sides[0].side.corner) : 0;
    node start = {0, seam};
    for (size_t i = 1; i < web->side_count; i++) {
        const clear_side *clear = &web->sides[i];
        if (sp_side_is_cornered(&clear->side)) {
            const node corner = {clear->way, copysign(web->swing, clear->side.corner)};
            add_run(nodes, web, start, corner);
            start = corner;
        }
    }
    add_run(nodes, web, start, (node){web->way, seam});
    return nodes;
}

static double along_of(const clear_side *clear, double way)
{
    return clear->from + way - clear->way;
}

static sp_point point_of(const clear_side *clear, node at)
{
    return sp_side_at(&clear->side, along_of(clear, at.way), at.offset);
}

static void add_piece(GArray *pieces, const clear_side *on, node from, node to, double curvature)
{
    const sp_segment segment = {point_of(on, from), point_of(on, to),
                                curvature * (to.way - from.way)};
    const piece added = {segment, from.way, to.way, on};
    g_array_append_val(pieces, added);
}

/* The way along an arc from a node to where its tangent touches the offset `inside`. */
static double tangent_way(double curvature, node from, double inside)
{
    const double cosine = (1 - curvature * inside) / (1 - curvature * from.offset);
    return acos(fmin(1, cosine)) / fabs(curvature);
}

/* Like a taut string: straight, but wrapped round an arc's inner skin where that is in the way. */
static void add_link(GArray *pieces, const sp_web *web, const clear_side *on, node from, node to)
{
    const double curvature = on->side.curvature;
    if (curvature == 0 || from.offset == to.offset) {
        add_piece(pieces, on, from, to, curvature);
        return;
    }
    const double inside = copysign(web->swing, curvature);
    const node lands = {from.way + tangent_way(curvature, from, inside), inside};
    const node leaves = {to.way - tangent_way(curvature, to, inside), inside};
    if (lands.way >= leaves.way) {
        add_piece(pieces, on, from, to, 0);
        return;
    }
    add_piece(pieces, on, from, lands, 0);
    add_piece(pieces, on, lands, leaves, curvature);
    add_piece(pieces, on, leaves, to, 0);
}

static GArray *wave_pieces(const sp_web *web, const GArray *nodes)
{
    GArray *pieces = SP_ARRAY_OF(piece);
    node pen = g_array_index(nodes, node, 0);
    size_t next = 1;
    for (size_t i = 0; i < web->side_count; i++) {
        const clear_side *clear = &web->sides[i];
        const double end = clear->way + clear->to - clear->from;
        while (next < nodes->len && g_array_index(nodes, node, next).way <= end + SP_EPSILON) {
            const node to = g_array_index(nodes, node, next++);
            add_link(pieces, web, clear, pen, to);
            pen = to;
        }
        if (next < nodes->len && pen.way < end) {
            const node to = g_array_index(nodes, node, next);
            const double share = (end - pen.way) / (to.way - pen.way);
            const node edge = {end, pen.offset + share * (to.offset - pen.offset)};
            add_link(pieces, web, clear, pen, edge);
            pen = edge;
        }
        if (web->closed || i + 1 < web->side_count) {
            const clear_side *after = &web->sides[(i + 1) % web->side_count];
            const sp_point lands = point_of(after, (node){after->way, pen.offset});
            const piece across = {sp_segment_line(point_of(clear, pen), lands), end, end, clear};
            g_array_append_val(pieces, across);
        }
    }
    return pieces;
}

const sp_web *sp_web_lay(sp_arena *arena, const sp_centre_line *line, double bead_width)
{
    sp_web *web = SP_NEW(arena, sp_web, 1);
    *web = (sp_web){
        .length = sp_curve_length(&line->curve),
        .swing = (line->thickness - 3 * bead_width) / 2,
        .bead_width = bead_width,
        .pitch = sp_web_pitch(line),
        .flat = line->pattern == SP_PATTERN_FOLDED ? FOLDED_FLAT : 0,
        .closed = line->curve.closed,
    };
    measure_sides(web, arena, &line->curve);
    g_autoptr(GArray) nodes = wave_nodes(web);
    g_autoptr(GArray) pieces = wave_pieces(web, nodes);
    web->pieces = sp_arena_copy_array(arena, pieces, &web->piece_count);
    return web;
}

/* On a closed line, it may lie in the lap before or after. */
static double way_at(const sp_web *web, double station)
{
    const double laps =
        web->closed ? floor((station - web->sides[0].side.station) / web->length) : 0;
    station -= laps * web->length;
    const clear_side *clear = web->sides;
    while (clear + 1 < web->sides + web->side_count && clear[1].side.station <= station) {
        clear++;
    }
    const double along = CLAMP(station - clear->side.station, clear->from, clear->to);
    return laps * web->way + clear->way + along - clear->from;
}

static double share_at(const piece *of, double way)
{
    if (way <= of->start || way >= of->end) {
        return way <= of->start ? 0 : 1;
    }
    const sp_side *side = &of->on->side;
    if (side->curvature == 0 || of->segment.turn != 0) {
        return (way - of->start) / (of->end - of->start);
    }
    /* A straight piece on an arc is cut where it crosses the radius. */
    const double along = along_of(of->on, way);
    const sp_point ahead = sp_side_direction(side, along);
    const sp_point from = of->segment.from;
    return sp_point_dot(sp_point_sub(sp_side_at(side, along, 0), from), ahead) /
           sp_point_dot(sp_point_sub(of->segment.to, from), ahead);
}

static GArray *segments_between(const sp_web *web, double start, double end)
{
    GArray *segments = SP_ARRAY_OF(sp_segment);
    const int laps = web->closed && isfinite(start) ? 1 : 0;
    for (int lap = -laps; lap <= laps; lap++) {
        const double from = start - lap * web->way;
        const double to = end - lap * web->way;
        for (size_t i = 0; i < web->piece_count && web->pieces[i].start < to; i++) {
            const piece *next = &web->pieces[i];
            if (next->end > from) {
                const sp_segment part =
                    sp_segment_part(next->segment, share_at(next, from), share_at(next, to));
                g_array_append_val(segments, part);
            }
        }
    }
    return segments;
}

/* Whether the web overlaps the skin within a bead's width on from `way`. */
static bool overlaps(const sp_web *web, const sp_curve *skin, double way)
{
    const double least = web->bead_width - SP_EPSILON;
    g_autoptr(GArray) near = segments_between(web, way, way + web->bead_width);
    for (size_t i = 0; i < near->len; i++) {
        const sp_segment segment = g_array_index(near, sp_segment, i);
        if (sp_curve_distance(skin, segment.from) < least ||
            sp_curve_distance(skin, segment.to) < least) {
            return true;
        }
    }
    return false;
}

sp_curve sp_web_cut(sp_arena *arena, const sp_web *web, const sp_stretch *stretch,
                    const sp_curve *skin)
{
    if (stretch->ring) {
        g_autoptr(GArray) all = segments_between(web, -INFINITY, INFINITY);
        return sp_curve_from_segments(arena, all, true);
    }
    /* Where the wall is straight, the web now touches the beads that close its ends. */
    const double width = web->bead_width;
    double start = way_at(web, stretch->start + width / 2) + width;
    double end = way_at(web, stretch->end - width / 2) - width;
    for (int i = 0; i < RETREATS && overlaps(web, skin, start); i++) {
        start += RETREAT * width;
    }
    for (int i = 0; i < RETREATS && overlaps(web, skin, end - width); i++) {
        end -= RETREAT * width;
    }
    if (end - start < width - SP_EPSILON) {
        return (sp_curve){0};
    }
    g_autoptr(GArray) segments = segments_between(web, start, end);
    return sp_curve_from_segments(arena, segments, false);
}
