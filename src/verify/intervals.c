/* The time between layers, read at the middle of every move from the bead that lies beneath it. */
#include "geometry/index.h"
#include "verify/fresh.h"

/* Between two marks a nozzle that speeds up is read as a steady one. */
static const sp_time SLACK = SP_SECOND;

/* A bead lies on one that runs within this of its line, and about the same way. */
static const double NEAREST = 0.003;
static const double LEAST_COSINE = 0.95;

typedef struct bead {
    const sp_mark *to;
    size_t job;
    sp_press press; /* on the concrete at its middle */
} bead;

static int by_part_and_height(const void *first, const void *second)
{
    const sp_mark *a = ((const bead *)first)->to;
    const sp_mark *b = ((const bead *)second)->to;
    return a->element != b->element ? SP_COMPARE(a->element, b->element) : SP_COMPARE(a->z, b->z);
}

static GArray *list_beads(const sp_hearing *h)
{
    GArray *beads = SP_ARRAY_OF(bead);
    for (size_t i = 0; i < h->schedule->activity_count; i++) {
        for (size_t k = 1; k < h->tracks[i].count; k++) {
            const bead next = {.to = &h->tracks[i].marks[k], .job = h->schedule->activities[i].job};
            if (next.to->element != SP_NONE &&
                sp_point_distance(next.to[-1].at, next.to->at) > 4 * NEAREST) {
                g_array_append_val(beads, next);
            }
        }
    }
    g_array_sort(beads, by_part_and_height);
    return beads;
}

static sp_segment line_of(bead move)
{
    return sp_segment_line(move.to[-1].at, move.to->at);
}

/* Where beads overlap, as at a seam, each reading gets the benefit of the doubt. */
typedef struct reading {
    const bead *below;
    sp_point at, heading;
    sp_time time, shortest, longest;
    const bead *oldest;
} reading;

static bool read_beneath(size_t index, void *data)
{
    reading *r = data;
    const bead under = r->below[index];
    const sp_segment line = line_of(under);
    if (sp_segment_distance(line, r->at) < NEAREST &&
        fabs(sp_point_dot(sp_segment_direction(line, 0), r->heading)) > LEAST_COSINE) {
        const double lasts = (double)(under.to->time - under.to[-1].time);
        const sp_time interval =
            r->time - under.to[-1].time - llround(lasts * sp_segment_nearest(line, r->at));
        r->shortest = MIN(r->shortest, interval);
        r->oldest = interval > r->longest ? &r->below[index] : r->oldest;
        r->longest = MAX(r->longest, interval);
    }
    return false;
}

/* Returns the layer's cold joints: one for each position that lays some of it too late. */
static size_t judge_layer(const sp_hearing *h, const sp_instructions *instructions,
                          const bead *below, bead *layer, const bead *end)
{
    g_autoptr(GArray) lines = SP_ARRAY_OF(sp_segment);
    for (const bead *under = below; under < layer; under++) {
        const sp_segment line = line_of(*under);
        g_array_append_val(lines, line);
    }
    g_autoptr(sp_index) index = sp_index_new((void *)lines->data, lines->len);
    g_autoptr(GHashTable) cold = g_hash_table_new(NULL, NULL);
    for (bead *move = layer; move < end; move++) {
        const sp_segment line = line_of(*move);
        reading r = {below,
                     sp_segment_at(line, 0.5),
                     sp_segment_direction(line, 0),
                     (move->to[-1].time + move->to->time) / 2,
                     SP_NEVER,
                     -SP_NEVER,
                     NULL};
        sp_index_search(index, sp_segment_line(r.at, r.at), NEAREST, read_beneath, &r);
        if (!r.oldest) {
            continue;
        }
        const sp_instruction under = sp_instructions_at(instructions, r.oldest->job, r.oldest->to);
        const sp_instruction over = sp_instructions_at(instructions, move->job, move->to);
        const sp_time slack =
            llround((double)SLACK * h->scenario->process.speed / fmin(under.speed, over.speed));
        const char *id = h->scenario->elements[move->to->element].id;
        move->press = sp_press_under(h->scenario, r.oldest->press, under, r.longest + slack);
        if (r.longest + slack < sp_instruction_least(h->scenario, under)) {
            sp_hearing_breach(h, "rule-window", r.time, "a layer of %s is covered after %s", id,
                              sp_time_words(MAX(r.longest, 0)).text);
        } else if (sp_press_crushes(h->scenario, move->press)) {
            sp_hearing_breach(h, "rule-window", r.time,
                              "%s has risen faster than its fresh layers bear", id);
        }
        if (r.shortest - slack > sp_instruction_most(h->scenario, under, over)) {
            g_hash_table_add(cold, GSIZE_TO_POINTER(move->job));
        }
    }
    return g_hash_table_size(cold);
}

void sp_judge_intervals(const sp_hearing *h)
{
    g_autoptr(GArray) list = list_beads(h);
    g_autoptr(sp_arena) scratch = sp_arena_new();
    size_t *cold = SP_NEW(scratch, size_t, h->scenario->element_count);
    const sp_instructions *instructions = sp_instructions_read(h, scratch);
    bead *beads = (void *)list->data;
    for (size_t below = 0, first = 0, end = 0; first < list->len; below = first, first = end) {
        while (end < list->len && by_part_and_height(&beads[first], &beads[end]) == 0) {
            end++;
        }
        const sp_mark *under = beads[below].to;
        const sp_mark *over = beads[first].to;
        if (below < first && under->element == over->element &&
            over->z - under->z < 1.5 * h->scenario->process.layer_height) {
            cold[over->element] +=
                judge_layer(h, instructions, &beads[below], &beads[first], &beads[end]);
        }
    }
    for (size_t i = 0; i < h->scenario->element_count; i++) {
        if (cold[i] > h->schedule->elements[i].cold_joints) {
            sp_hearing_breach(h, "rule-window", h->parts[i].last_bead,
                              "%s has %s, and the plan reports %zu", h->scenario->elements[i].id,
                              sp_text_count(cold[i], "cold joint").text,
                              h->schedule->elements[i].cold_joints);
        }
    }
}
