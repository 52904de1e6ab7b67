/* Where one more reflector could stand. */
#ifndef SP_PLAN_REFLECTORS_PLACES_H
#define SP_PLAN_REFLECTORS_PLACES_H

#include "plan/reflectors/scene.h"

/* A new array of sp_proposal: free places around the stations of an array of one level's scenes. */
GArray *sp_places_list(const GPtrArray *scenes);

/* Whether a scene's robot could use a place: it is in view, and a wall that bears it is done. */
bool sp_place_serves(const sp_proposal *place, const sp_scene *scene);

#endif
