/* Finds parts that take up the same space. Each is taken as a row of upright blocks. */
#include "base/text.h"
#include "geometry/index.h"
#include "model/doubts.h"

/* Faces that touch, or the chords of arcs that do, may lie this far within one another. */
#define TOUCH (2 * SP_CHORD_TOLERANCE)

/* Walls that meet at over 30 degrees, or share less than this length, only form a junction. */
#define JUNCTION_SINE 0.5
#define JUNCTION_LENGTH 0.25

enum {
    MOST_BLOCKS = 100000,
    MOST_STEPS = 20000000,
    MOST_CORNERS = 8, /* of what two rectangles share */
};

typedef struct block {
    sp_segment chord;
    double width;
    double from, to; /* above the site's datum */
    size_t element;
    const sp_centre_line *line; /* NULL for a bead */
    double along;               /* that line, to the chord's start */
    size_t met;                 /* the last block compared with it, plus 1 */
} block;

typedef struct outline {
    sp_point corners[MOST_CORNERS];
    size_t count;
} outline;

/* What a part shares with the later one that is being searched. */
typedef struct tally {
    size_t element; /* the later one, plus 1 */
    double length;
} tally;

typedef struct search {
    const sp_scenario *scenario;
    sp_doubts doubts;
    block *blocks;
    tally *tallies;
    size_t current; /* a block */
    size_t steps;
    bool wanted; /* false once there are enough warnings */
} search;

static void add_blocks(GArray *blocks, const sp_curve *curve, block next)
{
    for (size_t i = 0; i < curve->count; i++) {
        const sp_segment segment = curve->segments[i];
        const size_t chords = sp_segment_chords(segment);
        for (size_t k = 0; k < chords && blocks->len <= MOST_BLOCKS; k++) {
            next.chord = sp_segment_line(sp_segment_at(segment, (double)k / (double)chords),
                                         sp_segment_at(segment, (double)(k + 1) / (double)chords));
            g_array_append_val(blocks, next);
            next.along += sp_segment_length(segment) / (double)chords;
        }
    }
}

static GArray *list_blocks(const sp_scenario *scenario)
{
    GArray *blocks = SP_ARRAY_OF(block);
    for (size_t i = 0; i < scenario->element_count && blocks->len <= MOST_BLOCKS; i++) {
        const sp_element *part = &scenario->elements[i];
        const double z = scenario->levels[part->level].z;
        if (part->nest) {
            continue;
        }
        for (size_t k = 0; k < part->bead_count; k++) {
            const sp_bead *bead = &part->beads[k];
            add_blocks(blocks, &bead->curve,
                       (block){.width = scenario->process.bead_width,
                               .from = z + bead->from,
                               .to = z + bead->to,
                               .element = i});
        }
        for (size_t k = 0; k < part->line_count; k++) {
            const sp_centre_line *line = &part->lines[k];
            add_blocks(blocks, &line->curve,
                       (block){.width = line->thickness,
                               .from = z + line->from,
                               .to = z + line->to,
                               .element = i,
                               .line = line});
        }
    }
    return blocks;
}

/* Anticlockwise, and smaller by TOUCH on the two faces. */
static outline outline_of(const block *one)
{
    const sp_segment chord = one->chord;
    const sp_point ahead = sp_segment_direction(chord, 0);
    const sp_point left =
        sp_point_scale((sp_point){-ahead.y, ahead.x}, fmax(one->width / 2 - TOUCH, 0));
    return (outline){{sp_point_sub(chord.from, left), sp_point_sub(chord.to, left),
                      sp_point_add(chord.to, left), sp_point_add(chord.from, left)},
                     4};
}

/* One step of Sutherland and Hodgman's clipping (1974). */
static outline left_of(const outline *shape, sp_point from, sp_point to)
{
    const sp_point edge = sp_point_sub(to, from);
    outline kept = {.count = 0};
    for (size_t i = 0; i < shape->count; i++) {
        const sp_point a = shape->corners[i];
        const sp_point b = shape->corners[(i + 1) % shape->count];
        const double a_side = sp_point_cross(edge, sp_point_sub(a, from));
        const double b_side = sp_point_cross(edge, sp_point_sub(b, from));
        if (a_side > 0 && kept.count < MOST_CORNERS) {
            kept.corners[kept.count++] = a;
        }
        if ((a_side > 0) != (b_side > 0) && kept.count < MOST_CORNERS) {
            kept.corners[kept.count++] = sp_point_between(a, b, a_side / (a_side - b_side));
        }
    }
    return kept;
}

static double shared_area(const block *a, const block *b, sp_point *middle)
{
    const outline frame = outline_of(a);
    outline shared = outline_of(b);
    for (size_t i = 0; i < frame.count; i++) {
        shared = left_of(&shared, frame.corners[i], frame.corners[(i + 1) % frame.count]);
    }
    double area = 0;
    sp_box box = sp_box_empty();
    for (size_t i = 0; i < shared.count; i++) {
        const sp_point next = shared.corners[(i + 1) % shared.count];
        area += sp_point_cross(sp_point_sub(shared.corners[i], shared.corners[0]),
                               sp_point_sub(next, shared.corners[0]));
        box = sp_box_with(box, next);
    }
    *middle = sp_box_centre(box);
    return area / 2;
}

/* The lowest height from `z` up at which no opening cuts the block beside a point. */
static double solid_from(search *state, const block *one, sp_point point, double z)
{
    if (!one->line) {
        return z;
    }
    const double level = one->from - one->line->from;
    const double along =
        one->along + sp_segment_nearest(one->chord, point) * sp_segment_length(one->chord);
    state->steps += one->line->opening_count;
    for (size_t i = 0; i < one->line->opening_count; i++) {
        const sp_opening *opening = &one->line->openings[i];
        if (along >= opening->at && along <= opening->at + opening->width &&
            z > level + opening->from - SP_EPSILON) {
            z = fmax(z, level + opening->to);
        }
    }
    return z;
}

static double both_solid_from(search *state, const block *a, const block *b, sp_point point)
{
    double z = fmax(a->from, b->from);
    for (;;) {
        const double higher = solid_from(state, b, point, solid_from(state, a, point, z));
        if (higher <= z) {
            return z;
        }
        z = higher;
    }
}

static void report(search *state, const sp_element *part, const sp_element *other, sp_point at,
                   double z)
{
    const char *remedy = "Move one of them, or write the stretch that they share once.";
    if (part->kind == SP_ELEMENT_PREFAB || other->kind == SP_ELEMENT_PREFAB) {
        remedy = "Give a prefab paths on a free part of the deck; install says where it goes.";
    } else if (part->level != other->level) {
        remedy = "Check the z of their levels and the height of the lower wall.";
    }
    state->wanted = sp_doubts_add(
        state->doubts, "parts-overlap", part->origin, part->id,
        "%s and %s take up the same space near (%s, %s) from z = %s, and both are counted in full. "
        "%s",
        part->id, other->id, sp_text_number(at.x, 2).text, sp_text_number(at.y, 2).text,
        sp_text_number(z, 2).text, remedy);
}

/* True once the current part has its warning, or the search has cost too much. */
static bool compare(size_t number, void *data)
{
    search *state = data;
    const block *a = &state->blocks[state->current];
    block *b = &state->blocks[number];
    /* Less than half a layer rounds away. */
    const double top = fmin(a->to, b->to) - state->scenario->process.layer_height / 2;
    if (++state->steps > MOST_STEPS) {
        return true;
    }
    if (b->element >= a->element || b->met == state->current + 1 || fmax(a->from, b->from) >= top) {
        return false;
    }
    b->met = state->current + 1;
    const sp_element *part = &state->scenario->elements[a->element];
    const sp_element *other = &state->scenario->elements[b->element];
    const bool walls = part->kind == SP_ELEMENT_WALL && other->kind == SP_ELEMENT_WALL;
    const double sine =
        sp_point_cross(sp_segment_direction(a->chord, 0), sp_segment_direction(b->chord, 0));
    /* A prefab may be gone by the time that another level is printed. */
    if (walls ? fabs(sine) > JUNCTION_SINE : part->level != other->level) {
        return false;
    }
    sp_point middle;
    const double length = shared_area(a, b, &middle) / fmin(a->width, b->width);
    const double z = length > SP_EPSILON ? both_solid_from(state, a, b, middle) : top;
    if (z >= top) {
        return false;
    }
    tally *sum = &state->tallies[b->element];
    *sum = (tally){a->element + 1, length + (sum->element == a->element + 1 ? sum->length : 0)};
    if (sum->length <= (walls ? JUNCTION_LENGTH : TOUCH)) {
        return false;
    }
    report(state, part, other, middle, z);
    return true;
}

static void search_blocks(search *state, size_t count)
{
    g_autofree sp_segment *chords = g_new(sp_segment, count);
    double widest = 0;
    for (size_t i = 0; i < count; i++) {
        chords[i] = state->blocks[i].chord;
        widest = fmax(widest, state->blocks[i].width);
    }
    g_autoptr(sp_index) index = sp_index_new(chords, count);
    size_t reported = SP_NONE;
    for (size_t i = 0; i < count && state->wanted && state->steps <= MOST_STEPS; i++) {
        const block *one = &state->blocks[i];
        state->current = i;
        if (one->element != reported &&
            sp_index_search(index, one->chord, (one->width + widest) / 2, compare, state)) {
            reported = one->element;
        }
    }
}

void sp_doubts_find_clashes(const sp_scenario *scenario, sp_doubts doubts)
{
    if (scenario->element_count < 2) {
        return;
    }
    g_autoptr(GArray) blocks = list_blocks(scenario);
    g_autofree tally *tallies = g_new0(tally, scenario->element_count);
    search state = {.scenario = scenario,
                    .doubts = doubts,
                    .blocks = &g_array_index(blocks, block, 0),
                    .tallies = tallies,
                    .wanted = true};
    search_blocks(&state, blocks->len);
    if (blocks->len > MOST_BLOCKS || state.steps > MOST_STEPS) {
        sp_finding_add(doubts.findings, doubts.arena, SP_SEVERITY_NOTE, "overlap-unchecked", NULL,
                       "The building is too large for all its parts to be checked for overlaps.");
    }
}
