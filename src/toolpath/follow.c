#include "toolpath/follow.h"

#include <string.h>

/* The longest wait that less travel may cause, in layers, and as a share of the window. */
static const double LONGEST_WAIT = 1.5;
static const double WINDOW_SHARE = 0.8;

/* Along a stroke, the layer below is looked up this often, in metres. */
static const double SAMPLE_STEP = 0.5;

/* How far past a seam its time is read, clear of the bead that ends there, in metres. */
static const double INSET = 0.002;

typedef struct sample {
    double along; /* from where the nozzle enters */
    double time;  /* in the layer below */
} sample;

static GArray *samples_of(const sp_visit *visit, const sp_trail *below)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sp_curve curve = sp_visit_curve(visit, scratch);
    GArray *samples = SP_ARRAY_OF(sample);
    double along = 0;
    for (size_t i = 0; i < curve.count; i++) {
        const double length = sp_segment_length(curve.segments[i]);
        const size_t parts = (size_t)(length / SAMPLE_STEP) + 2;
        for (size_t k = 0; k < parts; k++) {
            const double share = ((double)k + 0.5) / (double)parts;
            sp_passing passing;
            if (sp_trail_find(below, sp_segment_at(curve.segments[i], share), &passing)) {
                const sample next = {along + share * length, passing.in_layer};
                g_array_append_val(samples, next);
            }
        }
        along += length;
    }
    return samples;
}

static bool runs_backward(const sp_stroke *stroke, const sp_trail *below)
{
    const sp_visit forward = sp_visit_new(stroke, false, 0);
    g_autoptr(GArray) samples = samples_of(&forward, below);
    long votes = 0;
    for (size_t i = 1; i < samples->len; i++) {
        votes += SP_COMPARE(g_array_index(samples, sample, i).time,
                            g_array_index(samples, sample, i - 1).time);
    }
    return votes < 0;
}

static double earliest_seam(const sp_curve *curve, bool reversed, const sp_trail *below)
{
    g_autoptr(GArray) seams = sp_tour_seams(curve);
    const double length = sp_curve_length(curve);
    double best = 0;
    double earliest = INFINITY;
    for (size_t i = 0; i < seams->len; i++) {
        const double seam = g_array_index(seams, double, i);
        const double along = fmod(seam + length + (reversed ? -INSET : INSET), length);
        sp_passing passing;
        if (sp_trail_find(below, sp_curve_at(curve, along), &passing) &&
            passing.in_layer < earliest) {
            earliest = passing.in_layer;
            best = seam;
        }
    }
    return best;
}

typedef struct timed_visit {
    sp_visit visit;
    double time; /* the earliest beneath it; INFINITY with nothing there */
} timed_visit;

static timed_visit trace_over(const sp_stroke *stroke, const sp_trail *below)
{
    const bool reversed = runs_backward(stroke, below);
    const double seam = stroke->curve.closed ? earliest_seam(&stroke->curve, reversed, below) : 0;
    timed_visit timed = {sp_visit_new(stroke, reversed, seam), INFINITY};
    g_autoptr(GArray) samples = samples_of(&timed.visit, below);
    if (samples->len > 0) {
        /* The middle one: the first may lie on another bead that crosses or touches here. */
        const sample middle = g_array_index(samples, sample, MIN(samples->len / 2, 2));
        timed.time = middle.time;
    }
    return timed;
}

static int by_time(const void *a, const void *b)
{
    return SP_COMPARE(((const timed_visit *)a)->time, ((const timed_visit *)b)->time);
}

typedef struct outlook {
    double layer, longest_wait; /* seconds, without ramps and detours */
} outlook;

static outlook foresee(const sp_process *process, const sp_trail *below, const sp_visit *visits,
                       size_t count)
{
    outlook seen = {0, 0};
    for (size_t i = 0; i < count; i++) {
        g_autoptr(GArray) samples = samples_of(&visits[i], below);
        for (size_t k = 0; k < samples->len; k++) {
            const sample place = g_array_index(samples, sample, k);
            seen.longest_wait =
                fmax(seen.longest_wait, sp_trail_seconds(below) - place.time + seen.layer +
                                            place.along / process->speed);
        }
        seen.layer += sp_curve_length(&visits[i].stroke->curve) / process->speed +
                      sp_point_distance(visits[i].exit, visits[(i + 1) % count].entry) /
                          process->travel_speed;
    }
    return seen;
}

void sp_tour_follow(const sp_toolpath_request *request, const sp_trail *below, sp_visit *visits,
                    size_t count)
{
    g_autoptr(GArray) timed = SP_ARRAY_OF(timed_visit);
    for (size_t i = 0; i < count; i++) {
        const timed_visit next = trace_over(visits[i].stroke, below);
        g_array_append_val(timed, next);
    }
    g_array_sort(timed, by_time);
    for (size_t i = 0; i < count; i++) {
        visits[i] = g_array_index(timed, timed_visit, i).visit;
    }
    g_autofree sp_visit *shorter = g_memdup2(visits, count * sizeof *visits);
    sp_tour_improve(shorter, count);

    const outlook kept = foresee(request->process, below, visits, count);
    const outlook changed = foresee(request->process, below, shorter, count);
    const double allowed = fmin(LONGEST_WAIT * fmax(sp_trail_seconds(below), changed.layer),
                                WINDOW_SHARE * sp_time_seconds(request->max_layer_time));
    if (changed.longest_wait <= fmax(allowed, kept.longest_wait)) {
        memcpy(visits, shorter, count * sizeof *visits);
    }
}
