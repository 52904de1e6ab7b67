/* What is written and pointed at on a large floor plan. */
#ifndef SP_RENDER_FLOOR_NOTES_H
#define SP_RENDER_FLOOR_NOTES_H

#include "render/floor.h"

/*
 * The robot's way in, the cranes, where prefabs go, and all labels. They keep out of `taken`, an
 * array of sp_rect. Adds an sp_key to `keys` for each mark used.
 */
void sp_floor_annotate(const sp_canvas *canvas, const sp_view *view, sp_floor floor,
                       const GArray *taken, GArray *keys);

#endif
