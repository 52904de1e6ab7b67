/* Travel round the circle about its base that the nozzle of a linked arm keeps out of. */
#ifndef SP_TOOLPATH_BYPASS_H
#define SP_TOOLPATH_BYPASS_H

#include "geometry/router.h"

/*
 * Bends the straight sp_segment from `first` on, whose two ends lie outside the circle, round it.
 * It follows the tangents, or keeps to the old way up to the circle where `walls` stand across
 * them.
 */
void sp_bypass(GArray *way, size_t first, sp_point base, double radius, const sp_router *walls);

#endif
