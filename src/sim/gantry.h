/* A gantry is erected, moved between its placements and dismantled. Each pauses with the calendar.
 */
#ifndef SP_SIM_GANTRY_H
#define SP_SIM_GANTRY_H

#include "sim/site.h"

/* For a gantry in SP_PHASE_FREE. One that already stands at its next position has then arrived. */
void sp_gantry_dispatch(sp_site *site, size_t robot);

void sp_gantry_end_activity(sp_site *site, size_t activity);

/* What a crane's load must clear while the gantry stands at a job's position. */
typedef struct sp_gantry_bulk {
    sp_box box; /* of the workspace and the rails, in plan */
    double top; /* z */
} sp_gantry_bulk;

sp_gantry_bulk sp_gantry_bulk_at(const sp_plan *plan, size_t job);

#endif
