/*
 * Curves that keep a distance from a centre line. Arcs stay arcs, and corners are mitred.
 * A result has no segments where it does not fit.
 */
#ifndef SP_GEOMETRY_RAIL_H
#define SP_GEOMETRY_RAIL_H

#include "geometry/curve.h"

/* At `offset` to the left. On an open line it stops `inset` short of the two square ends. */
sp_curve sp_rail(sp_arena *arena, const sp_curve *centre, double offset, double inset);

/* The rails at `depth` on both sides of an open line, joined into an anticlockwise loop. */
sp_curve sp_rail_loop(sp_arena *arena, const sp_curve *centre, double depth, double inset);

#endif
