/*
 * As in toolpath/motion.c, a backward and a forward pass settle the squared speed at each junction.
 * Here the moves come as a stream: when the window is full, its older half is timed and dropped.
 */
#include "import/gcode/pace.h"

#include <string.h>

enum {
    WINDOW = 1024
};

typedef struct step {
    double length, plan_length;
    double speed, rate; /* the rate may be INFINITY */
    double safe;        /* the speed that it can start at, or stop from, at once */
    double entry;       /* squared: the most that its junction allows */
    size_t layer;
} step;

struct sp_gcode_pace {
    sp_gcode_program *program;
    step steps[WINDOW];
    size_t count;
    double heading[SP_GCODE_AXES]; /* at the end of the last step */
    size_t layer;                  /* of the last bead timed */
    sp_gcode_times since;          /* that bead */
};

sp_gcode_pace *sp_gcode_pace_new(sp_gcode_program *program)
{
    sp_gcode_pace *pace = g_new0(sp_gcode_pace, 1);
    pace->program = program;
    pace->layer = SP_NONE;
    return pace;
}

void sp_gcode_pace_free(sp_gcode_pace *pace)
{
    g_free(pace);
}

/* What lies between two beads counts towards the layer of the first. */
static void book_bead(sp_gcode_pace *pace, const step *bead, double seconds)
{
    sp_gcode_times *times = &pace->program->times;
    sp_gcode_layer *layers = (void *)pace->program->layers->data;
    if (pace->layer == SP_NONE) {
        times->before = times->after;
    } else {
        layers[pace->layer].seconds += times->after;
        times->travel += pace->since.travel;
        times->travel_at_feed += pace->since.travel_at_feed;
        times->travel_length += pace->since.travel_length;
        times->other += times->after - pace->since.travel;
    }
    pace->since = (sp_gcode_times){0};
    times->after = 0;
    pace->layer = bead->layer;
    layers[bead->layer].seconds += seconds;
    times->bead += seconds;
    times->bead_at_feed += bead->length / bead->speed;
}

static void book(sp_gcode_pace *pace, const step *one, double seconds)
{
    pace->program->times.total += seconds;
    if (one->layer != SP_NONE) {
        book_bead(pace, one, seconds);
        return;
    }
    pace->program->times.after += seconds;
    if (one->plan_length > 0) {
        pace->since.travel += seconds;
        pace->since.travel_at_feed += one->length / one->speed;
        pace->since.travel_length += one->plan_length;
    }
}

static double gain(const step *one)
{
    return 2 * one->rate * one->length;
}

static double seconds_of(const step *one, double entry, double exit)
{
    if (isinf(one->rate)) {
        return one->length / one->speed;
    }
    const double top = MIN(one->speed, sqrt((entry + exit + gain(one)) / 2));
    const double up = top - sqrt(entry);
    const double down = top - sqrt(exit);
    return one->length / top + (up * up + down * down) / (2 * one->rate * top);
}

/* Times the first `count` steps, as if the machine had to stop after the last in the window. */
static void retire(sp_gcode_pace *pace, size_t count)
{
    step *steps = pace->steps;
    double most[WINDOW + 1];
    most[pace->count] = steps[pace->count - 1].safe * steps[pace->count - 1].safe;
    for (size_t i = pace->count; i-- > 0;) {
        most[i] = MIN(steps[i].entry, most[i + 1] + gain(&steps[i]));
    }
    double entry = most[0];
    for (size_t i = 0; i < count; i++) {
        const double exit = MIN(most[i + 1], entry + gain(&steps[i]));
        book(pace, &steps[i], seconds_of(&steps[i], entry, exit));
        entry = exit;
    }
    pace->count -= count;
    memmove(steps, steps + count, pace->count * sizeof *steps);
    steps[0].entry = entry;
}

void sp_gcode_pace_stop(sp_gcode_pace *pace, double seconds)
{
    if (pace->count > 0) {
        retire(pace, pace->count);
    }
    book(pace, &(step){.layer = SP_NONE}, seconds);
}

/* How far each axis moves for a metre of the way. */
static void heading_at(const sp_gcode_move *move, double share, double heading[SP_GCODE_AXES])
{
    const double length = move->length > 0 ? move->length : fabs(move->extruder);
    const sp_point plan =
        move->plan.turn == 0
            ? sp_point_sub(move->plan.to, move->plan.from)
            : sp_point_scale(sp_segment_direction(move->plan, share), move->plan_length);
    heading[SP_GCODE_X] = plan.x / length;
    heading[SP_GCODE_Y] = plan.y / length;
    heading[SP_GCODE_Z] = (move->to_z - move->from_z) / length;
    heading[SP_GCODE_E] = move->extruder / length;
}

/* Lowers a value along the way until an axis with this share of it keeps its limit. */
static double within(double value, double share, double limit)
{
    return limit > 0 && value * share > limit ? limit / share : value;
}

static bool has_jerk(const sp_gcode_limits *limits)
{
    return limits->deviation == 0 && limits->jerk[SP_GCODE_X] > 0;
}

/* An axis that reverses stops and starts again, so only the greater of the two counts. */
static double jerk_junction(const sp_gcode_limits *limits, const double *in, const double *out,
                            double speed)
{
    for (size_t axis = 0; axis < SP_GCODE_AXES; axis++) {
        const double change = in[axis] * out[axis] < 0 ? MAX(fabs(in[axis]), fabs(out[axis]))
                                                       : fabs(out[axis] - in[axis]);
        speed = within(speed, change, limits->jerk[axis]);
    }
    return speed;
}

/* The squared speed on a circle that rounds the corner. */
static double round_junction(const sp_gcode_limits *limits, const double *in, const double *out,
                             const step *last, const step *next)
{
    const double cosine = CLAMP(in[0] * out[0] + in[1] * out[1] + in[2] * out[2], -1, 1);
    const double half = sqrt((1 + cosine) / 2); /* the cosine of half the turn */
    if (half > 1 - 1e-12 || isinf(next->rate)) {
        return INFINITY;
    }
    if (limits->deviation > 0) {
        return next->rate * limits->deviation * half / (1 - half);
    }
    return cosine < cos(limits->corner_angle) - 1e-3
               ? 0
               : next->rate * MIN(last->length, next->length) * half / (2 * sqrt(1 - half * half));
}

static step step_of(const sp_gcode_limits *limits, const sp_gcode_move *move, const double *heading)
{
    const double rate = move->length == 0 ? limits->retracting
                        : move->lays      ? limits->printing
                                          : limits->travelling;
    step one = {.length = move->length > 0 ? move->length : fabs(move->extruder),
                .plan_length = move->plan_length,
                .speed = move->feed,
                .rate = rate > 0 ? rate : INFINITY,
                .layer = move->layer};
    const bool arc = move->plan.turn != 0;
    for (size_t axis = 0; axis < SP_GCODE_AXES; axis++) {
        const double share =
            arc && axis <= SP_GCODE_Y ? move->plan_length / move->length : fabs(heading[axis]);
        one.speed = within(one.speed, share, limits->speed[axis]);
        one.rate = within(one.rate, share, limits->acceleration[axis]);
    }
    if (has_jerk(limits)) {
        one.safe = jerk_junction(limits, (double[SP_GCODE_AXES]){0}, heading, one.speed);
    } else if (arc) {
        one.speed = MIN(one.speed, sqrt(one.rate * move->plan_length / fabs(move->plan.turn)));
    }
    return one;
}

void sp_gcode_pace_add(sp_gcode_pace *pace, const sp_gcode_limits *limits,
                       const sp_gcode_move *move)
{
    if (pace->count == WINDOW) {
        retire(pace, WINDOW / 2);
    }
    double heading[SP_GCODE_AXES];
    heading_at(move, 0, heading);
    step one = step_of(limits, move, heading);
    one.entry = one.safe * one.safe;
    if (pace->count > 0) {
        const step *last = &pace->steps[pace->count - 1];
        const double slower = MIN(last->speed, one.speed);
        if (has_jerk(limits)) {
            const double speed = jerk_junction(limits, pace->heading, heading, slower);
            one.entry = speed * speed;
        } else {
            const double corner = round_junction(limits, pace->heading, heading, last, &one);
            one.entry = MIN(slower * slower, corner);
        }
    }
    pace->steps[pace->count++] = one;
    if (move->plan.turn != 0) {
        heading_at(move, 1, heading);
    }
    memcpy(pace->heading, heading, sizeof heading);
}
