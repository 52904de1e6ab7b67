/* The moves, waits and breaks of one stay, written as the schedule has them. */
#ifndef SP_EXPORT_GCODE_STAY_H
#define SP_EXPORT_GCODE_STAY_H

#include "export/gcode/tape.h"
#include "sim/schedule.h"
#include "sim/site.h"

/* `site` is that of sp_interlock_site. */
void sp_tape_stay(sp_tape *tape, const sp_schedule *schedule, const sp_site *site, size_t job);

#endif
