#include "geometry/transform.h"

static sp_point vector(sp_transform transform, sp_point v)
{
    return sp_point_add(sp_point_scale(transform.x_axis, v.x),
                        sp_point_scale(transform.y_axis, v.y));
}

static sp_transform fixing(sp_point about, sp_point x_axis, sp_point y_axis)
{
    sp_transform transform = {x_axis, y_axis, {0, 0}};
    transform.origin = sp_point_sub(about, vector(transform, about));
    return transform;
}

sp_transform sp_transform_identity(void)
{
    return sp_transform_shift((sp_point){0, 0});
}

sp_transform sp_transform_shift(sp_point by)
{
    return (sp_transform){{1, 0}, {0, 1}, by};
}

sp_transform sp_transform_turn(sp_point about, double angle)
{
    return fixing(about, (sp_point){cos(angle), sin(angle)}, (sp_point){-sin(angle), cos(angle)});
}

sp_transform sp_transform_scale(sp_point about, double x_factor, double y_factor)
{
    return fixing(about, (sp_point){x_factor, 0}, (sp_point){0, y_factor});
}

sp_transform sp_transform_then(sp_transform first, sp_transform second)
{
    return (sp_transform){vector(second, first.x_axis), vector(second, first.y_axis),
                          sp_transform_point(second, first.origin)};
}

bool sp_transform_mirrors(sp_transform transform)
{
    return sp_point_cross(transform.x_axis, transform.y_axis) < 0;
}

sp_point sp_transform_point(sp_transform transform, sp_point point)
{
    return sp_point_add(transform.origin, vector(transform, point));
}

sp_segment sp_transform_segment(sp_transform transform, sp_segment segment)
{
    return (sp_segment){sp_transform_point(transform, segment.from),
                        sp_transform_point(transform, segment.to),
                        sp_transform_mirrors(transform) ? -segment.turn : segment.turn};
}

sp_curve sp_transform_curve(sp_arena *arena, sp_transform transform, const sp_curve *curve)
{
    sp_segment *segments = SP_NEW(arena, sp_segment, curve->count);
    for (size_t i = 0; i < curve->count; i++) {
        segments[i] = sp_transform_segment(transform, curve->segments[i]);
    }
    return (sp_curve){segments, curve->count, curve->closed};
}
