/* Tasks, and the crews and cranes that they keep from start to end. */
#ifndef SP_SIM_CREWS_H
#define SP_SIM_CREWS_H

#include "sim/site.h"

/* Ranks the tasks: first the one with the longest chain of tasks after it. */
void sp_crews_prepare(sp_site *site);

/* Starts or resumes each task that may. */
void sp_crews_dispatch(sp_site *site);

void sp_crews_end_activity(sp_site *site, size_t activity);

#endif
