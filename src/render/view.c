#include "render/view.h"

#include "base/text.h"
#include "render/type.h"

static const double POINTS_PER_METRE = 72 / 0.0254;
static const double LARGEST_SCALE = 10; /* 1:10; from there on all round scales are whole */
static const double LONGEST_BAR = 100;
static const double BAR_HEIGHT = 3;
static const double EDGE_INSET = 5; /* of an arrow that points off the sheet */

double sp_view_round_scale(double least)
{
    static const double series[] = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5};
    const double decade = pow(10, floor(log10(least)));
    for (size_t i = 0; i < G_N_ELEMENTS(series); i++) {
        const double scale = series[i] * decade;
        if (scale >= least && scale == floor(scale)) {
            return scale;
        }
    }
    return 10 * decade;
}

sp_view sp_view_fit(sp_rect rect, double margin, sp_box box)
{
    const sp_rect room = sp_rect_inset(rect, margin, margin);
    const sp_point size = sp_point_sub(box.max, box.min);
    const double least = POINTS_PER_METRE * fmax(size.x / room.width, size.y / room.height);
    return (sp_view){rect, sp_box_centre(box), sp_view_round_scale(fmax(least, LARGEST_SCALE))};
}

double sp_view_length(const sp_view *view, double metres)
{
    return metres * POINTS_PER_METRE / view->scale;
}

/* Not left to Cairo's matrix, whose fixed-point paths cannot hold a national grid's numbers. */
sp_point sp_view_point(const sp_view *view, sp_point at)
{
    const sp_point middle = sp_rect_centre(view->rect);
    return (sp_point){middle.x + sp_view_length(view, at.x - view->centre.x),
                      middle.y - sp_view_length(view, at.y - view->centre.y)};
}

sp_box sp_view_box(const sp_view *view)
{
    const sp_point half = sp_point_scale((sp_point){view->rect.width, view->rect.height},
                                         0.5 / sp_view_length(view, 1));
    return (sp_box){sp_point_sub(view->centre, half), sp_point_add(view->centre, half)};
}

sp_point sp_view_towards(const sp_view *view, sp_point from, sp_point to)
{
    const sp_rect inside = sp_rect_inset(view->rect, EDGE_INSET, EDGE_INSET);
    const sp_point edge = sp_rect_nearest(inside, to);
    const double across = edge.x == to.x ? 1 : (edge.x - from.x) / (to.x - from.x);
    const double down = edge.y == to.y ? 1 : (edge.y - from.y) / (to.y - from.y);
    return sp_point_between(from, to, fmax(0, fmin(across, down)));
}

void sp_view_trace(const sp_canvas *canvas, const sp_view *view, const sp_curve *curve)
{
    const sp_point start = sp_view_point(view, sp_curve_start(curve));
    cairo_move_to(canvas->cr, start.x, start.y);
    for (size_t i = 0; i < curve->count; i++) {
        const size_t chords = sp_segment_chords(curve->segments[i]);
        for (size_t k = 1; k <= chords; k++) {
            const sp_point at =
                sp_view_point(view, sp_segment_at(curve->segments[i], (double)k / (double)chords));
            cairo_line_to(canvas->cr, at.x, at.y);
        }
    }
    if (curve->closed) {
        cairo_close_path(canvas->cr);
    }
}

void sp_view_draw_scale(const sp_canvas *canvas, const sp_view *view, sp_rect strip)
{
    const double most = LONGEST_BAR / sp_view_length(view, 1);
    const double decade = pow(10, floor(log10(most)));
    const int times = most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1;
    const int parts = times == 2 ? 4 : 5;
    const double metres = times * decade;

    sp_type_centre(canvas, SP_FONT_SMALL, sp_rect_cut_left(&strip, SP_GAP), "0");
    const sp_rect room = sp_rect_cut_left(&strip, sp_view_length(view, metres));
    const sp_rect bar = sp_rect_around(sp_rect_centre(room), room.width, BAR_HEIGHT);
    for (int i = 0; i < parts; i += 2) {
        const double width = bar.width / parts;
        sp_canvas_box(canvas, (sp_rect){bar.x + i * width, bar.y, width, bar.height},
                      SP_SOLID(SP_INK));
    }
    sp_canvas_outline(canvas, bar, SP_PEN(SP_INK, 0.5));
    sp_rect_cut_left(&strip, SP_GAP / 3);
    sp_type_left(canvas, SP_FONT_SMALL, strip,
                 SP_SAY(canvas, "%s m     Scale 1:%s", sp_text_number(metres, metres < 1).text,
                        sp_text_number(view->scale, 0).text));
}
