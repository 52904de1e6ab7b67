/* Areas in plan. This folder is the only one that sees GEOS. */
#ifndef SP_GEOMETRY_REGION_REGION_H
#define SP_GEOMETRY_REGION_REGION_H

#include "geometry/curve.h"

/* It may be empty, and may have several outlines and holes. For one thread at a time. */
typedef struct sp_region sp_region;

/* All that closed curves enclose, with arcs as chords. A curve may cross itself. */
sp_region *sp_region_union(const sp_curve *outlines, size_t count);

/* What an odd number of the closed curves enclose, so that a loop within a loop is a hole. */
sp_region *sp_region_even_odd(const sp_curve *loops, size_t count);

/*
 * What loose straight sides wind round, or with `odd` what lies within an odd number of them.
 * They may touch and cross, and must meet exactly at their ends.
 */
sp_region *sp_region_bounded(const sp_segment *sides, size_t count, bool odd);

/* The cells into which straight sides divide the plane, in an array that owns them. */
GPtrArray *sp_region_cells(const sp_segment *sides, size_t count);

/* All that lies in any of an array of regions. */
sp_region *sp_region_merged(const GPtrArray *regions);

/* Bands of a width along curves, with square ends and sharp corners. */
sp_region *sp_region_along(const sp_curve *curves, size_t count, double width);

/* The convex hull. Empty if the points lie on one line. */
sp_region *sp_region_hull(const sp_point *points, size_t count);

/* What is left of one region outside another. */
sp_region *sp_region_without(const sp_region *region, const sp_region *hole);

/* What lies in either, and what lies in both. */
sp_region *sp_region_with(const sp_region *region, const sp_region *other);
sp_region *sp_region_within(const sp_region *region, const sp_region *other);

/* Grown by a distance, or shrunk if that is negative. Corners stay sharp. */
sp_region *sp_region_offset(const sp_region *region, double distance);

/* Without the corners that lie within a distance of the edge that is left. */
sp_region *sp_region_simplified(const sp_region *region, double distance);

/* Its connected parts, in an array that owns them. */
GPtrArray *sp_region_parts(const sp_region *region);

void sp_region_free(sp_region *region);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_region, sp_region_free)

bool sp_region_is_empty(const sp_region *region);
double sp_region_area(const sp_region *region);

/* The closed outlines and holes, which the arena owns. The region lies to their right. */
const sp_curve *sp_region_edges(const sp_region *region, sp_arena *arena, size_t *count);

/* The distance from a point to the edge: positive inside, negative outside. */
double sp_region_depth(const sp_region *region, sp_point point);

/* Leaves in an array of sp_point only the corners of its convex hull. */
void sp_points_keep_hull(GArray *points);

/* The radius of the least circle that holds all the points. */
double sp_points_enclosing_radius(const sp_point *points, size_t count);

#endif
