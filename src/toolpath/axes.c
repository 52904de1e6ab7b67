#include "toolpath/axes.h"

/* The greatest |cos| over the angles from one to another. */
static double most_cosine(double from, double to)
{
    const double low = fmin(from, to);
    const double high = fmax(from, to);
    return ceil(low / G_PI) * G_PI <= high ? 1 : fmax(fabs(cos(low)), fabs(cos(high)));
}

/* The limit along a way of which the axes do these shares. */
static double along(const double *limits, sp_point shares)
{
    return fmin(shares.x > SP_EPSILON ? limits[SP_AXIS_X] / shares.x : INFINITY,
                shares.y > SP_EPSILON ? limits[SP_AXIS_Y] / shares.y : INFINITY);
}

static double weaker(const sp_gantry *gantry)
{
    return fmin(gantry->acceleration[SP_AXIS_X], gantry->acceleration[SP_AXIS_Y]);
}

sp_limits sp_axes_along(const sp_gantry *gantry, sp_segment segment)
{
    const sp_point heading = sp_gantry_into(gantry, sp_segment_direction(segment, 0));
    const double from = atan2(heading.y, heading.x);
    const double to = from + segment.turn;
    const sp_point shares = {most_cosine(from, to), most_cosine(from - G_PI_2, to - G_PI_2)};
    return (sp_limits){.speed = along(gantry->speed, shares),
                       .acceleration = sp_segment_is_line(segment)
                                           ? along(gantry->acceleration, shares)
                                           : weaker(gantry)};
}

double sp_axes_turning(const sp_robot *robot)
{
    return robot && robot->gantry ? weaker(robot->gantry) : INFINITY;
}

double sp_axes_rise_seconds(const sp_robot *robot, double height)
{
    if (!robot || !robot->gantry || height <= 0) {
        return 0;
    }
    const double rate = robot->gantry->acceleration[SP_AXIS_Z];
    const double top = fmin(robot->gantry->speed[SP_AXIS_Z], sqrt(rate * height));
    return isfinite(top) ? height / top + top / rate : 0;
}

bool sp_axes_hold(const sp_robot *robot, sp_point base, const GArray *points)
{
    if (!robot || !robot->gantry) {
        return true;
    }
    sp_box box = sp_box_empty();
    for (size_t i = 0; i < points->len; i++) {
        box = sp_box_with(box, sp_gantry_into(robot->gantry, g_array_index(points, sp_point, i)));
    }
    return sp_gantry_holds(sp_gantry_workspace(robot->gantry, base), box);
}
