/* Each robot's batches and hopper loads. With no pump, nothing here takes time or concrete. */
#ifndef SP_SIM_BATCHES_H
#define SP_SIM_BATCHES_H

#include "sim/site.h"

void sp_batches_prepare(sp_site *site);
void sp_batches_close(sp_site *site);

/* By time. The schedule's arena owns it. */
const sp_waste *sp_batches_waste(const sp_site *site, size_t *count);

/*
 * When an arm's layer may open after its refills and flushes, if all else allows it at `ready`.
 * Refills count from `idle`, as they also give the layer below time to stiffen. The layer's body
 * starts `approach` after it opens.
 */
sp_time sp_batches_plan_layer(sp_site *site, size_t robot, sp_time idle, sp_time ready,
                              sp_time approach);

/* How long those take if the layer is the first after a restart. */
sp_time sp_batches_delay_at_restart(const sp_site *site, size_t robot);

/* Takes the stretch that an arm has begun. */
void sp_batches_draw(sp_site *site, size_t robot);

/* A robot's cleaning begins. */
void sp_batches_clean(sp_site *site, size_t robot);

/* In kg. */
typedef struct sp_batches_need {
    double mixed, wasted; /* for a robot so far */
    double layer;         /* what its next layer may mix, if it starts with nothing at hand */
} sp_batches_need;

/* Only where the site has batches and service points. */
sp_batches_need sp_batches_need_of(const sp_site *site, size_t robot);

#endif
