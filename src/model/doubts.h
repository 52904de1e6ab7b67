/* Warnings about a valid scenario that is unlikely to be what was meant. */
#ifndef SP_MODEL_DOUBTS_H
#define SP_MODEL_DOUBTS_H

#include "model/scenario.h"

/* One slip in a repeat would otherwise fill pages. */
#define SP_MOST_DOUBTS_OF_A_KIND 10

typedef struct sp_doubts {
    GArray *findings; /* of sp_finding */
    sp_arena *arena;  /* owns their text */
} sp_doubts;

/*
 * Adds a warning that opens with the file's name and line. `element` may be NULL. False once there
 * are enough with this code.
 */
bool sp_doubts_add(sp_doubts doubts, const char *code, sp_origin origin, const char *element,
                   const char *message, ...) G_GNUC_PRINTF(5, 6);

/* Levels and prefabs with nothing beneath them. */
void sp_doubts_find_floating(const sp_scenario *scenario, sp_doubts doubts);

/* Walls that run within one another, and prefabs that are printed into another part. */
void sp_doubts_find_clashes(const sp_scenario *scenario, sp_doubts doubts);

#endif
