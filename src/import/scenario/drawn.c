#include "import/scenario/drawn.h"

#include "import/drawing/drawing.h"
#include "import/options.h"
#include "import/scenario/limits.h"
#include "import/scenario/tidy.h"

#include <string.h>

/* The curves are scratch, but the findings must last as long as the scenario. */
static bool read_beads(sp_reader *reader, const sp_drawing_request *request, GArray *curves)
{
    g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
    if (!sp_drawing_read_beads(request, reader->scratch, curves, findings, reader->error)) {
        reader->failed = true;
        return false;
    }
    for (size_t i = 0; i < findings->len; i++) {
        const sp_finding *found = &g_array_index(findings, sp_finding, i);
        sp_finding_add(reader->findings, reader->arena, found->severity, found->code,
                       found->element, "%s", found->message);
    }
    return true;
}

/* A path typed on Windows has backslashes. */
static char *path_beside(const char *scenario, const char *file)
{
    g_autofree char *folder = g_path_get_dirname(scenario);
    g_autofree char *name = g_strdelimit(g_strdup(file), "\\", '/');
    return g_path_is_absolute(name) || strcmp(folder, ".") == 0
               ? g_steal_pointer(&name)
               : g_build_filename(folder, name, NULL);
}

bool sp_drawn_read_curves(sp_reader *reader, const sp_node *node, GArray *curves)
{
    const char *file = sp_node_text(node, "file");
    const char *layer = sp_node_text(node, "layer");
    const char *units = sp_node_text(node, "units");
    if (node->index >= SP_MOST_DRAWINGS) {
        return sp_reader_fail(reader, node, "Use <copy>, or name several layers in one.",
                              "there are more than %d <drawing> elements, which is the limit",
                              SP_MOST_DRAWINGS);
    }
    if (units && sp_units_length(units) == 0) {
        return sp_reader_refuse(reader, node, "units", "Write mm, cm, m, in or ft.",
                                "is not a unit of length");
    }
    if (!file || (!layer && sp_node_has(node, "layer")) || (!units && sp_node_has(node, "units"))) {
        return false;
    }
    /* A layer's name may hold spaces, but CAD programs allow no semicolon in it. */
    g_auto(GStrv) layers = g_strsplit(layer ? layer : "", ";", -1);
    for (size_t i = 0; layers[i]; i++) {
        g_strstrip(layers[i]);
    }
    g_autofree char *path = path_beside(reader->path, file);
    const sp_drawing_request request = {
        .path = path,
        .origin = node->origin,
        .layers = (const char *const *)layers,
        .layer_count = g_strv_length(layers),
        .units = units,
    };
    if (!read_beads(reader, &request, curves)) {
        return false;
    }
    const sp_transform shift = sp_transform_shift(sp_node_point(node, "dx", "dy"));
    for (size_t i = 0; i < curves->len; i++) {
        sp_curve *curve = &g_array_index(curves, sp_curve, i);
        *curve = sp_tidy_curve(reader->scratch, shift, curve);
    }
    return true;
}

static void add_wall(sp_reader *reader, sp_node *level, size_t number, const sp_curve *curve,
                     sp_value height)
{
    sp_node *wall = sp_node_new(reader->scratch, level, SP_TAG_WALL, level->origin);
    sp_node_value(wall, "id")->text = sp_arena_printf(reader->scratch, "W%zu", number);
    *sp_node_value(wall, "height") = height;
    sp_node_new(reader->scratch, wall, SP_TAG_PATH, level->origin)->curve = curve;
}

bool sp_drawn_read_scenario(sp_reader *reader, const sp_input *input)
{
    const sp_origin origin = {reader->path, 0};
    const sp_value height = {.text = sp_input_option(input, "height"), .option = "--height"};
    if (!height.text) {
        sp_reader_fail_at(reader, origin, NULL, "Pass their height, such as --height \"2.7 m\".",
                          "a drawing does not say how high its walls are");
    }
    size_t layer_count = 0;
    const char *const *layers = sp_input_options(input, "layer", &layer_count);
    const sp_drawing_request request = {
        .path = reader->path,
        .origin = origin,
        .layers = layers,
        .layer_count = layer_count,
        .units = sp_input_option(input, "units"),
    };
    g_autoptr(GArray) found = SP_ARRAY_OF(sp_curve);
    if (!read_beads(reader, &request, found) || !height.text) {
        return false;
    }
    reader->root = sp_node_new(reader->scratch, NULL, SP_TAG_SCENARIO, origin);
    sp_node_value(reader->root, "version")->text = "1";
    sp_node *level = sp_node_new(reader->scratch, reader->root, SP_TAG_LEVEL, origin);
    sp_node_value(level, "id")->text = "L1";
    sp_node_value(level, "z")->text = "0";

    size_t count = 0;
    sp_curve *curves = sp_arena_copy_array(reader->scratch, found, &count);
    /* One over the limit is enough to have the drawing refused. */
    for (size_t i = 0; i < MIN(count, SP_MOST_PARTS + 1); i++) {
        curves[i] = sp_tidy_curve(reader->scratch, sp_transform_identity(), &curves[i]);
        add_wall(reader, level, i + 1, &curves[i], height);
    }
    return true;
}
