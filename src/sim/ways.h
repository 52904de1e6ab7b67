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

/* Where a crane takes a robot up and sets it down. A tower crane parks it near its mast. */
sp_segment sp_ways_lift(const sp_site *site, size_t robot, size_t from, size_t to, size_t crane);

#endif
