/* How fast each part rises, and what that asks of the mix. */
#ifndef SP_SIM_RISE_H
#define SP_SIM_RISE_H

#include "base/measures.h"
#include "model/rheology.h"
#include "sim/schedule.h"

/* A layer here is all that a position prints at one height, as that sets the part's interval. */
typedef struct sp_rise {
    size_t layers;            /* from its lowest to its highest; 0 if it is not printed */
    double shortest, longest; /* the bead in a layer, at the position where they differ most */
    double omega;             /* above 1, the pump's range allows one interval for all layers */
    double omega_window;      /* the same with the window's help; INFINITY if that opens at once */
    double slowest, fastest;  /* m/s of rise, with no wait and no slowing */
    double planned;           /* m/s from its first bead to its last */
    double structuration;     /* Pa/s that would bear it at `fastest`; 0 with no paste */
    double least_speed;       /* of the nozzle, as it is set for a layer */
    size_t dosed;             /* layers with accelerator, at the position that has most */
    sp_time cold_after;       /* the least limit of a layer with a cold joint; or SP_NEVER */
} sp_rise;

/* Over all parts. `fastest` is 0 where nothing is printed. */
typedef struct sp_rise_range {
    double slowest, fastest, structuration;
    double borne;       /* the m/s that the plain mix bears at any height */
    double accelerator; /* m³ */
} sp_rise_range;

/* Gives the schedule its rises, if the mix has a rheology, and appends what they show. */
void sp_rise_find(sp_schedule *schedule, GArray *findings);

/* These need the schedule's rises. */
sp_rise_range sp_rise_range_of(const sp_schedule *schedule);

/* The printed parts as an array of size_t, those that rise fastest first. The caller frees it. */
GArray *sp_rise_order(const sp_schedule *schedule);

/* Full sentences on the window and the range. The arena owns them. */
const char *sp_rise_words(const sp_schedule *schedule, sp_arena *arena);

enum {
    SP_RISE_COLUMNS = 8
};

/* A table of parts, for the summary and the page. The arena owns the cells. */
const char *const *sp_rise_heads(sp_measures measures);
const char *const *sp_rise_cells(const sp_schedule *schedule, size_t element, sp_measures measures,
                                 sp_arena *arena);

#endif
