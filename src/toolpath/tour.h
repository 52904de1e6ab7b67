/* The order, direction and seam of the strokes of one layer. */
#ifndef SP_TOOLPATH_TOUR_H
#define SP_TOOLPATH_TOUR_H

#include "toolpath/trail.h"

typedef struct sp_visit {
    const sp_stroke *stroke;
    bool reversed;
    double seam; /* how far along a closed stroke it starts */
    sp_point entry, exit;
} sp_visit;

sp_visit sp_visit_new(const sp_stroke *stroke, bool reversed, double seam);

/* The stroke as the nozzle follows it. */
sp_curve sp_visit_curve(const sp_visit *visit, sp_arena *arena);

/* Reorders and turns the visits for little travel, the way back to the first included. */
void sp_tour_start(sp_visit *visits, size_t count);

/* The same, from the order given, and with the first visit staying first. */
void sp_tour_improve(sp_visit *visits, size_t count);

/* The places, as distances along a closed stroke, where it may start: an array of double. */
GArray *sp_tour_seams(const sp_curve *curve);

#endif
