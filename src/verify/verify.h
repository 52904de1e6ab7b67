/*
 * Judges a finished schedule by the rules of the site, from its activities and its nozzles' ways.
 * It shares no logic with the simulation, and reads none of its gates, zones or accounts.
 */
#ifndef SP_VERIFY_VERIFY_H
#define SP_VERIFY_VERIFY_H

#include "sim/past.h"
#include "sim/schedule.h"

/*
 * Appends to `findings` (of sp_finding) an error for the first few breaches of each rule. The arena
 * owns their text.
 */
void sp_verify(const sp_schedule *schedule, sp_arena *arena, GArray *findings);

/* The same from today on, for a schedule that resumes a past, whose beads are taken as logged. */
void sp_verify_rest(const sp_schedule *schedule, const sp_past *past, sp_arena *arena,
                    GArray *findings);

#endif
