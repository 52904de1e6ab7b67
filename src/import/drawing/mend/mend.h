/* From loose lines and arcs, as people draw them, to curves that can be printed. */
#ifndef SP_IMPORT_DRAWING_MEND_MEND_H
#define SP_IMPORT_DRAWING_MEND_MEND_H

#include "geometry/curve.h"

/* In metres, and all well below the width of a concrete bead. */
#define SP_MEND_DOUBLE 0.005 /* lines that run closer are one line drawn twice */
#define SP_MEND_GAP 0.010    /* loose ends that lie closer are meant to meet */
#define SP_MEND_SPECK 0.020  /* a shorter curve cannot be printed */

/* Points that lie closer differ by rounding alone. */
#define SP_MEND_SAME 1e-5

typedef struct sp_tally {
    size_t count;
    double length;
} sp_tally;

typedef struct sp_mending {
    sp_tally doubles, gaps, specks;
} sp_mending;

static inline void sp_tally_add(sp_tally *tally, double length)
{
    tally->count++;
    tally->length += length;
}

/*
 * Appends to `curves` (of sp_curve) the chains made of `segments` (of sp_segment), which is used
 * up. No arc may turn through more than half a circle. False, with nothing appended, if so many
 * ends crowd together that the work would not be near linear.
 */
bool sp_mend(GArray *segments, sp_arena *arena, GArray *curves, sp_mending *mending);

/* The steps of sp_mend, which are false for the same reason. */

/* Cuts from each segment what a longer one covers. */
bool sp_mend_doubles(GArray *segments, sp_tally *doubles);

/* Gives each end the end that it goes on to, or SP_NONE, and moves ends to close gaps. */
bool sp_mend_joints(GArray *segments, size_t *partners, sp_tally *gaps);

#endif
