/* Floors as units that are printed on their side. */
#ifndef SP_PLAN_PREFABS_FLOORS_H
#define SP_PLAN_PREFABS_FLOORS_H

#include "plan/prefabs/draft.h"

/* Replaces each floor by prefabs to be nested, also in what tasks wait for. */
bool sp_floors_divide(sp_draft *draft);

#endif
