/* A window on the site's plan, at a round scale, with y upwards. */
#ifndef SP_RENDER_VIEW_H
#define SP_RENDER_VIEW_H

#include "geometry/curve.h"
#include "render/canvas.h"

typedef struct sp_view {
    sp_rect rect;    /* on the page */
    sp_point centre; /* on the site */
    double scale;    /* 100 for 1:100 */
} sp_view;

/* The least number of the series 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10... that is not less. */
double sp_view_round_scale(double least);

/* The largest round scale that shows all of a box, with a margin in points. */
sp_view sp_view_fit(sp_rect rect, double margin, sp_box box);

/* From metres on the site to points on the page. */
double sp_view_length(const sp_view *view, double metres);
sp_point sp_view_point(const sp_view *view, sp_point at);

/* The part of the site that it shows. */
sp_box sp_view_box(const sp_view *view);

/* Where the straight way from a point on the sheet towards another ends or leaves the sheet. */
sp_point sp_view_towards(const sp_view *view, sp_point from, sp_point to);

/* Adds a curve to the canvas's path. */
void sp_view_trace(const sp_canvas *canvas, const sp_view *view, const sp_curve *curve);

/* A scale bar and the scale in figures, from the left of a strip. */
void sp_view_draw_scale(const sp_canvas *canvas, const sp_view *view, sp_rect strip);

#define SP_SCALE_WIDTH 190.0
#define SP_SCALE_HEIGHT 16.0

#endif
