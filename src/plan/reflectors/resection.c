#include "plan/reflectors/resection.h"

#include "geometry/segment.h"

static const double REFLECTOR_RADIUS = 0.05; /* m */

sp_fix sp_resection_with(sp_point station, const GArray *marks, sp_fix fix, sp_point mark)
{
    const sp_point way = sp_point_sub(mark, station);
    for (size_t i = 0; i < fix.count; i++) {
        const sp_point other = sp_point_sub(g_array_index(marks, sp_point, i), station);
        fix.spread = fmax(fix.spread,
                          atan2(fabs(sp_point_cross(way, other)), fabs(sp_point_dot(way, other))));
    }
    fix.count++;
    return fix;
}

sp_fix sp_resection_fix(sp_point station, const GArray *marks)
{
    sp_fix fix = {0, 0};
    for (size_t i = 0; i < marks->len; i++) {
        fix = sp_resection_with(station, marks, fix, g_array_index(marks, sp_point, i));
    }
    return fix;
}

bool sp_resection_hides(sp_point station, sp_point front, sp_point back)
{
    return sp_point_distance(station, front) <= sp_point_distance(station, back) &&
           sp_segment_distance(sp_segment_line(station, back), front) < REFLECTOR_RADIUS;
}
