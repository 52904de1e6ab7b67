/* Lifts: which crane takes one, and the installing of prefabs. */
#ifndef SP_SIM_CRANES_H
#define SP_SIM_CRANES_H

#include "sim/cargo.h"

/*
 * The crane that would finish first, or SP_NONE. The lift must then begin. It takes over the
 * crane's reason, so that becomes whatever kept the crane from it since `due`.
 */
size_t sp_cranes_choose(sp_site *site, sp_cargo cargo, sp_time due, sp_time *duration);

/* The quickest crane that can move a robot now, with its time, or SP_NONE. The lift must begin. */
size_t sp_cranes_find_for_robot(sp_site *site, size_t robot, size_t to, sp_time *duration);

/* Starts each lift of a prefab that may start now: installs first, as they make room. */
void sp_cranes_dispatch(sp_site *site);

void sp_cranes_end_activity(sp_site *site, size_t activity);

/* When the first prefab, or task that clears it, is due on a level, if known; else SP_NEVER. */
sp_time sp_cranes_install_due(const sp_site *site, size_t level);

/* When the last robot or platform left a level for that. */
sp_reason sp_cranes_vacated(const sp_site *site, size_t level);

/* Where a prefab's lift starts and ends. Beside an area with no limit, both are its other end. */
sp_segment sp_cranes_prefab_lift(const sp_plan *plan, size_t element, bool to_handling);

/* The heaviest load that a crane can carry between two places, besides its rigging. */
double sp_cranes_capacity(const sp_crane *crane, sp_segment lift);

/* " besides 200 kg of rigging", or an empty text. The caller frees it. */
char *sp_cranes_rigging_words(const sp_crane *crane);

#endif
