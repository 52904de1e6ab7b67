/* The choice of a floor's direction of span, and of the width of its units. */
#ifndef SP_PLAN_PREFABS_DIVISION_H
#define SP_PLAN_PREFABS_DIVISION_H

#include "plan/prefabs/draft.h"
#include "plan/prefabs/strips.h"

#define SP_MOST_UNITS 5000 /* of one floor */

/* m. A narrower strip is cast in place, and no unit is made narrower to save weight. */
#define SP_NARROWEST_UNIT 0.1

/* m. Lengths are given to the millimetre. */
#define SP_FLOOR_TOLERANCE 0.0005

/* From the least to the most hopeless. */
typedef enum sp_flaw_kind {
    SP_FLAW_NONE,
    SP_FLAW_TOO_HEAVY,
    SP_FLAW_SHORT_BEARING,
    SP_FLAW_LONG_SPAN,
    SP_FLAW_NO_SUPPORT,
    SP_FLAW_TOO_MANY,
    SP_FLAW_NO_AREA,
} sp_flaw_kind;

typedef struct sp_flaw {
    sp_flaw_kind kind;
    double by, limit; /* in m or kg */
    sp_point at;
} sp_flaw;

/* A floor's units for one direction of span, in the frame of that direction. */
typedef struct sp_division {
    sp_point along;
    const sp_plank *planks;
    size_t count;
    double span;     /* the longest */
    double left_out; /* the width of strips too narrow for a unit */
    sp_flaw flaw;    /* the worst */
} sp_division;

typedef struct sp_divider {
    sp_draft *draft;
    const sp_flooring *floor;
    sp_arena *scratch;
    sp_curve outline; /* with no arcs */
    GArray *bearers;  /* of sp_bearer */
    double widest;
    const double *crane_limits; /* what each crane lifts where units are printed and turned */
} sp_divider;

/* For each crane, the least that it lifts over a level and over the handling area. */
const double *sp_crane_limits(const sp_scenario *scenario, size_t level, sp_arena *arena);

/* A unit's centre line, over its place. It is square, so it is as long as its outline's box. */
sp_centre_line sp_unit_line(const sp_divider *div, sp_box box, sp_point along, sp_arena *arena);

/* 0 where the pattern does not fit, which is reported once the unit is nested. */
double sp_unit_mass(const sp_divider *div, const sp_centre_line *line);

/* The sound division with the shortest span, or else the one with the least flaw. */
sp_division sp_division_choose(const sp_divider *div);

#endif
