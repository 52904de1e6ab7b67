/* The wave between two skins. It is laid out once and then cut, so it always lies on itself. */
#ifndef SP_TOOLPATH_PATTERN_WEB_H
#define SP_TOOLPATH_PATTERN_WEB_H

#include "toolpath/pattern/stretch.h"

typedef struct sp_web sp_web;

/* The line's own pitch, or the one that its pattern chooses. */
double sp_web_pitch(const sp_centre_line *line);

/* For a line that has passed sp_fit_check. The arena owns the result. */
const sp_web *sp_web_lay(sp_arena *arena, const sp_centre_line *line, double bead_width);

/* The web within a stretch's loop of skin. It has no segments where there is no room. */
sp_curve sp_web_cut(sp_arena *arena, const sp_web *web, const sp_stretch *stretch,
                    const sp_curve *skin);

#endif
