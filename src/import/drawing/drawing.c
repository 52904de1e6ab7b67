#include "import/drawing/drawing.h"

#include "base/finding.h"
#include "base/text.h"
#include "import/drawing/choice.h"
#include "import/drawing/mend/mend.h"

enum {
    MOST_SEGMENTS = 500 * 1000,
    MILLIMETRES = 1000, /* in a metre */
};

/* Metres from the origin: beyond any map grid, and where a double still resolves SP_EPSILON. */
static const double FARTHEST = 1e8;

/* Metres. Curves whose heights differ by more may belong to several storeys. */
static const double FLAT = 0.1;

/* The chosen layers taken together. */
typedef struct selection {
    const sp_drawing *drawing;
    sp_origin origin;
    const char *file; /* without its folder */
    GArray *layers;   /* of sp_drawing_layer */
    size_t segment_count;
    sp_box box;
    sp_point size;
    double lowest, highest;
} selection;

static void measure(selection *chosen)
{
    chosen->box = sp_box_empty();
    chosen->lowest = INFINITY;
    chosen->highest = -INFINITY;
    for (size_t i = 0; i < chosen->layers->len; i++) {
        const sp_drawing_layer *layer = &g_array_index(chosen->layers, sp_drawing_layer, i);
        chosen->segment_count += layer->segment_count;
        chosen->box = sp_box_union(chosen->box, layer->box);
        chosen->lowest = fmin(chosen->lowest, layer->lowest);
        chosen->highest = fmax(chosen->highest, layer->highest);
    }
    chosen->size = sp_point_sub(chosen->box.max, chosen->box.min);
}

static double longer_side(const selection *chosen)
{
    return fmax(chosen->size.x, chosen->size.y);
}

/* Enough decimals that a small length does not read as 0. */
static sp_words length_words(double length)
{
    return sp_text_number(length, length < 1 ? 3 : 1);
}

static char *unit_advice(const selection *chosen)
{
    const sp_drawing *drawing = chosen->drawing;
    if (drawing->plot && drawing->unit.source != SP_UNIT_UNKNOWN) {
        const double size = longer_side(chosen) / drawing->scale;
        const double scale = sp_drawing_likely_scale(size);
        return g_strdup_printf("The likely scale is 1:%.0f, which makes it %s m long.", scale,
                               length_words(size * scale).text);
    }
    return sp_drawing_unit_advice(longer_side(chosen) / drawing->unit.metres);
}

static bool check_unit(const selection *chosen, sp_error **error)
{
    const sp_drawing_unit unit = chosen->drawing->unit;
    const double side = longer_side(chosen);
    if (unit.source == SP_UNIT_UNKNOWN) {
        sp_error_add(error, SP_BAD_INPUT, chosen->origin, NULL,
                     "the drawing declares no unit, and the plan is %s units long",
                     length_words(side).text);
    } else if (unit.source == SP_UNIT_DECLARED && !sp_drawing_size_is_believable(side)) {
        sp_error_add(error, SP_BAD_INPUT, chosen->origin, NULL,
                     "the drawing declares the unit \"%s\", which makes the plan %s m long",
                     unit.name, length_words(side).text);
    } else {
        return true;
    }
    g_autofree char *advice = unit_advice(chosen);
    sp_error_remedy(error, "%s", advice);
    if (chosen->drawing->plot && unit.source == SP_UNIT_DECLARED) {
        return sp_error_remedy(error, "Give the scale with --scale or the attribute scale; 1 is "
                                      "full size.");
    }
    return sp_error_remedy(
        error, "Give the unit with --units or the attribute units; it is then always obeyed.");
}

static bool check_limits(const selection *chosen, sp_error **error)
{
    const sp_box box = chosen->box;
    if (fmax(fmax(-box.min.x, -box.min.y), fmax(box.max.x, box.max.y)) > FARTHEST) {
        sp_error_add(error, SP_BAD_INPUT, chosen->origin, NULL,
                     "the plan reaches more than %.0f m from the drawing's origin", FARTHEST);
        return sp_error_remedy(error, "Check the unit, and remove stray lines far from the plan.");
    }
    if (chosen->segment_count > MOST_SEGMENTS) {
        sp_error_add(error, SP_BAD_INPUT, chosen->origin, NULL,
                     "the chosen layers hold %zu lines and arcs, and the limit is %d",
                     chosen->segment_count, MOST_SEGMENTS);
        return sp_error_remedy(error, "Check the unit, and choose only the layers with walls.");
    }
    return true;
}

static bool chain(const selection *chosen, sp_arena *arena, GArray *curves, sp_mending *mending,
                  sp_error **error)
{
    g_autoptr(GArray) segments = SP_ARRAY_OF(sp_segment);
    for (size_t i = 0; i < chosen->layers->len; i++) {
        const sp_drawing_layer *layer = &g_array_index(chosen->layers, sp_drawing_layer, i);
        g_array_append_vals(segments, layer->segments, (guint)layer->segment_count);
    }
    const char *fault = NULL;
    if (!sp_mend(segments, arena, curves, mending)) {
        fault = "too many lines of the plan end within millimetres of each other";
    } else if (curves->len == 0) {
        fault = "every curve of the plan is too short to print";
    } else {
        return true;
    }
    g_autofree char *advice = unit_advice(chosen);
    sp_error_add(error, SP_BAD_INPUT, chosen->origin, NULL, "%s", fault);
    return sp_error_remedy(error, "Check the layer and the unit. %s", advice);
}

static void report_size(const selection *chosen, const GArray *curves, const char *noun,
                        sp_arena *arena, GArray *findings)
{
    const sp_drawing_unit unit = chosen->drawing->unit;
    double length = 0;
    size_t closed = 0;
    for (size_t i = 0; i < curves->len; i++) {
        length += sp_curve_length(&g_array_index(curves, sp_curve, i));
        closed += g_array_index(curves, sp_curve, i).closed;
    }
    sp_finding_add(
        findings, arena, SP_SEVERITY_NOTE, "drawing-read", NULL,
        "%s, in the unit \"%s\", gives a plan of %s m by %s m with %s (%zu closed), %s m in all.",
        chosen->file, unit.name, length_words(chosen->size.x).text,
        length_words(chosen->size.y).text, sp_text_count(curves->len, noun).text, closed,
        length_words(length).text);
}

static void report_mending(const selection *chosen, sp_mending mending, sp_arena *arena,
                           GArray *findings)
{
    if (mending.doubles.count > 0) {
        sp_finding_add(findings, arena, SP_SEVERITY_NOTE, "drawing-doubles", NULL,
                       "%s: dropped %s m drawn twice, from %s.", chosen->file,
                       length_words(mending.doubles.length).text,
                       sp_text_count(mending.doubles.count, "segment").text);
    }
    if (mending.gaps.count > 0) {
        sp_finding_add(findings, arena, SP_SEVERITY_NOTE, "drawing-gaps", NULL,
                       "%s: closed %s of up to %.0f mm, %s mm in all.", chosen->file,
                       sp_text_count(mending.gaps.count, "gap").text, SP_MEND_GAP * MILLIMETRES,
                       length_words(mending.gaps.length * MILLIMETRES).text);
    }
    if (mending.specks.count > 0) {
        sp_finding_add(findings, arena, SP_SEVERITY_NOTE, "drawing-specks", NULL,
                       "%s: dropped %s shorter than %.0f mm, %s mm in all.", chosen->file,
                       sp_text_count(mending.specks.count, "speck").text,
                       SP_MEND_SPECK * MILLIMETRES,
                       length_words(mending.specks.length * MILLIMETRES).text);
    }
}

static void report_omissions(const selection *chosen, const sp_drawing_layer *layer,
                             sp_arena *arena, GArray *findings)
{
    g_autofree char *unread = sp_drawing_omissions_text(layer, false);
    g_autofree char *annotations = sp_drawing_omissions_text(layer, true);
    if (unread) {
        sp_finding_add(findings, arena, SP_SEVERITY_WARNING, "drawing-unread", NULL,
                       "%s: the layer \"%s\" holds %s, which cannot be read and will not be "
                       "printed. Explode them into lines if they are walls.",
                       chosen->file, layer->name, unread);
    }
    if (annotations) {
        sp_finding_add(findings, arena, SP_SEVERITY_NOTE, "drawing-annotations", NULL,
                       "%s: left out as annotation on the layer \"%s\": %s.", chosen->file,
                       layer->name, annotations);
    }
}

static void report_doubts(const selection *chosen, sp_arena *arena, GArray *findings)
{
    for (size_t i = 0; i < chosen->layers->len; i++) {
        report_omissions(chosen, &g_array_index(chosen->layers, sp_drawing_layer, i), arena,
                         findings);
    }
    if (chosen->highest - chosen->lowest > FLAT) {
        sp_finding_add(findings, arena, SP_SEVERITY_WARNING, "drawing-not-flat", NULL,
                       "%s: the curves lie at heights from %s m to %s m, and are all printed as "
                       "one plan. Give each storey a layer of its own.",
                       chosen->file, sp_text_number(chosen->lowest, 2).text,
                       sp_text_number(chosen->highest, 2).text);
    }
}

static bool select_layers(const sp_drawing *drawing, const sp_drawing_request *request,
                          sp_arena *arena, GArray *layers, selection *chosen, sp_error **error)
{
    *chosen = (selection){.drawing = drawing,
                          .origin = sp_drawing_request_origin(request),
                          .file = sp_drawing_request_title(request, arena),
                          .layers = layers};
    const bool found = sp_drawing_choose(drawing, request, layers, error);
    measure(chosen);
    return found;
}

bool sp_drawing_check_size(const sp_drawing *drawing, const sp_drawing_request *request,
                           sp_arena *arena, GArray *findings, sp_error **error)
{
    g_autoptr(GArray) layers = SP_ARRAY_OF(sp_drawing_layer);
    selection chosen;
    if (!select_layers(drawing, request, arena, layers, &chosen, error) ||
        !check_unit(&chosen, error) || !check_limits(&chosen, error)) {
        return false;
    }
    if (!sp_drawing_size_is_believable(longer_side(&chosen))) {
        g_autofree char *advice = unit_advice(&chosen);
        sp_finding_add(
            findings, arena, SP_SEVERITY_WARNING, "drawing-size", NULL,
            "%s, in the given unit \"%s\", is %s m long, which is odd for a building. %s",
            chosen.file, drawing->unit.name, length_words(longer_side(&chosen)).text, advice);
    }
    if (drawing->clipped) {
        sp_finding_add(findings, arena, SP_SEVERITY_WARNING, "drawing-clipped", NULL,
                       "%s has clipped %s, which are read whole. Check that the plan shows no "
                       "more than you meant.",
                       chosen.file, drawing->plot ? "strokes" : "blocks");
    }
    return true;
}

bool sp_drawing_chain(const sp_drawing *drawing, const sp_drawing_request *request,
                      const char *noun, sp_arena *arena, GArray *curves, GArray *findings,
                      sp_error **error)
{
    g_autoptr(GArray) layers = SP_ARRAY_OF(sp_drawing_layer);
    g_autoptr(GArray) chains = SP_ARRAY_OF(sp_curve);
    selection chosen;
    sp_mending mending;
    if (!select_layers(drawing, request, arena, layers, &chosen, error) ||
        !chain(&chosen, arena, chains, &mending, error)) {
        return false;
    }
    report_size(&chosen, chains, noun, arena, findings);
    report_mending(&chosen, mending, arena, findings);
    report_doubts(&chosen, arena, findings);
    g_array_append_vals(curves, chains->data, chains->len);
    return true;
}
