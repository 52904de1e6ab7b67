/* What pump, batches and hopper come to in a finished schedule. Its scenario must have a pump. */
#ifndef SP_SIM_PUMPING_H
#define SP_SIM_PUMPING_H

#include "sim/schedule.h"

typedef struct sp_hopper_refill {
    sp_time time; /* at which the load before it runs out */
    size_t robot;
} sp_hopper_refill;

typedef struct sp_pumping {
    double waste;
    size_t flushes;

    /* The rest is for a hopper. */
    const sp_hopper_refill *refills; /* by time */
    size_t refill_count;
    double oldest;                  /* the greatest age of what is laid, in seconds */
    double stiffest;                /* its fluidity */
    double fresh_width, aged_width; /* of the bead, by the mean flow of a load */
    double fresh_load, aged_load;   /* the seconds that a load lasts by that flow, or INFINITY */
    double narrowest, widest;       /* with the swing within a load */
} sp_pumping;

sp_pumping sp_pumping_of(const sp_schedule *schedule, sp_arena *arena);

/* Appends to an array of sp_finding. It does nothing with no pump. */
void sp_pumping_remark(const sp_schedule *schedule, GArray *findings);

#endif
