/* A robot's round: move, set up, print, clean; and parking when it is in the way. */
#ifndef SP_SIM_ROBOTS_H
#define SP_SIM_ROBOTS_H

#include "sim/site.h"

/* Gives each robot its jobs, and puts it at its first position or off the building. */
void sp_robots_prepare(sp_site *site);

/* Starts what each robot may start now. */
void sp_robots_dispatch(sp_site *site);

void sp_robots_end_activity(sp_site *site, size_t activity);
void sp_robots_stop_arm(sp_site *site, size_t robot);

/* Whether a robot should be moving by now, and where to: a job, or SP_NONE to park. */
bool sp_robots_must_move(const sp_site *site, size_t robot, size_t *to);

/* Whether a robot with no more work stands on a level that another is built on. */
bool sp_robots_must_retire(const sp_site *site, size_t robot);

#endif
