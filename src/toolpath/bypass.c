#include "toolpath/bypass.h"

#include "base/arena.h"

typedef struct circle {
    sp_point centre;
    double radius;
} circle;

static sp_point pushed_out(circle hole, sp_point point)
{
    return sp_point_distance(hole.centre, point) < hole.radius
               ? sp_point_polar(hole.centre, hole.radius, sp_point_bearing(hole.centre, point))
               : point;
}

/* The angle at the centre from a point to where a line from it, `miss` off the centre, comes in. */
static double angle_to_rim(circle hole, sp_point point, double miss)
{
    return acos(fmin(1, miss / sp_point_distance(hole.centre, point))) -
           acos(fmin(1, miss / hole.radius));
}

static sp_segment arc_for(circle hole, sp_segment line, double miss)
{
    const double turn =
        sp_point_turn(sp_point_sub(line.from, hole.centre), sp_point_sub(line.to, hole.centre));
    const double in = copysign(angle_to_rim(hole, line.from, miss), turn);
    const double out = copysign(angle_to_rim(hole, line.to, miss), turn);
    const double bearing = sp_point_bearing(hole.centre, line.from);
    return (sp_segment){sp_point_polar(hole.centre, hole.radius, bearing + in),
                        sp_point_polar(hole.centre, hole.radius, bearing + turn - out),
                        turn - in - out};
}

static void add(GArray *way, sp_segment segment)
{
    if (sp_point_distance(segment.from, segment.to) > SP_EPSILON) {
        g_array_append_val(way, segment);
    }
}

static void go_round(circle hole, sp_segment line, const sp_router *walls, GArray *way)
{
    const double miss = sp_segment_distance(line, hole.centre);
    if (miss > hole.radius - SP_EPSILON) {
        add(way, line);
        return;
    }
    sp_segment arc = arc_for(hole, line, hole.radius);
    if (!sp_router_is_clear(walls, line.from, arc.from) ||
        !sp_router_is_clear(walls, arc.to, line.to)) {
        arc = arc_for(hole, line, miss);
    }
    add(way, sp_segment_line(line.from, arc.from));
    add(way, arc);
    add(way, sp_segment_line(arc.to, line.to));
}

void sp_bypass(GArray *way, size_t first, sp_point base, double radius, const sp_router *walls)
{
    const circle hole = {base, radius};
    g_autoptr(GArray) straight = g_array_copy(way);
    g_array_set_size(way, (guint)first);
    for (size_t i = first; i < straight->len; i++) {
        const sp_segment line = g_array_index(straight, sp_segment, i);
        go_round(hole, sp_segment_line(pushed_out(hole, line.from), pushed_out(hole, line.to)),
                 walls, way);
    }
}
