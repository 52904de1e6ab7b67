/* The fresh layers of a job, or of partners, who keep in step and lay beads on each other's. */
#ifndef SP_SIM_PILE_H
#define SP_SIM_PILE_H

#include "model/rheology.h"
#include "sim/plan.h"

typedef struct sp_pile {
    const sp_scenario *scenario;
    size_t count;         /* up to the highest layer */
    const sp_time *paces; /* of each, unslowed and with no wait: the slowest partner's, or 0 */
    const bool *dosed;    /* each; NULL for none */
    size_t evened;        /* how many layers keep one interval, lest the last come too late; or 0 */
    size_t top;           /* the last layer that anybody has laid; SP_NONE before the first */
    sp_time interval;     /* the least under it, so far */
    sp_burden below, all; /* without it, and with it */
} sp_pile;

/* With nothing laid. The arena owns the arrays. */
sp_pile sp_pile_make(const sp_plan *plan, const sp_job *job, sp_arena *arena);

/* The window under a layer, which is the top one or the next. `band` is the one that it is in. */
sp_time sp_pile_least(const sp_pile *pile, size_t layer);
sp_time sp_pile_most(const sp_pile *pile, size_t layer, const sp_band *band);

/* `interval` is the least time since the layer below; SP_NEVER if it lies on none. */
void sp_pile_lay(sp_pile *pile, size_t layer, sp_time interval);

#endif
