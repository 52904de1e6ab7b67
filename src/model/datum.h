/* Where a level lies in the user's drawing, so that results can be given in its coordinates. */
#ifndef SP_MODEL_DATUM_H
#define SP_MODEL_DATUM_H

#include "base/measures.h"
#include "model/scenario.h"

/* The drawing is taken to metres, scaled, turned about its origin, and then shifted. */
typedef struct sp_datum {
    const char *file; /* without its folder; may be NULL */
    double unit;      /* metres in the drawing's unit */
    double scale;     /* 50 for a plan drawn at 1:50 */
    double turn;      /* radians, anticlockwise */
    sp_point shift;
    size_t level; /* SP_NONE for all */
    const struct sp_datum *next;
} sp_datum;

/* Keeps a copy, unless its level has one already. */
void sp_datum_add(sp_scenario *scenario, sp_datum datum);

/*
 * The level's own, or that of the nearest level beneath it, or the first of all. With none it is
 * that of the scenario's own metres.
 */
const sp_datum *sp_datum_of(const sp_scenario *scenario, size_t level);

/* The same for a document, which with no drawing takes its own unit: metres or feet. */
sp_datum sp_datum_shown(const sp_scenario *scenario, size_t level, sp_measures measures);

/* From the site to the drawing, in its unit. */
sp_point sp_datum_point(const sp_datum *datum, sp_point at);
double sp_datum_length(const sp_datum *datum, double metres);

/* Whether the drawing's coordinates differ from the scenario's by more than their unit. */
bool sp_datum_moves(const sp_datum *datum);

#endif
