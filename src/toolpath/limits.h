/* What a machine's own drives allow the nozzle, whatever the process asks for. */
#ifndef SP_TOOLPATH_LIMITS_H
#define SP_TOOLPATH_LIMITS_H

#include "geometry/segment.h"
#include "model/machines.h"

#include <glib.h>

/* Along the way, in m/s and m/s². INFINITY where there is no limit. */
typedef struct sp_limits {
    double speed, acceleration;
} sp_limits;

/* They hold all along the segment. `robot` may be NULL, and then limits nothing. */
sp_limits sp_limits_along(const sp_robot *robot, sp_point base, sp_segment segment);

/* Whether they vary so much along a segment, below `speed`, that its halves would be quicker. */
bool sp_limits_vary(const sp_robot *robot, sp_point base, sp_segment segment, double speed);

/* Adds to a memo key all of a robot that its toolpaths depend on. */
void sp_limits_key(const sp_robot *robot, GArray *key);

#endif
