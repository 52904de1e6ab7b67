/* The layers of a drawing that the user means. */
#ifndef SP_IMPORT_DRAWING_CHOICE_H
#define SP_IMPORT_DRAWING_CHOICE_H

#include "import/drawing/layers.h"

/*
 * Appends the layers to an array of sp_drawing_layer, each once and in the drawing's order. There
 * is at least one with curves.
 */
bool sp_drawing_choose(const sp_drawing *drawing, const sp_drawing_request *request, GArray *chosen,
                       sp_error **error);

/* "3 MLINE, 1 REGION": the annotations or else the other omissions. NULL if there are none. */
char *sp_drawing_omissions_text(const sp_drawing_layer *layer, bool annotations);

/* What the findings call it: "plan.dxf", or "plan.dxf (LINTELS)". The arena owns it. */
const char *sp_drawing_request_title(const sp_drawing_request *request, sp_arena *arena);

/* Where the drawing was asked for, or the drawing itself if that was not in a file. */
sp_origin sp_drawing_request_origin(const sp_drawing_request *request);

#endif
