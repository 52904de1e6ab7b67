/* Moving, turning, scaling and mirroring in plan. */
#ifndef SP_GEOMETRY_TRANSFORM_H
#define SP_GEOMETRY_TRANSFORM_H

#include "geometry/curve.h"

/* The images of the two unit vectors and of the origin. */
typedef struct sp_transform {
    sp_point x_axis, y_axis, origin;
} sp_transform;

sp_transform sp_transform_identity(void);
sp_transform sp_transform_shift(sp_point by);
sp_transform sp_transform_turn(sp_point about, double angle);

/* A factor of -1 mirrors. */
sp_transform sp_transform_scale(sp_point about, double x_factor, double y_factor);

/* The transform that does `first`, then `second`. */
sp_transform sp_transform_then(sp_transform first, sp_transform second);

bool sp_transform_mirrors(sp_transform transform);
sp_point sp_transform_point(sp_transform transform, sp_point point);

/* Arcs stay arcs, so these two need a transform that scales alike in all directions. */
sp_segment sp_transform_segment(sp_transform transform, sp_segment segment);
sp_curve sp_transform_curve(sp_arena *arena, sp_transform transform, const sp_curve *curve);

#endif
