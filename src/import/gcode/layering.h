/* Where one layer ends and the next begins, judged from the beads alone. */
#ifndef SP_IMPORT_GCODE_LAYERING_H
#define SP_IMPORT_GCODE_LAYERING_H

#include "import/gcode/program.h"

/* What is remembered of the layer being laid. It starts as zeros, but for `layers`. */
typedef struct sp_gcode_layering {
    GArray *layers; /* of sp_gcode_layer */
    sp_point start, heading;
    double start_z, last_z, level_z; /* the last: of the last level move */
    double level_length;
    double farthest; /* from the start, squared */
    double turning;  /* of the heading, while it slopes */
    bool closed;     /* it has been back at its start */
    bool sinks;
} sp_gcode_layering;

/* The share of a bead's move that still belongs to the open layer: 0, 1, or where a turn ends. */
double sp_gcode_layering_share(const sp_gcode_layering *state, const sp_gcode_move *move);

/* Opens a layer that starts with the move. */
void sp_gcode_layering_open(sp_gcode_layering *state, const sp_gcode_move *move, long line);

/* Adds the move to the open layer, and returns that layer's index. */
size_t sp_gcode_layering_add(sp_gcode_layering *state, const sp_gcode_move *move);

#endif
