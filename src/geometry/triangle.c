#include "geometry/triangle.h"

static sp_segment side_of(const sp_triangle *triangle, size_t side)
{
    return sp_segment_line(triangle->corners[side], triangle->corners[(side + 1) % 3]);
}

static bool encloses(const sp_triangle *triangle, sp_point point)
{
    size_t left = 0;
    size_t right = 0;
    for (size_t i = 0; i < 3; i++) {
        const sp_segment side = side_of(triangle, i);
        const double cross =
            sp_point_cross(sp_point_sub(side.to, side.from), sp_point_sub(point, side.from));
        left += cross > 0;
        right += cross < 0;
    }
    return left == 3 || right == 3;
}

sp_box sp_triangle_box(const sp_triangle *triangle)
{
    const sp_point *corners = triangle->corners;
    return sp_box_with(sp_box_with(sp_box_around(corners[0], 0), corners[1]), corners[2]);
}

double sp_triangle_distance(const sp_triangle *triangle, sp_point point)
{
    double distance = encloses(triangle, point) ? 0 : INFINITY;
    for (size_t i = 0; i < 3; i++) {
        distance = fmin(distance, sp_segment_distance(side_of(triangle, i), point));
    }
    return distance;
}

bool sp_triangle_is_near(const sp_triangle *a, const sp_triangle *b, double distance)
{
    if (!sp_box_overlaps(sp_box_grown(sp_triangle_box(a), distance), sp_triangle_box(b))) {
        return false;
    }
    for (size_t i = 0; i < 9; i++) {
        if (sp_segment_gap(side_of(a, i / 3), side_of(b, i % 3)) < distance) {
            return true;
        }
    }
    return distance > 0 && (encloses(a, b->corners[0]) || encloses(b, a->corners[0]));
}
