/* Where the beads of a part step out over those below. */
#ifndef SP_PLAN_STABILITY_OVERHANG_H
#define SP_PLAN_STABILITY_OVERHANG_H

#include "plan/stability/bands.h"

typedef struct sp_overhang {
    const sp_boxed_stroke *stroke; /* its first layer is the one that steps out */
    sp_point at;
    double step;  /* sideways, from the bead below */
    double slope; /* sideways over upwards */
    bool ledge;   /* one wide step; otherwise the wall leans over several courses */
} sp_overhang;

/* Appends to an array of sp_overhang the steepest place of each stroke, the lowest first. */
void sp_overhangs_find(const sp_stroke_bands *part, const sp_process *process, GArray *found);

#endif
