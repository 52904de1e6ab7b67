/* A filled triangle in plan, which may be as flat as a line or a point. */
#ifndef SP_GEOMETRY_TRIANGLE_H
#define SP_GEOMETRY_TRIANGLE_H

#include "geometry/segment.h"

typedef struct sp_triangle {
    sp_point corners[3];
} sp_triangle;

sp_box sp_triangle_box(const sp_triangle *triangle);

/* 0 within it. */
double sp_triangle_distance(const sp_triangle *triangle, sp_point point);

/* Whether some point of one lies nearer than `distance` to the other. */
bool sp_triangle_is_near(const sp_triangle *a, const sp_triangle *b, double distance);

#endif
