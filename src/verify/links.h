/*
 * The postures of a linked arm, found without its inverse kinematics: the links are laid end to end
 * for many bends, and the bend for a distance is read from that table.
 */
#ifndef SP_VERIFY_LINKS_H
#define SP_VERIFY_LINKS_H

#include "verify/hearing.h"

/* One for each robot; NULL for a straight arm. */
const sp_bends *const *sp_bends_list(const sp_scenario *scenario, sp_arena *arena);

/* The straight line from the base to the nozzle, and then any links. */
typedef struct sp_bars {
    sp_segment all[SP_LINKS + 1];
    size_t count;
} sp_bars;

/* `bends` may be NULL. */
sp_bars sp_bends_bars(const sp_bends *bends, sp_segment line);

#endif
