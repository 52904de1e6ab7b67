/* Why a simulation has run out of events with work left. */
#ifndef SP_SIM_STALL_H
#define SP_SIM_STALL_H

#include "sim/site.h"

/* True if all work is done. Otherwise it sets the site's error. */
bool sp_stall_check(sp_site *site);

#endif
