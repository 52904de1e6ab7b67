/* The beads that make a wall given by its centre line. */
#ifndef SP_TOOLPATH_PATTERN_PATTERN_H
#define SP_TOOLPATH_PATTERN_PATTERN_H

#include "model/scenario.h"

/*
 * Appends to `beads` (of sp_bead), whose curves the arena owns. Fails, naming `id`, where the
 * pattern does not fit the line.
 */
bool sp_pattern_beads(const sp_centre_line *line, const sp_process *process, const char *id,
                      sp_arena *arena, GArray *beads, sp_error **error);

#endif
