/* Lintels over openings, and their seats in the walls. */
#ifndef SP_PLAN_PREFABS_LINTELS_H
#define SP_PLAN_PREFABS_LINTELS_H

#include "plan/prefabs/draft.h"

bool sp_lintels_wanted(const sp_element *element);

/* Cuts a seat over each opening that has a bearing, and adds the prefab that fills it. */
bool sp_lintels_make(sp_draft *draft);

#endif
