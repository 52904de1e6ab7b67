/* A piece as a plan shows it: cut at one height, with its sills and lintels beside the cut. */
#ifndef SP_STUDY_PLAN_CUT_H
#define SP_STUDY_PLAN_CUT_H

#include "sim/plan.h"

/* A set of a piece's strokes. */
typedef enum sp_strokes {
    SP_STROKES_FACES = 1, /* outer beads that the plan cuts */
    SP_STROKES_WEBS = 2,  /* inner beads that it cuts */
    SP_STROKES_UNCUT = 4, /* outer beads above or below the cut */
} sp_strokes;

/* A new array of the const sp_curve * of those strokes. */
GArray *sp_plan_cut_curves(const sp_plan *plan, const sp_piece *piece, unsigned strokes);

enum {
    SP_CUT_POINTS = 7
};

/* Points on the site that lie on the piece, between its faces if it has two. The best is first. */
void sp_cut_points(const sp_plan *plan, const sp_piece *piece, sp_point points[SP_CUT_POINTS]);

#endif
