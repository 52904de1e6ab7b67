/* The shortest way for a disc between walls. */
#ifndef SP_GEOMETRY_ROUTER_H
#define SP_GEOMETRY_ROUTER_H

#include "geometry/curve.h"

typedef struct sp_router sp_router;

/* Ways keep `clearance` from the walls, and within `range` of `centre`, which may be INFINITY. */
sp_router *sp_router_new(const sp_curve *walls, size_t count, double clearance, sp_point centre,
                         double range);
void sp_router_free(sp_router *router);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_router, sp_router_free)

bool sp_router_is_clear(const sp_router *router, sp_point from, sp_point to);

/*
 * Appends to an array of sp_point the way's corners and its end, but not its start. False, with
 * nothing appended, if there is no way. A corner is rounded by a polygon of up to 16 sides, whose
 * edge is at most 1.3 % longer than the circle's.
 */
bool sp_router_find(sp_router *router, sp_point from, sp_point to, GArray *way);

#endif
