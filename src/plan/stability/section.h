/* Whether beads that hang together make a straight wall, and how thick it is against bending. */
#ifndef SP_PLAN_STABILITY_SECTION_H
#define SP_PLAN_STABILITY_SECTION_H

#include "geometry/curve.h"

/* Beads that lie farther apart are a room or a shaft, and no wall. In metres. */
#define SP_THICKEST_WALL 0.6

/* Beads whose centre lines are this many widths apart still touch. */
#define SP_TOUCHING 1.05

typedef struct sp_wall_section {
    sp_segment axis;  /* from end to end, midway between the faces */
    double thickness; /* of the solid wall that is as stiff for its weight */
} sp_wall_section;

/* `chords` is an array of sp_segment. False where they are bent, folded or stocky. */
bool sp_wall_section_find(const GArray *chords, double bead_width, sp_wall_section *section);

#endif
