/* Places that are worth trying for a position that is moved or added. */
#ifndef SP_PLAN_PREFABS_PLACES_H
#define SP_PLAN_PREFABS_PLACES_H

#include "plan/prefabs/packing.h"

/*
 * A new array of sp_point, from which the stand `index` of `stands` reaches all its walls, with no
 * more of them behind another's than now.
 */
GArray *sp_places_to_move(sp_yard *yard, const GArray *stands, size_t index);

/* Likewise for one more stand. Those with room among the prefabs laid so far come first. */
GArray *sp_places_to_add(sp_yard *yard, const sp_packing *packing);

#endif
