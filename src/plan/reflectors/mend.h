/* Choosing few places for more reflectors. */
#ifndef SP_PLAN_REFLECTORS_MEND_H
#define SP_PLAN_REFLECTORS_MEND_H

#include "plan/reflectors/scene.h"

/* A new array of sp_point: the surveyed reflectors that are in clear view. */
GArray *sp_sighting_marks(const sp_sighting *sighting);

/*
 * Mends the failing positions of one level, given as an array of their scenes. Appends to an array
 * of sp_proposal, and enters these in `sightings`, which has one for each job.
 */
void sp_mend_level(const GPtrArray *scenes, sp_sighting *sightings, GArray *proposals);

#endif
