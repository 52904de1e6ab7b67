/* The handling area: how full it is, and whose turn it is to be lifted there. */
#ifndef SP_SIM_YARD_H
#define SP_SIM_YARD_H

#include "sim/site.h"

/* Whether a prefab's turn has come, and there is room. If so, `reason` takes that in. */
bool sp_yard_admits(const sp_site *site, size_t element, sp_reason *reason);

/* A prefab's lift to the area starts, and its lift from there ends. */
void sp_yard_enter(sp_site *site, size_t element);
void sp_yard_leave(sp_site *site, size_t element);

/* Fails if the work has stopped because the area is full. */
bool sp_yard_check(sp_site *site);

#endif
