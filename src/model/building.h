/* What is to be built, in SI. Indices refer to the scenario's arrays. */
#ifndef SP_MODEL_BUILDING_H
#define SP_MODEL_BUILDING_H

#include "base/error.h"
#include "geometry/curve.h"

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

typedef struct sp_element {
    const char *id;
    sp_origin origin;
    sp_element_kind kind;
    size_t level; /* where it is printed */
    double height;
    bool joint;
    const sp_bead *beads;
    size_t bead_count;
    const sp_centre_line *lines;
    size_t line_count;
    size_t install_on;   /* a prefab's level to rest on; SP_NONE for a wall */
    sp_point install_at; /* where a prefab's centre goes */
} sp_element;

typedef struct sp_level {
    const char *id;
    sp_origin origin;
    double z;
    const size_t *on; /* the levels that carry it; none on the ground */
    size_t on_count;
    const sp_curve *decks; /* closed; none: anywhere on the ground, or over the walls beneath */
    size_t deck_count;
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
} sp_position;

/* A group of positions. Steps follow one another in the order of their array. */
typedef struct sp_step {
    const char *id;
    sp_origin origin;
} sp_step;

#endif
