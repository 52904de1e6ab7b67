/* The sides of a centre line and its corners. An `offset` is a distance to the left of it. */
#ifndef SP_GEOMETRY_SIDE_H
#define SP_GEOMETRY_SIDE_H

#include "geometry/curve.h"

/* One segment, which can be followed beyond its ends. */
typedef struct sp_side {
    sp_point start, direction;
    double curvature; /* 1/m, positive to the left */
    double length;
    double station; /* of its start: the distance along the whole line */
    double corner;  /* the turn into it, in radians; 0 where there is none to speak of */
} sp_side;

/* How far from a corner, along the sides before and after it, their offsets meet. */
typedef struct sp_mitre {
    double before, after;
} sp_mitre;

/* One for each segment. Free them with g_free. */
sp_side *sp_sides_of(const sp_curve *curve);

sp_point sp_side_at(const sp_side *side, double along, double offset);
sp_point sp_side_direction(const sp_side *side, double along);

/* The line or arc at an offset between two distances along the side. */
sp_segment sp_side_part(const sp_side *side, double from, double to, double offset);

/* Whether the side starts at a true corner, and not at a kink in a curve drawn with chords. */
bool sp_side_is_cornered(const sp_side *side);

/* The mitre at `depth` inside the corner at which side `index` starts. Infinite if there is none.
 */
sp_mitre sp_side_mitre(const sp_side *sides, size_t count, size_t index, double depth);

#endif
