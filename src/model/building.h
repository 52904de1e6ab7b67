/* What is to be built, in SI. Indices refer to the scenario's arrays. */
#ifndef SP_MODEL_BUILDING_H
#define SP_MODEL_BUILDING_H

#include "base/error.h"
#include "geometry/curve.h"
#include "model/tasks.h"

/* A bead's centre line, laid in every layer between two heights above its level. */
typedef struct sp_bead {
    sp_curve curve;
    double from, to;
    bool inner; /* enclosed by other beads of its part, so never in anything's way */
} sp_bead;

typedef enum sp_pattern {
    SP_PATTERN_SOLID,
    SP_PATTERN_SKINS,
    SP_PATTERN_TRUSS,  /* two skins and a zigzag web */
    SP_PATTERN_FOLDED, /* two skins and a web that runs along each in turn */
} sp_pattern;

typedef struct sp_opening {
    const char *id;   /* may be NULL */
    double at, width; /* along the centre line: from its start to the near jamb, and on */
    double from, to;  /* sill and head, above the level */
    double bearing;   /* of a lintel that the planner is to make, on each side; 0 for none */
} sp_opening;

/* A wall given by its centre line. Its pattern turns it into beads. */
typedef struct sp_centre_line {
    sp_origin origin;
    sp_curve curve;
    double from, to;  /* above the level */
    double thickness; /* face to face */
    sp_pattern pattern;
    double pitch; /* the length of one full wave of the web; 0 lets the pattern choose */
    const sp_opening *openings;
    size_t opening_count;
} sp_centre_line;

typedef enum sp_element_kind {
    SP_ELEMENT_WALL,
    SP_ELEMENT_PREFAB,
} sp_element_kind;

/* How a prefab lies while it is printed. Any but an upright one is turned before it is set. */
typedef enum sp_stance {
    SP_STANCE_UPRIGHT,
    SP_STANCE_SIDE,
    SP_STANCE_INVERTED,
} sp_stance;

/* Steel laid by hand between layers, while the robot waits. */
typedef struct sp_reinforcement {
    double every;            /* at each multiple of this height below the top; 0 for none */
    sp_time duration;        /* each time */
    const sp_crew_use *uses; /* they stay with the robot from its setup until it is done */
    size_t use_count;
} sp_reinforcement;

typedef struct sp_element {
    const char *id;
    sp_origin origin;
    sp_element_kind kind;
    size_t level; /* where it is printed */
    double height;
    bool joint;
    double brace_above; /* of a wall, in place of the bracing's own; 0 for none */
    const sp_bead *beads;
    size_t bead_count;
    const sp_centre_line *lines;
    size_t line_count;
    size_t install_on;   /* a prefab's level to rest on; SP_NONE for a wall */
    sp_point install_at; /* where a prefab's centre goes */
    sp_stance stance;
    bool nest;       /* the planner shifts and turns this prefab's paths to free deck */
    sp_curve covers; /* closed: what a floor unit closes over once installed. Else of no segments */
    sp_reinforcement reinforcement;
    sp_time programmed; /* what the G-code that it came from takes, first bead to last; or 0 */
} sp_element;

/* A floor that the planner divides into units. They are printed on their side, on `level`. */
typedef struct sp_flooring {
    const char *id;
    sp_origin origin;
    size_t level, install_on;
    sp_curve outline;       /* closed */
    const size_t *supports; /* the walls that may carry it; none: all of `install_on` */
    size_t support_count;
    double direction; /* of the span, in radians from the x axis; NAN lets the planner choose */
    double thickness, pitch;
    sp_pattern pattern;
    double max_span, max_width, max_mass; /* of a unit */
    double bearing;                       /* the least that a unit lies on each support */
    sp_reinforcement reinforcement;
} sp_flooring;

typedef struct sp_level {
    const char *id;
    sp_origin origin;
    double z;
    const size_t *on; /* the levels that carry it; none on the ground */
    size_t on_count;
    const sp_curve *decks; /* closed; none: anywhere on the ground, or over the walls beneath */
    size_t deck_count;
    const sp_curve *voids; /* closed holes in the deck: nothing stands, drives or is nested there */
    size_t void_count;
    bool more_positions; /* the planner adds what its given positions leave to do */
    bool platforms;      /* it has no floor but its decks, so elsewhere robots need a platform */
} sp_level;

typedef struct sp_position {
    const char *id;
    sp_origin origin;
    size_t level;
    sp_point at;
    size_t step;          /* or SP_NONE */
    size_t robot;         /* or SP_NONE, for any */
    const size_t *prints; /* elements of its level; none: the planner chooses */
    size_t print_count;
    bool unbroken; /* its setup waits for a working period that holds the whole stay */
} sp_position;

/* A group of positions. Steps follow one another in the order of their array. */
typedef struct sp_step {
    const char *id;
    sp_origin origin;
} sp_step;

#endif
