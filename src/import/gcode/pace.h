/* Timing moves as a controller does, with a window of look-ahead. */
#ifndef SP_IMPORT_GCODE_PACE_H
#define SP_IMPORT_GCODE_PACE_H

#include "import/gcode/program.h"

typedef struct sp_gcode_pace sp_gcode_pace;

/* It adds to the times of the program and of its layers. */
sp_gcode_pace *sp_gcode_pace_new(sp_gcode_program *program);
void sp_gcode_pace_free(sp_gcode_pace *pace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_gcode_pace, sp_gcode_pace_free)

void sp_gcode_pace_add(sp_gcode_pace *pace, const sp_gcode_limits *limits,
                       const sp_gcode_move *move);

/* Comes to rest, and waits. The times are complete only at rest. */
void sp_gcode_pace_stop(sp_gcode_pace *pace, double seconds);

#endif
