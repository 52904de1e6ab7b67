/*
 * How a linked arm draws in or comes back. It goes straight towards or from the base, and swings
 * round it at the nearer of the two ends, as fast as `travel-speed` and its joints allow.
 */
#ifndef SP_TOOLPATH_RETREAT_H
#define SP_TOOLPATH_RETREAT_H

#include "model/scenario.h"

typedef struct sp_retreat sp_retreat;

typedef struct sp_waypoint {
    sp_point at;
    double share; /* of the whole time, by which the nozzle is there */
} sp_waypoint;

/* NULL for a straight arm. It borrows the process and the robot. */
const sp_retreat *sp_retreat_new(const sp_process *process, const sp_robot *robot, sp_arena *arena);

double sp_retreat_seconds(const sp_retreat *retreat, sp_point base, sp_point from, sp_point to);

/* No retreat takes longer. */
double sp_retreat_longest(const sp_retreat *retreat);

/* Appends to an array of sp_waypoint those that lie between the two ends. */
void sp_retreat_way(const sp_retreat *retreat, sp_point base, sp_point from, sp_point to,
                    GArray *way);

#endif
