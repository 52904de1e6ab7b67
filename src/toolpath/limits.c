#include "toolpath/limits.h"

#include "base/memo.h"

sp_limits sp_limits_along(const sp_robot *robot, sp_point base, sp_segment segment)
{
    (void)robot;
    (void)base;
    (void)segment;
    return (sp_limits){INFINITY, INFINITY};
}

void sp_limits_key(const sp_robot *robot, GArray *key)
{
    sp_memo_key_add_number(key, robot->reach);
}
