/* A program's name and frame, and the comments that state them. */
#ifndef SP_EXPORT_GCODE_PREAMBLE_H
#define SP_EXPORT_GCODE_PREAMBLE_H

#include "export/gcode/tape.h"
#include "sim/schedule.h"

/* "003-R1-P2.gcode". The number keeps names apart on any disk. The caller frees it. */
char *sp_preamble_file_name(const sp_plan *plan, size_t job);

sp_tape_frame sp_preamble_frame(const sp_plan *plan, size_t job);

void sp_preamble_write(sp_tape *tape, const sp_schedule *schedule, size_t job);

#endif
