#include "import/scenario/rheology.h"

#include "model/pump.h"
#include "model/rheology.h"

static sp_paste read_paste(sp_reader *reader, const sp_node *node)
{
    static const char *const names[] = {"yield-stress", "structuration", "viscosity"};
    const char *missing = NULL;
    bool any = false;
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        any |= sp_node_has(node, names[i]);
        missing = missing || sp_node_has(node, names[i]) ? missing : names[i];
    }
    if (any && missing) {
        sp_reader_fail(reader, node, "Give yield-stress, structuration and viscosity together.",
                       "the layer window needs %s too", missing);
    } else if (!any && sp_node_number(node->parent, "min-layer-time") == 0) {
        sp_reader_fail(reader, node,
                       "Give it a yield-stress, a structuration and a viscosity, or give the "
                       "<material> a min-layer-time.",
                       "nothing says when a layer is too quick");
    }
    return (sp_paste){
        reader->scenario->material.density, sp_node_number_or(node, "yield-stress", 0),
        sp_node_number_or(node, "structuration", 0), sp_node_number_or(node, "viscosity", 0)};
}

static sp_remedy read_remedy(sp_reader *reader, const sp_node *node)
{
    const char *text = sp_node_text(node, "too-quick");
    for (size_t i = 0; text && SP_REMEDY_NAMES[i]; i++) {
        if (g_ascii_strcasecmp(text, SP_REMEDY_NAMES[i]) == 0) {
            return (sp_remedy)i;
        }
    }
    if (text) {
        sp_reader_refuse(reader, node, "too-quick", "Write wait, slow or accelerate.",
                         "is no way to deal with a quick layer");
    }
    return SP_REMEDY_WAIT;
}

static void doubt(sp_reader *reader, const sp_rheology *rheology)
{
    const sp_material *mix = &reader->scenario->material;
    if (mix->max_layer_time < rheology->given_max && mix->max_layer_time > SP_RHEOLOGY_OLDEST) {
        sp_doubts_add(sp_reader_doubts(reader), "out-of-range", rheology->origin, NULL,
                      "By its rheology the mix bonds for %s, but that model is trusted from 0 to "
                      "%s after laying. Give a max-layer-time that you have tested.",
                      sp_time_words(mix->max_layer_time).text,
                      sp_time_words(SP_RHEOLOGY_OLDEST).text);
    }
    if (rheology->remedy == SP_REMEDY_SLOW && sp_pump_speeds(reader->scenario).least == 0) {
        sp_doubts_add(sp_reader_doubts(reader), "no-least-flow", rheology->origin, NULL,
                      "Quick layers are slowed as if the pump could give any flow, however small. "
                      "Give a <pump> with a flow-min.");
    }
}

void sp_rheology_read(sp_reader *reader)
{
    const sp_node *node =
        sp_node_child(sp_node_child(reader->root, SP_TAG_MATERIAL), SP_TAG_RHEOLOGY);
    if (!node) {
        return;
    }
    sp_material *mix = &reader->scenario->material;
    sp_rheology *rheology = SP_NEW(reader->arena, sp_rheology, 1);
    *rheology = (sp_rheology){.origin = node->origin,
                              .paste = read_paste(reader, node),
                              .given_min = mix->min_layer_time,
                              .given_max = mix->max_layer_time,
                              .remedy = read_remedy(reader, node),
                              .dose = sp_node_number_or(node, "dose", 0),
                              .factor = sp_node_number_or(node, "speed-up", 0)};
    if (rheology->remedy == SP_REMEDY_ACCELERATE &&
        !(sp_node_has(node, "dose") && sp_node_has(node, "speed-up"))) {
        sp_reader_refuse(reader, node, "too-quick",
                         "Add both from a test of your mix, such as dose=\"12 l\" speed-up=\"4\".",
                         "needs a dose and a speed-up");
    }
    if (!reader->failed) {
        mix->rheology = rheology;
        sp_rheology_narrow(mix, &reader->scenario->process);
        doubt(reader, rheology);
    }
}
