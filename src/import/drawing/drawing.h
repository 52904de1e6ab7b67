/* Curves from the layers of a drawing. */
#ifndef SP_IMPORT_DRAWING_DRAWING_H
#define SP_IMPORT_DRAWING_DRAWING_H

#include "geometry/curve.h"
#include "import/drawing/layers.h"

/* Whether the requested layers are of a building's size. `findings` may get a warning. */
bool sp_drawing_check_size(const sp_drawing *drawing, const sp_drawing_request *request,
                           sp_arena *arena, GArray *findings, sp_error **error);

/*
 * Appends to `curves` (of sp_curve) the layers' curves in metres, chained end to end, and to
 * `findings` (of sp_finding) what was mended or left out. The arena owns what they point to.
 * `noun` is what the findings call a curve.
 */
bool sp_drawing_chain(const sp_drawing *drawing, const sp_drawing_request *request,
                      const char *noun, sp_arena *arena, GArray *curves, GArray *findings,
                      sp_error **error);

#endif
