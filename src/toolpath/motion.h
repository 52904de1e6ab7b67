/* How fast the nozzle goes along a way. */
#ifndef SP_TOOLPATH_MOTION_H
#define SP_TOOLPATH_MOTION_H

#include "toolpath/toolpath.h"

/* Who moves the nozzle. With no robot, only the process limits it. */
typedef struct sp_mover {
    const sp_process *process;
    const sp_robot *robot;
    sp_point base;
} sp_mover;

/*
 * Appends to `moves` (of sp_move) the segments of one bead or travel, from rest to rest, at no
 * more than `speed` and in parts no longer than `longest`.
 */
void sp_motion_plan(const sp_mover *mover, const sp_segment *segments, size_t count, double speed,
                    double longest, GArray *moves);

/*
 * Times moves that were planned so for another speed. A gentle corner is judged by the two moves at
 * it, which may be shorter than its sides: so it may be taken more slowly than it need be.
 */
void sp_motion_again(const sp_mover *mover, sp_move *moves, size_t count, double speed);

/* The seconds that a straight travel takes from rest to rest. */
double sp_motion_travel_seconds(const sp_process *process, double length);

/* The seconds after which a move has covered a share of its length. */
double sp_move_time_at(const sp_move *move, double share);

/* The shares at which a move reaches and leaves its cruising speed. */
void sp_move_ramps(const sp_move *move, double shares[2]);

#endif
