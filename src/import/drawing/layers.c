#include "import/drawing/layers.h"

#include "import/drawing/dxf/expand.h"

#include <string.h>

static bool fill(sp_drawing *drawing, const char *units, sp_origin origin, sp_error **error)
{
    if (units && !sp_drawing_unit_given(sp_arena_printf(drawing->arena, "%s", units), origin,
                                        &drawing->unit, error)) {
        return false;
    }
    g_autoptr(sp_dxf) dxf = sp_dxf_read(drawing->path, origin, error);
    if (!dxf) {
        return false;
    }
    if (!units) {
        drawing->unit = sp_drawing_unit_declared(dxf->unit);
    }
    drawing->encoding = dxf->encoding;
    drawing->clipped = dxf->clipped;
    return sp_dxf_expand(dxf, drawing, error);
}

sp_drawing *sp_drawing_read(const char *path, const char *units, sp_origin origin, sp_error **error)
{
    sp_arena *arena = sp_arena_new();
    sp_drawing *drawing = SP_NEW(arena, sp_drawing, 1);
    drawing->arena = arena;
    drawing->path = sp_arena_printf(arena, "%s", path);
    if (!fill(drawing, units, origin, error)) {
        sp_arena_free(arena);
        return NULL;
    }
    return drawing;
}

void sp_drawing_free(sp_drawing *drawing)
{
    if (drawing) {
        sp_arena_free(drawing->arena);
    }
}

const sp_drawing_layer *sp_drawing_find_layer(const sp_drawing *drawing, const char *name)
{
    g_autofree char *wanted = sp_dxf_name_key(name);
    for (size_t i = 0; i < drawing->layer_count; i++) {
        g_autofree char *key = sp_dxf_name_key(drawing->layers[i].name);
        if (strcmp(key, wanted) == 0) {
            return &drawing->layers[i];
        }
    }
    return NULL;
}
