/* Areas in plan. This folder is the only one that sees GEOS. */
#ifndef SP_GEOMETRY_REGION_REGION_H
#define SP_GEOMETRY_REGION_REGION_H

#include "geometry/curve.h"

/* It may be empty, and may have several outlines and holes. For one thread at a time. */
typedef struct sp_region sp_region;

/* All that closed curves enclose, with arcs as chords. A curve may cross itself. */
sp_region *sp_region_union(const sp_curve *outlines, size_t count);

/* The convex hull. Empty if the points lie on one line. */
sp_region *sp_region_hull(const sp_point *points, size_t count);

/* What is left of one region outside another. */
sp_region *sp_region_without(const sp_region *region, const sp_region *hole);

void sp_region_free(sp_region *region);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_region, sp_region_free)

bool sp_region_is_empty(const sp_region *region);

/* The closed outlines and holes, which the arena owns. */
const sp_curve *sp_region_edges(const sp_region *region, sp_arena *arena, size_t *count);

/* The distance from a point to the edge: positive inside, negative outside. */
double sp_region_depth(const sp_region *region, sp_point point);

/* Leaves in an array of sp_point only the corners of its convex hull. */
void sp_points_keep_hull(GArray *points);

/* The radius of the least circle that holds all the points. */
double sp_points_enclosing_radius(const sp_point *points, size_t count);

#endif
