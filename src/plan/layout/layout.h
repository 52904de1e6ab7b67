/* Where robots stand and what each position prints. Order and robots are chosen afterwards. */
#ifndef SP_PLAN_LAYOUT_LAYOUT_H
#define SP_PLAN_LAYOUT_LAYOUT_H

#include "sim/plan.h"

/* A position that prints something. */
typedef struct sp_station {
    sp_position position;
    size_t first_piece, end_piece;
    const bool *suits; /* for each robot: it can print all of these pieces; true for one at least */
} sp_station;

typedef struct sp_layout {
    const sp_quantity *quantities; /* one for each element */
    const sp_deck *decks;          /* one for each level */
    /* By level. The user's come in the order written, and placed ones in that of a short tour. */
    const sp_station *stations;
    size_t station_count;
    /* A piece's `job` is its station, and its strokes' `piece` is its own place here. */
    const sp_piece *pieces;
    size_t piece_count;
} sp_layout;

/*
 * Fills `layout`, whose arrays the arena owns, and appends to `findings` (of sp_finding). Fails
 * where a part cannot be printed from anywhere that a robot may stand.
 */
bool sp_layout_make(const sp_scenario *scenario, sp_arena *arena, GArray *findings,
                    sp_layout *layout, sp_error **error);

#endif
