/* A finished toolpath at other speeds: the same way, in the same legs. */
#ifndef SP_TOOLPATH_RETIME_H
#define SP_TOOLPATH_RETIME_H

#include "toolpath/motion.h"

/* Room for one toolpath's new times, which can be filled again and again. */
typedef struct sp_retiming sp_retiming;

/* Whether its times are in proportion to its speeds: no ramp, drive or slowing has a say. */
bool sp_retime_is_even(const sp_toolpath *toolpath, const sp_process *process,
                       const sp_robot *robot);

/*
 * The same times in one leg for each bead, travel or pause, and one bond for each pair of beads.
 * It serves an arm that never waits within a layer, and has no sweeps.
 */
sp_toolpath sp_retime_condense(const sp_toolpath *toolpath, sp_arena *arena);

/* Without `moves`, the speeds and seconds of the moves may be left as planned. */
sp_retiming *sp_retiming_new(const sp_toolpath *planned, const sp_process *process,
                             const sp_robot *robot, bool moves, sp_arena *arena);

/* The result's arrays last until the next call. */
sp_toolpath sp_retime(sp_retiming *retiming, const sp_process *process);

/* A planned bond of a leg of one toolpath on a leg of another, or the same, at their new times. */
sp_bond sp_retime_bond(const sp_retiming *above, const sp_retiming *below, sp_bond bond);

#endif
