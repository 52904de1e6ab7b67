/* Between beads the nozzle goes round what stands higher, or takes the time to go over it. */
#include "geometry/index.h"
#include "verify/hearing.h"

/* A bead may end at a taller wall, so the nozzle may back along it for this many widths. */
static const double BACKING = 12;

/* A chord of another position's bead. */
typedef struct chord {
    sp_segment line;
    const sp_piece *piece;
    double foot, top; /* values of z */
} chord;

static void add_chords(const sp_hearing *h, const sp_piece *piece, GArray *chords)
{
    const double z = h->scenario->levels[h->scenario->elements[piece->element].level].z;
    const double layer = h->scenario->process.layer_height;
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    for (size_t k = 0; k < piece->stroke_count; k++) {
        const sp_stroke *stroke = &piece->strokes[k];
        sp_curve_flatten(&stroke->curve, g_array_set_size(points, 0));
        for (size_t i = 1; i < points->len && !stroke->inner; i++) {
            const chord next = {sp_segment_line(g_array_index(points, sp_point, i - 1),
                                                g_array_index(points, sp_point, i)),
                                piece, z + (double)stroke->first_layer * layer,
                                z + (double)stroke->end_layer * layer};
            g_array_append_val(chords, next);
        }
    }
}

static GArray *list_chords(const sp_hearing *h, const sp_presence *own)
{
    const sp_plan *plan = h->schedule->plan;
    const sp_position *position = sp_hearing_position(h, own->job);
    const sp_box around = sp_box_around(position->at, h->scenario->robots[own->robot].reach);
    GArray *chords = SP_ARRAY_OF(chord);
    for (const sp_piece *piece = plan->pieces; piece < plan->pieces + plan->piece_count; piece++) {
        const sp_element *part = &h->scenario->elements[piece->element];
        if (piece->job != own->job && h->presences[piece->job].setup < own->done &&
            h->parts[piece->element].taken > own->setup && sp_box_overlaps(around, piece->box) &&
            h->scenario->levels[part->level].z + part->height >
                h->scenario->levels[position->level].z) {
            add_chords(h, piece, chords);
        }
    }
    return chords;
}

/* The z up to which a position has printed all its parts. */
static double risen_to(const sp_hearing *h, const sp_presence *other, sp_time time)
{
    double z = -INFINITY;
    for (size_t i = 0; i < other->print_count && time < other->done; i++) {
        const sp_track track = h->tracks[other->prints[i]];
        if (track.count > 0 && track.marks[0].time <= time) {
            z = track.marks[sp_track_last_at(track, time)].z - h->scenario->process.layer_height;
        }
    }
    return time < other->done ? z : INFINITY;
}

typedef struct passage {
    const sp_hearing *hearing;
    const chord *chords;
    const sp_mark *to;
    double rise; /* the most that the nozzle must go up */
    size_t element;
} passage;

static bool read_chord(size_t index, void *data)
{
    passage *p = data;
    const sp_hearing *h = p->hearing;
    const sp_process *process = &h->scenario->process;
    const chord *wall = &p->chords[index];
    if (wall->foot < p->to->z && wall->top - p->to->z > p->rise &&
        h->parts[wall->piece->element].taken > p->to->time &&
        sp_segment_gap(wall->line, sp_segment_line(p->to[-1].at, p->to->at)) <
            process->bead_width / 2) {
        /* Layers of two levels may be out of step by up to half a layer. */
        const double rise =
            fmin(wall->top, risen_to(h, &h->presences[wall->piece->job], p->to[-1].time)) -
            p->to->z - process->layer_height / 2 - SP_EPSILON;
        p->element = rise > p->rise ? wall->piece->element : p->element;
        p->rise = fmax(p->rise, rise);
    }
    return false;
}

/* A nozzle that goes over a part stands still in plan. That time is averaged over equal layers. */
typedef struct account {
    double needed, still; /* seconds */
    sp_time first;
    size_t element;
} account;

static bool stays_near(const sp_mark *to, sp_point end, double distance)
{
    return sp_point_distance(to[-1].at, end) <= distance &&
           sp_point_distance(to->at, end) <= distance;
}

/* One travel runs from the mark `first` to the mark `last`. */
static void add_travel(passage p, const sp_index *index, const sp_mark *first, const sp_mark *last,
                       account *sum)
{
    const sp_process *process = &p.hearing->scenario->process;
    const double backing = BACKING * process->bead_width + SP_SLACK_LENGTH;
    for (p.to = first + 1; p.to <= last; p.to++) {
        if (sp_point_distance(p.to[-1].at, p.to->at) < SP_EPSILON) {
            sum->still += sp_time_seconds(p.to->time - p.to[-1].time);
        } else if (!stays_near(p.to, first->at, backing) && !stays_near(p.to, last->at, backing)) {
            sp_index_search(index, sp_segment_line(p.to[-1].at, p.to->at), process->bead_width / 2,
                            read_chord, &p);
        }
    }
    if (p.rise > 0 && sum->needed == 0) {
        sum->first = first->time;
        sum->element = p.element;
    }
    sum->needed += 2 * p.rise / process->travel_speed;
}

static void judge_job(const sp_hearing *h, const sp_presence *own)
{
    g_autoptr(GArray) chords = list_chords(h, own);
    g_autoptr(GArray) lines = SP_ARRAY_OF(sp_segment);
    for (size_t i = 0; i < chords->len; i++) {
        g_array_append_val(lines, g_array_index(chords, chord, i).line);
    }
    g_autoptr(sp_index) index = sp_index_new((void *)lines->data, lines->len);
    const passage start = {.hearing = h, .chords = (void *)chords->data};
    account sum = {0};
    for (size_t i = 0; i < own->print_count && chords->len > 0; i++) {
        const sp_track track = h->tracks[own->prints[i]];
        for (size_t first = 0, k = 1; k <= track.count; k++) {
            if (k == track.count || track.marks[k].element != SP_NONE) {
                add_travel(start, index, &track.marks[first], &track.marks[k - 1], &sum);
                first = k;
            }
        }
    }
    if (sum.needed > sum.still + sp_time_seconds(SP_SLACK_TIME)) {
        sp_hearing_breach(h, "rule-travel", sum.first, "the nozzle of %s travels through %s",
                          h->scenario->robots[own->robot].id,
                          h->scenario->elements[sum.element].id);
    }
}

void sp_judge_travel(const sp_hearing *h)
{
    for (size_t job = 0; job < h->schedule->plan->job_count; job++) {
        if (h->presences[job].robot != SP_NONE) {
            judge_job(h, &h->presences[job]);
        }
    }
}
