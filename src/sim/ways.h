/* How a robot gets from one place to another. A place is a job, or SP_NONE for off the building. */
#ifndef SP_SIM_WAYS_H
#define SP_SIM_WAYS_H

#include "sim/site.h"

/* The box of all that is printed and of all positions. */
sp_box sp_ways_box(const sp_plan *plan);

/* The shortest drive from where a robot is, around what is printed by now and other robots, with
 * all that the arms at work sweep. */
const sp_way *sp_ways_drive(const sp_site *site, size_t robot, size_t to);

double sp_way_length(const sp_way *way);

/* The mass that a crane can carry from where a robot is. */
double sp_ways_capacity(const sp_site *site, size_t robot, size_t to, size_t crane);

#endif
