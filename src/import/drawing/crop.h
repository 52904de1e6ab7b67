/* One plan from a sheet that holds several. */
#ifndef SP_IMPORT_DRAWING_CROP_H
#define SP_IMPORT_DRAWING_CROP_H

#include "import/drawing/layers.h"

/* Two opposite corners in metres: "0,0 20,15" or "0,0,20,15". */
bool sp_drawing_crop_parse(const char *text, sp_origin origin, sp_box *window, sp_error **error);

/* Cuts every layer's curves at the window, and keeps what lies within. */
void sp_drawing_crop(sp_drawing *drawing, sp_box window);

/* Appends to `boxes` (of sp_box) the groups of a layer's curves that bare strips of `gap` part. */
void sp_drawing_groups(const sp_drawing_layer *layer, double gap, GArray *boxes);

#endif
