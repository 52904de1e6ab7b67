/* The upright joints between the sections of a wall. */
#ifndef SP_PLAN_LAYOUT_JOINTS_H
#define SP_PLAN_LAYOUT_JOINTS_H

#include "plan/layout/share.h"

/* Appends to an array of sp_joint those of one part. Their `pieces` are posts, the lower first. */
void sp_joints_find(const sp_share *share, size_t part, GArray *joints);

#endif
