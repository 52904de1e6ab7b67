/* Positions for what the user's leave to do. */
#ifndef SP_PLAN_LAYOUT_PLACE_H
#define SP_PLAN_LAYOUT_PLACE_H

#include "plan/layout/share.h"

/*
 * Fills `positions` (of sp_position) with the given ones, and then placed ones in the order of a
 * short tour. Each of those prints something, and has no id yet. The share points into the array.
 */
sp_share *sp_place_positions(sp_storey *storey, GArray *positions, sp_error **error);

/* Fills `order` with the numbers of the points along a short open way through them all. */
void sp_place_tour(const sp_point *points, size_t count, size_t *order);

#endif
