/* A piece as a plan shows it: cut at one height, with its sills and lintels beside the cut. */
#ifndef SP_RENDER_CUT_H
#define SP_RENDER_CUT_H

#include "render/placer.h"
#include "render/view.h"
#include "sim/plan.h"

/* A set of a piece's strokes. */
typedef enum sp_strokes {
    SP_STROKES_FACES = 1, /* outer beads that the plan cuts */
    SP_STROKES_WEBS = 2,  /* inner beads that it cuts */
    SP_STROKES_UNCUT = 4, /* outer beads above or below the cut */
} sp_strokes;

/* Adds them to the canvas's path. */
void sp_cut_trace(const sp_canvas *canvas, const sp_view *view, const sp_plan *plan,
                  const sp_piece *piece, unsigned strokes);

/* Asks labels to keep off the piece. */
void sp_cut_shun(sp_placer *placer, const sp_view *view, const sp_piece *piece);

enum {
    SP_CUT_POINTS = 7
};

/* Points on the site that lie on the piece, between its faces if it has two. The best is first. */
void sp_cut_points(const sp_plan *plan, const sp_piece *piece, sp_point points[SP_CUT_POINTS]);

#endif
