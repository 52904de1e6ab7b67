/* Points along a wall. A cell is what lies nearest to one of them. */
#ifndef SP_PLAN_LAYOUT_SEEDS_H
#define SP_PLAN_LAYOUT_SEEDS_H

#include "plan/layout/cells.h"

/*
 * An array of sp_disc with no radius. They lie in one row along a centre line, or along the first
 * of several beads side by side, so that the bounds between them run square across the wall.
 */
GArray *sp_seeds_sow(const sp_element *element, double spacing);

#endif
