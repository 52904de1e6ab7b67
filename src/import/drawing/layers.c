#include "import/drawing/layers.h"

#include "import/drawing/dxf/expand.h"

#include <string.h>

sp_drawing *sp_drawing_read(const char *path, const char *units, sp_origin origin, sp_error **error)
{
    g_autoptr(sp_drawing) drawing = g_new0(sp_drawing, 1);
    drawing->arena = sp_arena_new();
    drawing->path = sp_arena_printf(drawing->arena, "%s", path);
    if (units && !sp_drawing_unit_given(sp_arena_printf(drawing->arena, "%s", units), origin,
                                        &drawing->unit, error)) {
        return NULL;
    }
    g_autoptr(sp_dxf) dxf = sp_dxf_read(path, origin, error);
    if (!dxf) {
        return NULL;
    }
    if (!units) {
        drawing->unit = sp_drawing_unit_declared(dxf->unit);
    }
    drawing->clipped = dxf->clipped;
    return sp_dxf_expand(dxf, drawing, error) ? g_steal_pointer(&drawing) : NULL;
}

void sp_drawing_free(sp_drawing *drawing)
{
    if (drawing) {
        sp_arena_free(drawing->arena);
        g_free(drawing);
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
