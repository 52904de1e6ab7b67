/* The nozzle takes no arc or gentle corner of a bead faster than its acceleration allows. */
#include "geometry/index.h"
#include "verify/hearing.h"

/* A mark lies on the bead that it was taken from, but for rounding. In metres. */
static const double ON_BEAD = 1e-5;

/* Marks are timed in whole microseconds. */
static const double SLACK_SECONDS = 2e-5;
static const double SLACK_SHARE = 0.002;

/* A segment of a bead, and the greatest speeds on it. */
typedef struct bend {
    sp_segment segment;
    const sp_stroke *stroke;
    size_t element;
    size_t parity; /* of its layers in a joint wall; SP_NONE for all */
    double along, at_start, at_end;
} bend;

/* That of the circle which touches both sides, the shorter at its middle. */
static double corner_speed(const sp_process *process, sp_segment in, sp_segment out)
{
    const double turn =
        fabs(sp_point_turn(sp_segment_direction(in, 1), sp_segment_direction(out, 0)));
    const double half = fmin(sp_segment_length(in), sp_segment_length(out)) / 2;
    return turn > SP_EPSILON ? sqrt(process->acceleration * half / tan(turn / 2)) : INFINITY;
}

static void add_bends(const sp_process *process, bend next, GArray *bends)
{
    const sp_curve *curve = &next.stroke->curve;
    for (size_t i = 0; i < curve->count; i++) {
        const sp_segment before = curve->segments[(i + curve->count - 1) % curve->count];
        const sp_segment after = curve->segments[(i + 1) % curve->count];
        next.segment = curve->segments[i];
        next.along = sqrt(process->acceleration * sp_segment_radius(next.segment));
        next.at_start =
            i > 0 || curve->closed ? corner_speed(process, before, next.segment) : INFINITY;
        next.at_end = i + 1 < curve->count || curve->closed
                          ? corner_speed(process, next.segment, after)
                          : INFINITY;
        if (fmin(next.along, fmin(next.at_start, next.at_end)) < process->speed) {
            g_array_append_val(bends, next);
        }
    }
}

static GArray *list_bends(const sp_hearing *h, const sp_job *job)
{
    GArray *bends = SP_ARRAY_OF(bend);
    for (size_t p = job->first_piece; p < job->end_piece; p++) {
        const sp_piece *piece = &h->schedule->plan->pieces[p];
        const bool woven = piece->courses[0] != NULL;
        for (size_t odd = 0; odd < (woven ? 2 : 1); odd++) {
            for (size_t k = 0; k < piece->stroke_count; k++) {
                const bend first = {.stroke = &(woven ? piece->courses[odd] : piece->strokes)[k],
                                    .element = piece->element,
                                    .parity = woven ? odd : SP_NONE};
                add_bends(&h->scenario->process, first, bends);
            }
        }
    }
    return bends;
}

/* Where beads of one part lie on each other, the move gets the benefit of the doubt. */
typedef struct reading {
    const bend *bends;
    const sp_mark *to;
    size_t layer;
    double acceleration;
    double least; /* seconds that the move must take; INFINITY while no bend holds it */
} reading;

static double seconds_from(const reading *r, sp_point corner, double speed, double length)
{
    const bool touches = sp_point_distance(corner, r->to[-1].at) < ON_BEAD ||
                         sp_point_distance(corner, r->to->at) < ON_BEAD;
    return touches && isfinite(speed)
               ? (sqrt(speed * speed + 2 * r->acceleration * length) - speed) / r->acceleration
               : 0;
}

static bool read_bend(size_t index, void *data)
{
    reading *r = data;
    const bend *b = &r->bends[index];
    if (b->element == r->to->element && b->stroke->first_layer <= r->layer &&
        r->layer < b->stroke->end_layer && (b->parity == SP_NONE || b->parity == r->layer % 2) &&
        sp_segment_distance(b->segment, r->to[-1].at) < ON_BEAD &&
        sp_segment_distance(b->segment, r->to->at) < ON_BEAD) {
        const double length = sp_point_distance(r->to[-1].at, r->to->at);
        const double corners = fmax(seconds_from(r, b->segment.from, b->at_start, length),
                                    seconds_from(r, b->segment.to, b->at_end, length));
        r->least = fmin(r->least, fmax(length / b->along, corners));
    }
    return false;
}

static void judge_job(const sp_hearing *h, const sp_presence *own)
{
    const sp_job *job = &h->schedule->plan->jobs[own->job];
    g_autoptr(GArray) bends = list_bends(h, job);
    g_autoptr(GArray) segments = SP_ARRAY_OF(sp_segment);
    for (size_t i = 0; i < bends->len; i++) {
        g_array_append_val(segments, g_array_index(bends, bend, i).segment);
    }
    g_autoptr(sp_index) index = sp_index_new((void *)segments->data, segments->len);
    for (size_t i = 0; i < own->print_count && bends->len > 0; i++) {
        const sp_track track = h->tracks[own->prints[i]];
        for (size_t k = 1; k < track.count; k++) {
            const sp_mark *to = &track.marks[k];
            if (to->element == SP_NONE) {
                continue;
            }
            reading r = {(void *)bends->data, to, sp_hearing_layer(h, own->job, to),
                         h->scenario->process.acceleration, INFINITY};
            sp_index_search(index, sp_segment_line(to->at, to->at), ON_BEAD, read_bend, &r);
            if (isfinite(r.least) && sp_time_seconds(to->time - to[-1].time) + SLACK_SECONDS <
                                         r.least * (1 - SLACK_SHARE)) {
                sp_hearing_breach(h, "rule-speed", to->time, "%s takes a curve of %s too fast",
                                  h->scenario->robots[own->robot].id,
                                  h->scenario->elements[to->element].id);
                return;
            }
        }
    }
}

void sp_judge_curves(const sp_hearing *h)
{
    for (size_t job = 0; job < h->schedule->plan->job_count; job++) {
        if (h->scenario->process.acceleration > 0 && h->presences[job].robot != SP_NONE) {
            judge_job(h, &h->presences[job]);
        }
    }
}
