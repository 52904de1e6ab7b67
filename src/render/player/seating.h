/*
 * How a prefab lies once it is installed. A scenario gives only its centre, so the rest is a guess
 * for the picture: it is turned until its ends are on walls, and lowered until it rests on them.
 */
#ifndef SP_RENDER_PLAYER_SEATING_H
#define SP_RENDER_PLAYER_SEATING_H

#include "sim/plan.h"

typedef struct sp_seating {
    /* As printed: the middle, the bearing and the size of the box round it, with its beads. */
    sp_point middle;
    double printed_heading, length, width;
    /* As installed: the bearing of its length, its turn about that, and the z of its underside. */
    double heading, roll, z;
} sp_seating;

sp_seating sp_seating_of(const sp_plan *plan, size_t prefab);

#endif
