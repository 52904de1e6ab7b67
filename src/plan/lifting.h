/* Which prefabs go by way of the handling area, and which must be gone before a floor closes. */
#ifndef SP_PLAN_LIFTING_H
#define SP_PLAN_LIFTING_H

#include "plan/layout/layout.h"

/* The arena owns the result's arrays. */
sp_lifting sp_lifting_find(const sp_scenario *scenario, const sp_layout *layout, sp_arena *arena);

#endif
