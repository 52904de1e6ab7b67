/* Unplanned stops. Each is taken after the layer in which it falls, and before the next. */
#ifndef SP_SIM_STOPPAGES_H
#define SP_SIM_STOPPAGES_H

#include "sim/site.h"

typedef struct sp_stoppages {
    sp_time *due; /* for each robot, the printing time until its next; counted down */
    /* Returns the working time that a robot's next stop takes, and adds the gap after it to `due`.
     */
    sp_time (*take)(void *source, size_t robot);
    void *source;
} sp_stoppages;

/* Counts layers of a robot's band as printed. */
void sp_stoppages_wear(const sp_site *site, size_t robot, size_t layers);

/* Starts the stops that are due, one after the other. */
void sp_stoppages_strike(sp_site *site, size_t robot);

/* How many layers of its band a robot can start before it is stopped. */
size_t sp_stoppages_spare(const sp_site *site, size_t robot);

#endif
