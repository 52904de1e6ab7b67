#include "geometry/space.h"

#include <math.h>

sp_vector sp_vector_add(sp_vector a, sp_vector b)
{
    return (sp_vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

sp_vector sp_vector_sub(sp_vector a, sp_vector b)
{
    return (sp_vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

sp_vector sp_vector_scale(sp_vector a, double factor)
{
    return (sp_vector){a.x * factor, a.y * factor, a.z * factor};
}

sp_vector sp_vector_cross(sp_vector a, sp_vector b)
{
    return (sp_vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

double sp_vector_dot(sp_vector a, sp_vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

double sp_vector_length(sp_vector a)
{
    return hypot(hypot(a.x, a.y), a.z);
}

sp_vector sp_vector_unit(sp_vector a)
{
    const double length = sp_vector_length(a);
    return length > 0 ? (sp_vector){a.x / length, a.y / length, a.z / length} : a;
}

sp_frame sp_frame_scale(double factor)
{
    return (sp_frame){{factor, 0, 0}, {0, factor, 0}, {0, 0, factor}, {0, 0, 0}};
}

sp_vector sp_frame_vector(const sp_frame *frame, sp_vector vector)
{
    return sp_vector_add(
        sp_vector_add(sp_vector_scale(frame->x, vector.x), sp_vector_scale(frame->y, vector.y)),
        sp_vector_scale(frame->z, vector.z));
}

sp_vector sp_frame_point(const sp_frame *frame, sp_vector point)
{
    return sp_vector_add(frame->origin, sp_frame_vector(frame, point));
}

sp_frame sp_frame_then(const sp_frame *first, const sp_frame *second)
{
    return (sp_frame){sp_frame_vector(second, first->x), sp_frame_vector(second, first->y),
                      sp_frame_vector(second, first->z), sp_frame_point(second, first->origin)};
}
