/* Positions for a level that has none. */
#ifndef SP_PLAN_LAYOUT_PLACE_H
#define SP_PLAN_LAYOUT_PLACE_H

#include "plan/layout/share.h"

/*
 * Fills `positions` (of sp_position) in the order of a short tour, and returns what each prints.
 * Each prints something, and none has an id yet. The share points into the array.
 */
sp_share *sp_place_positions(sp_storey *storey, GArray *positions, sp_error **error);

/* Fills `order` with the numbers of the points along a short open way through them all. */
void sp_place_tour(const sp_point *points, size_t count, size_t *order);

#endif
