/* The tops of the walls that may carry a floor. */
#ifndef SP_PLAN_PREFABS_BEARERS_H
#define SP_PLAN_PREFABS_BEARERS_H

#include "model/scenario.h"
#include "plan/prefabs/block.h"

/* A straight stretch of wall. */
typedef struct sp_bearer {
    sp_segment line;
    sp_block top; /* a rectangle */
    double height;
} sp_bearer;

/* A new array of sp_bearer, for the walls under an outline that has no arcs. */
GArray *sp_bearers_find(const sp_scenario *scenario, const sp_flooring *floor,
                        const sp_curve *outline);

#endif
