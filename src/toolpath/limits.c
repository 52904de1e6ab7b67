#include "toolpath/limits.h"

#include "base/memo.h"
#include "toolpath/axes.h"
#include "toolpath/joints.h"

static bool has_slow_joints(const sp_robot *robot)
{
    return robot && robot->linkage && sp_linkage_has_speeds(robot->linkage);
}

sp_limits sp_limits_along(const sp_robot *robot, sp_point base, sp_segment segment)
{
    if (robot && robot->gantry) {
        return sp_axes_along(robot->gantry, segment);
    }
    if (has_slow_joints(robot)) {
        return (sp_limits){sp_joints_limit(robot->linkage, base, segment).least, INFINITY};
    }
    return (sp_limits){INFINITY, INFINITY};
}

bool sp_limits_vary(const sp_robot *robot, sp_point base, sp_segment segment, double speed)
{
    return has_slow_joints(robot) && sp_joints_is_uneven(robot->linkage, base, segment, speed);
}

void sp_limits_key(const sp_robot *robot, GArray *key)
{
    sp_memo_key_add_number(key, robot->reach);
    const sp_linkage *linkage = robot->linkage;
    sp_memo_key_add(key, linkage ? 1 + 2 * (size_t)linkage->fold + linkage->left : 0);
    if (linkage) {
        sp_memo_key_add_number(key, robot->min_reach);
        for (size_t i = 0; i < SP_LINKS; i++) {
            sp_memo_key_add_number(key, linkage->lengths[i]);
            sp_memo_key_add_number(key, linkage->speeds[i]);
        }
    }
}
