/* How the joints of a linked arm limit the nozzle's speed. */
#ifndef SP_TOOLPATH_JOINTS_H
#define SP_TOOLPATH_JOINTS_H

#include "geometry/segment.h"
#include "model/linkage.h"

/* The speed that the joints allow along a segment, in m/s. */
typedef struct sp_joint_limit {
    double least, most; /* where it is lowest and highest; may be INFINITY */
    size_t joint;       /* that sets the lowest, from 0 at the base */
    double turn;        /* of the joint that turns most, in radians */
} sp_joint_limit;

sp_joint_limit sp_joints_limit(const sp_linkage *linkage, sp_point base, sp_segment segment);

/* Whether a move would lose time by keeping to its lowest limit throughout. */
bool sp_joints_is_uneven(const sp_linkage *linkage, sp_point base, sp_segment segment,
                         double speed);

#endif
