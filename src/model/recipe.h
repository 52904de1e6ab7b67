/* What a cubic metre of the mix is made of. */
#ifndef SP_MODEL_RECIPE_H
#define SP_MODEL_RECIPE_H

#include <stdbool.h>
#include <stddef.h>

/* As many as a page holds side by side. */
#define SP_MOST_INGREDIENTS 12

typedef struct sp_ingredient {
    const char *id;
    double amount;    /* kg in a cubic metre of fresh concrete */
    double per_tonne; /* its price; NAN for none */
} sp_ingredient;

typedef struct sp_recipe {
    const sp_ingredient *ingredients;
    size_t count;       /* at least one */
    const char *source; /* a sentence that credits a preset; else NULL */
} sp_recipe;

/* From the closing publication of the 3D STAR project (2022). It does not list the water. */
const sp_recipe *sp_recipe_3d_star(void);

/* Whether any ingredient has one. `recipe` may be NULL. */
bool sp_recipe_has_prices(const sp_recipe *recipe);

#endif
