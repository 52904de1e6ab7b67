/* What a schedule costs at the scenario's rates. docs/cost.md says what is charged for. */
#ifndef SP_STUDY_COST_H
#define SP_STUDY_COST_H

#include "study/quantities.h"

typedef enum sp_cost_kind {
    SP_COST_PRINTERS, /* robots, or the gantry */
    SP_COST_CRANES,
    SP_COST_CREWS,
    SP_COST_OVERHEAD,
    SP_COST_CONCRETE, /* all that is mixed, as a whole or by ingredient */
    SP_COST_ACCELERATOR,
    SP_COST_DISPOSAL,
    SP_COST_KIND_COUNT,
} sp_cost_kind;

/* A quantity at a rate. */
typedef struct sp_charge {
    sp_cost_kind kind;
    const char *id;   /* of a machine, a crew or an ingredient; else NULL */
    const char *unit; /* day, hour, mobilisation, member-day, member-hour, m3, t or l */
    double quantity, rate, amount;
} sp_charge;

typedef struct sp_cost {
    const char *currency;     /* may be NULL */
    const char *source;       /* of the rates; may be NULL */
    const sp_charge *charges; /* by kind. With none, the plan has no cost to show */
    size_t charge_count;
    const sp_charge *unpriced; /* what the plan uses and has no rate for: a kind and an id */
    size_t unpriced_count;
    const sp_charge *unused; /* likewise, what has a rate and no work */
    size_t unused_count;
    double by_kind[SP_COST_KIND_COUNT];
    double total;
} sp_cost;

/* The arena owns the arrays. */
sp_cost sp_cost_of(const sp_schedule *schedule, const sp_quantities *quantities, sp_arena *arena);

/* The same, for a caller with no use for the quantities. */
sp_cost sp_cost_of_schedule(const sp_schedule *schedule, sp_arena *arena);

/* One word in small letters, for scripts and for people. */
const char *sp_cost_kind_name(sp_cost_kind kind);

/* Whether anything of this kind is charged, even at a rate of 0. */
bool sp_cost_has(const sp_cost *cost, sp_cost_kind kind);

/* Its id, or else the name of its kind. */
const char *sp_charge_name(const sp_charge *charge);

/* "12 340", "0.35": with the decimals that count at its size, and spaces that do not break. */
sp_words sp_cost_figure(double value);

/* "12 340 EUR", in whole units from 1 on. `currency` may be NULL. */
const char *sp_cost_words(sp_arena *arena, double amount, const char *currency);

/* Sentences on the rates' source, and on what is not priced or not used. NULL with none. */
const char *sp_cost_caveats(sp_arena *arena, const sp_cost *cost);

#endif
