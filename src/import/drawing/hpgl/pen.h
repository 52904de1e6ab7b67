/* A plotter's pen, whose strokes become a drawing's entities. Points are in the current units. */
#ifndef SP_IMPORT_DRAWING_HPGL_PEN_H
#define SP_IMPORT_DRAWING_HPGL_PEN_H

#include "geometry/point.h"
#include "import/drawing/dxf/dxf.h"
#include "import/drawing/hpgl/scan.h"

typedef struct sp_hpgl_pen {
    sp_hpgl_scanner *scanner;
    sp_dxf *dxf;
    const sp_frame *frame; /* from the current units to the plotter's; NULL if they are the same */
    sp_point at;
    bool down;
    bool lost;    /* text has moved it by a distance that only the plotter's font knows */
    bool running; /* the last entity is a path that ends where it is */
    double number;
    size_t page;
    bool page_used;
    size_t layer;    /* SP_NONE until it is needed */
    GArray *polygon; /* of sp_dxf_entity: strokes held back until they are edged */
    bool holding;
} sp_hpgl_pen;

void sp_hpgl_pen_select(sp_hpgl_pen *pen, double number);
void sp_hpgl_pen_turn_page(sp_hpgl_pen *pen);

/* Keeps its place on the sheet. The frame, which may be NULL, must last as long as the drawing. */
void sp_hpgl_pen_rescale(sp_hpgl_pen *pen, const sp_frame *frame);

/* These draw if the pen is down. `turn` is in radians, and 0 for a line. */
void sp_hpgl_pen_move(sp_hpgl_pen *pen, sp_point to, double turn);
void sp_hpgl_pen_bezier(sp_hpgl_pen *pen, const sp_point controls[3]);

/* Draws the strokes that were held back. */
void sp_hpgl_pen_edge(sp_hpgl_pen *pen);

/* Notes that the latest instruction is left out. */
void sp_hpgl_pen_omit(sp_hpgl_pen *pen, bool annotation);

#endif
