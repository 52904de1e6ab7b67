#include "plan/stability/bands.h"

static sp_boxed_stroke *box_strokes(const sp_piece *const *pieces, size_t count, sp_arena *arena,
                                    size_t *total)
{
    g_autoptr(GArray) all = SP_ARRAY_OF(sp_boxed_stroke);
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k < pieces[i]->stroke_count; k++) {
            const sp_stroke *stroke = &pieces[i]->strokes[k];
            const sp_boxed_stroke boxed = {stroke, pieces[i], sp_curve_box(&stroke->curve)};
            if (stroke->end_layer > stroke->first_layer) {
                g_array_append_val(all, boxed);
            }
        }
    }
    return sp_arena_copy_array(arena, all, total);
}

sp_stroke_bands sp_stroke_bands_make(const sp_piece *const *pieces, size_t count, sp_arena *arena)
{
    size_t total = 0;
    const sp_boxed_stroke *all = box_strokes(pieces, count, arena, &total);
    size_t layers = 0;
    for (size_t i = 0; i < total; i++) {
        layers = MAX(layers, all[i].stroke->end_layer);
    }
    bool *cut = SP_NEW(arena, bool, layers + 1);
    for (size_t i = 0; i < total; i++) {
        cut[all[i].stroke->first_layer] = cut[all[i].stroke->end_layer] = true;
    }
    sp_stroke_band *bands = SP_NEW(arena, sp_stroke_band, MIN(layers, 2 * total));
    size_t *band_of = SP_NEW(arena, size_t, layers + 1);
    size_t made = 0;
    for (size_t layer = 0; layer < layers; layer++) {
        if (layer == 0 || cut[layer]) {
            bands[made++].first_layer = layer;
        }
        bands[made - 1].end_layer = layer + 1;
        band_of[layer] = made - 1;
    }
    band_of[layers] = made;
    for (const sp_boxed_stroke *one = all; one < all + total; one++) {
        for (size_t b = band_of[one->stroke->first_layer]; b < band_of[one->stroke->end_layer];
             b++) {
            bands[b].count++;
        }
    }
    for (size_t b = 0; b < made; b++) {
        bands[b].strokes = SP_NEW(arena, const sp_boxed_stroke *, bands[b].count);
        bands[b].count = 0;
    }
    for (const sp_boxed_stroke *one = all; one < all + total; one++) {
        for (size_t b = band_of[one->stroke->first_layer]; b < band_of[one->stroke->end_layer];
             b++) {
            bands[b].strokes[bands[b].count++] = one;
        }
    }
    return (sp_stroke_bands){bands, made, band_of, layers};
}
