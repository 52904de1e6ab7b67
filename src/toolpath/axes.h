/* What a gantry's three axes allow the nozzle. */
#ifndef SP_TOOLPATH_AXES_H
#define SP_TOOLPATH_AXES_H

#include "model/gantry.h"
#include "toolpath/limits.h"

sp_limits sp_axes_along(const sp_gantry *gantry, sp_segment segment);

/* These take any robot, or NULL. Only a gantry limits anything. */

/* The acceleration that holds in every direction, for curves and corners; may be INFINITY. */
double sp_axes_turning(const sp_robot *robot);

/* The least seconds to rise or sink by a height, from rest to rest. */
double sp_axes_rise_seconds(const sp_robot *robot, double height);

/* Whether an array of sp_point lies within the workspace about `base`. */
bool sp_axes_hold(const sp_robot *robot, sp_point base, const GArray *points);

#endif
