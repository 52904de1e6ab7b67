/* The batch that a nozzle draws on. Times are in seconds, and amounts in m³. */
#ifndef SP_SIM_POT_H
#define SP_SIM_POT_H

#include "sim/schedule.h"

typedef enum sp_pot_change {
    SP_POT_PRIMED,
    SP_POT_RENEWED, /* a batch follows one that was used up */
    SP_POT_FLUSHED,
} sp_pot_change;

typedef struct sp_pot {
    double batch; /* 0: concrete is mixed as it is drawn */
    double prime, life;

    bool wet;           /* it has been primed, and not emptied since */
    double left, since; /* of the batch at hand, and when that was mixed */
    double mixed;       /* in all */
    double oldest;      /* the greatest age at which any was laid */
    size_t renewals, flushes;

    /* Told of each change, with what it throws away. May be NULL. */
    void (*tell)(void *listener, sp_pot_change change, double time, double waste);
    void *listener;
} sp_pot;

/* The mixer's batches, and the hopper's loads, of a scenario that has a pump. Both are empty. */
sp_pot sp_pot_of_batches(const sp_scenario *scenario);
sp_pot sp_pot_of_loads(const sp_scenario *scenario);

/* The two return or tell what was left. */
double sp_pot_empty(sp_pot *pot);
void sp_pot_flush(sp_pot *pot, double time);

/*
 * Draws evenly between two times. A batch is mixed as it is first drawn on, and flushed when it is
 * drawn on at the end of its life. Neither takes any time here.
 */
void sp_pot_draw(sp_pot *pot, double from, double to, double volume);

/* For each leg and for the end, what all earlier legs lay. */
const double *sp_pot_volumes(sp_arena *arena, const sp_process *process,
                             const sp_toolpath *toolpath);

/* Legs that start at their offsets plus `shift`. */
typedef struct sp_pot_way {
    const sp_leg *legs;
    const double *volumes;
    sp_time shift;
} sp_pot_way;

/* Its cost grows with the changes, and hardly with the legs. */
void sp_pot_draw_legs(sp_pot *pot, sp_pot_way way, size_t first, size_t end);

#endif
