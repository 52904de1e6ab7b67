/* The concrete that a schedule uses: in all, by calendar day and by level. */
#ifndef SP_STUDY_QUANTITIES_H
#define SP_STUDY_QUANTITIES_H

#include "model/recipe.h"
#include "sim/schedule.h"

typedef struct sp_amounts {
    double volume, mass; /* that is laid */
    double waste;        /* kg, mixed and never laid */
    double accelerator;  /* m³ */
} sp_amounts;

typedef struct sp_quantities {
    sp_amounts total;
    const sp_amounts *days; /* each date from the start's to the finish's */
    size_t day_count;
    sp_date first_day;        /* its midnight */
    const sp_amounts *levels; /* one for each level. A prefab counts where it is printed */
} sp_quantities;

/* The arena owns the arrays. */
sp_quantities sp_quantities_of(const sp_schedule *schedule, sp_arena *arena);

static inline sp_date sp_quantities_date(const sp_quantities *quantities, size_t day)
{
    return quantities->first_day + (sp_time)day * SP_DAY;
}

/* The volume that is mixed: what is laid, and the waste. */
static inline double sp_amounts_mixed(const sp_amounts *amounts, const sp_material *material)
{
    return amounts->volume + amounts->waste / material->density;
}

/* The mass of one ingredient of the material's recipe in all that is mixed. */
static inline double sp_amounts_ingredient(const sp_amounts *amounts, const sp_material *material,
                                           size_t ingredient)
{
    return sp_amounts_mixed(amounts, material) * material->recipe->ingredients[ingredient].amount;
}

#endif
