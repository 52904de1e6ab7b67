/* Whether a plan is worth what it costs, against the first plan of a comparison. */
#ifndef SP_STUDY_PAYOFF_H
#define SP_STUDY_PAYOFF_H

#include "study/comparison.h"
#include "study/cost.h"

typedef enum sp_pays {
    SP_PAYS_UNKNOWN, /* a rate is missing that would tell, or the currencies differ */
    SP_PAYS_YES,     /* it is cheaper or quicker, and no worse in the other */
    SP_PAYS_NO,
    SP_PAYS_DEPENDS, /* time is traded for money */
} sp_pays;

typedef struct sp_payoff {
    sp_pays pays;
    double extra;     /* its cost less the first plan's; NAN if unknown */
    sp_time saved;    /* the first plan's duration less its own */
    double day_worth; /* of 24 h, at which a trade breaks even; else NAN */
    /* The `per-day` of its added robots at which both plans cost the same. Below 0 it is dearer
     * even if that is 0. NAN where no added robot works. */
    double robot_rate;
    const char *words; /* NULL where neither plan has a cost */
} sp_payoff;

/* The arena owns the words. */
sp_payoff sp_payoff_of(const sp_comparison *comparison, size_t plan, sp_arena *arena);

/* "unknown", "yes", "no", "depends" */
const char *sp_pays_name(sp_pays pays);

/* Appends the plans' costs to the rows of sp_comparison_rows, if any has one. */
void sp_payoff_add_rows(GPtrArray *rows, const sp_comparison *comparison);

#endif
