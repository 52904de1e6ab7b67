/* The strokes of some pieces, grouped into bands of layers in which the same ones are laid. */
#ifndef SP_PLAN_STABILITY_BANDS_H
#define SP_PLAN_STABILITY_BANDS_H

#include "sim/plan.h"

typedef struct sp_boxed_stroke {
    const sp_stroke *stroke;
    const sp_piece *piece;
    sp_box box;
} sp_boxed_stroke;

typedef struct sp_stroke_band {
    size_t first_layer, end_layer;
    const sp_boxed_stroke **strokes;
    size_t count; /* 0 in a gap */
} sp_stroke_band;

typedef struct sp_stroke_bands {
    const sp_stroke_band *bands; /* from layer 0 up, with no gap */
    size_t count;
    const size_t *band_of; /* for each layer */
    size_t layers;
} sp_stroke_bands;

sp_stroke_bands sp_stroke_bands_make(const sp_piece *const *pieces, size_t count, sp_arena *arena);

#endif
