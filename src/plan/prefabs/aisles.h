/* The ways that robots must keep: between positions, and on the ground out of the building. */
#ifndef SP_PLAN_PREFABS_AISLES_H
#define SP_PLAN_PREFABS_AISLES_H

#include "plan/prefabs/yard.h"

/*
 * Appends their middle lines to an array of sp_segment. Returns how many groups of `stands` (of
 * sp_stand) the walls cut off from one another and from the outside, each of which needs a crane.
 */
size_t sp_aisles_find(sp_yard *yard, const GArray *stands, GArray *lines);

#endif
