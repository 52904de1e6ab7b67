/* A DXF drawing as a kind of input file. */
#include "base/text.h"
#include "import/drawing/layers.h"
#include "import/format.h"
#include "import/scenario/drawn.h"

static bool inspect(const sp_input *input, sp_inspection *inspection, sp_error **error)
{
    g_autoptr(sp_drawing) drawing = sp_drawing_read(input->path, sp_input_option(input, "units"),
                                                    (sp_origin){input->path, 0}, error);
    if (!drawing) {
        return false;
    }
    sp_rows_start(inspection->rows, "Layers");
    json_t *layers = sp_json_put_list(inspection->facts, "layers");
    for (size_t i = 0; i < drawing->layer_count; i++) {
        const sp_drawing_layer *layer = &drawing->layers[i];
        json_t *item = sp_json_add_object(layers);
        sp_json_put_text(item, "name", layer->name);
        sp_json_put_number(item, "length_m", layer->length);
        sp_rows_start(inspection->rows, layer->name);
        sp_rows_add(inspection->rows, "%s m", sp_text_number(layer->length, 1).text);
    }
    return true;
}

const sp_format sp_format_dxf = {"a drawing", "dxf", "layer units height", sp_drawn_read_scenario,
                                 inspect};
