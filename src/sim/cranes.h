/* Lifts: which crane takes one, and the installing of prefabs. */
#ifndef SP_SIM_CRANES_H
#define SP_SIM_CRANES_H

#include "sim/site.h"

/* The quickest crane that can move a robot to a place now, or SP_NONE. */
size_t sp_cranes_find_for_robot(sp_site *site, size_t robot, size_t to);

/* Starts each install that may start now. */
void sp_cranes_dispatch(sp_site *site);

/* When the first prefab is due on a level, if that is known; else SP_NEVER. */
sp_time sp_cranes_install_due(const sp_site *site, size_t level);

/* The mass that a crane can carry from where a prefab is printed to where it goes. */
double sp_cranes_prefab_capacity(const sp_plan *plan, size_t element, size_t crane);

#endif
