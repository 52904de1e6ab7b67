/* Beads from the layers of a drawing. */
#ifndef SP_IMPORT_DRAWING_DRAWING_H
#define SP_IMPORT_DRAWING_DRAWING_H

#include "base/error.h"
#include "geometry/curve.h"

typedef struct sp_drawing_request {
    const char *path;
    sp_origin origin;          /* where the drawing was asked for */
    const char *const *layers; /* none: the only layer that has curves */
    size_t layer_count;
    const char *units; /* "mm", "in" and so on; NULL: what the file declares */
} sp_drawing_request;

/*
 * Appends to `curves` (of sp_curve) the layers' curves in metres, chained end to end, and to
 * `findings` (of sp_finding) what was mended or left out. The arena owns what they point to.
 */
bool sp_drawing_read_beads(const sp_drawing_request *request, sp_arena *arena, GArray *curves,
                           GArray *findings, sp_error **error);

#endif
