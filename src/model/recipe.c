#include "model/recipe.h"

#include <glib.h>
#include <math.h>

const sp_recipe *sp_recipe_3d_star(void)
{
    static const sp_ingredient ingredients[] = {
        {"sand", 1080, NAN},
        {"microfillers", 495, NAN},
        {"cement", 395, NAN},
        {"microsilica", 105, NAN},
    };
    static const sp_recipe recipe = {ingredients, G_N_ELEMENTS(ingredients),
                                     "The recipe is based on that of the 3D STAR project (2022), "
                                     "which does not list the water."};
    return &recipe;
}

bool sp_recipe_has_prices(const sp_recipe *recipe)
{
    bool any = false;
    for (size_t i = 0; recipe && i < recipe->count; i++) {
        any |= !isnan(recipe->ingredients[i].per_tonne);
    }
    return any;
}
