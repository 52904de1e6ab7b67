/* Points and boxes in plan, in metres. */
#ifndef SP_GEOMETRY_POINT_H
#define SP_GEOMETRY_POINT_H

#include <math.h>
#include <stdbool.h>

/* Lengths that differ by less are equal. */
#define SP_EPSILON 1e-6

typedef struct sp_point {
    double x, y;
} sp_point;

typedef struct sp_box {
    sp_point min, max;
} sp_box;

static inline sp_point sp_point_add(sp_point a, sp_point b)
{
    return (sp_point){a.x + b.x, a.y + b.y};
}

static inline sp_point sp_point_sub(sp_point a, sp_point b)
{
    return (sp_point){a.x - b.x, a.y - b.y};
}

static inline sp_point sp_point_scale(sp_point a, double factor)
{
    return (sp_point){a.x * factor, a.y * factor};
}

static inline double sp_point_dot(sp_point a, sp_point b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double sp_point_cross(sp_point a, sp_point b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double sp_point_distance(sp_point a, sp_point b)
{
    const sp_point d = sp_point_sub(a, b);
    return sqrt(sp_point_dot(d, d));
}

static inline sp_point sp_point_between(sp_point a, sp_point b, double share)
{
    return (sp_point){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

static inline sp_point sp_point_rotated(sp_point vector, double angle)
{
    const double c = cos(angle);
    const double s = sin(angle);
    return (sp_point){c * vector.x - s * vector.y, s * vector.x + c * vector.y};
}

static inline sp_point sp_point_polar(sp_point centre, double radius, double angle)
{
    return (sp_point){centre.x + radius * cos(angle), centre.y + radius * sin(angle)};
}

/* The direction from `a` to `b`, anticlockwise from the x axis. */
static inline double sp_point_bearing(sp_point a, sp_point b)
{
    return atan2(b.y - a.y, b.x - a.x);
}

/* The turn from one direction to another, positive to the left, within half a turn. */
static inline double sp_point_turn(sp_point from, sp_point to)
{
    return atan2(sp_point_cross(from, to), sp_point_dot(from, to));
}

static inline sp_box sp_box_empty(void)
{
    return (sp_box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}

static inline bool sp_box_is_empty(sp_box box)
{
    return box.min.x > box.max.x;
}

static inline sp_box sp_box_union(sp_box a, sp_box b)
{
    return (sp_box){
        {a.min.x < b.min.x ? a.min.x : b.min.x, a.min.y < b.min.y ? a.min.y : b.min.y},
        {a.max.x > b.max.x ? a.max.x : b.max.x, a.max.y > b.max.y ? a.max.y : b.max.y},
    };
}

static inline sp_box sp_box_with(sp_box box, sp_point point)
{
    return sp_box_union(box, (sp_box){point, point});
}

static inline sp_box sp_box_grown(sp_box box, double margin)
{
    return (sp_box){{box.min.x - margin, box.min.y - margin},
                    {box.max.x + margin, box.max.y + margin}};
}

static inline sp_box sp_box_around(sp_point centre, double radius)
{
    return sp_box_grown((sp_box){centre, centre}, radius);
}

static inline bool sp_box_overlaps(sp_box a, sp_box b)
{
    return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static inline sp_point sp_box_centre(sp_box box)
{
    return sp_point_between(box.min, box.max, 0.5);
}

#endif
