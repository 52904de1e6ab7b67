/*
 * Each junction between moves gets the highest squared speed that its corner allows. A backward
 * pass lowers that to what can still be braked from, and a forward pass to what can be reached:
 *
 *     speed |    ______        ____
 *           |   /      \      /    \___
 *           |  /        \    /         \
 *           |_/__________\__/___________\_
 *            start      sharp     curve  end
 */
#include "toolpath/motion.h"

#include "toolpath/axes.h"
#include "toolpath/limits.h"

enum {
    MOST_HALVINGS = 16
};

/* A corner within this of `corner-angle` is not sharper than it, in radians. */
static const double ANGLE_TOLERANCE = 1e-3;

/* A gentle corner counts as the curve that touches the shorter of its sides at the middle. */
static double corner_limit(const sp_process *process, double rate, sp_segment in, sp_segment out)
{
    const double turn =
        fabs(sp_point_turn(sp_segment_direction(in, 1), sp_segment_direction(out, 0)));
    if (turn > process->corner_angle + ANGLE_TOLERANCE) {
        return 0;
    }
    const double side = fmin(sp_segment_length(in), sp_segment_length(out));
    return turn < SP_EPSILON ? INFINITY : rate * side / (2 * tan(turn / 2));
}

/* Until `settle`, a move's three speeds hold squares. */
static sp_move move_along(const sp_mover *mover, sp_segment segment, double radius, double speed)
{
    const sp_limits limits = sp_limits_along(mover->robot, mover->base, segment);
    const double asked = mover->process->acceleration;
    const double rate = fmin(asked > 0 ? asked : INFINITY, limits.acceleration);
    const double most = fmin(speed, limits.speed);
    const double top = fmin(most * most, rate * radius);
    return (sp_move){segment, top, top, top, isfinite(rate) ? rate : 0, 0, 0};
}

/* Halves a part until the machine's limits are about even along each move. */
static void add_part(const sp_mover *mover, sp_segment part, double radius, double speed,
                     GArray *moves)
{
    sp_segment pending[MOST_HALVINGS + 1] = {part};
    for (size_t count = 1; count > 0;) {
        const sp_segment next = pending[--count];
        if (count < MOST_HALVINGS && sp_limits_vary(mover->robot, mover->base, next, speed)) {
            pending[count++] = sp_segment_part(next, 0.5, 1);
            pending[count++] = sp_segment_part(next, 0, 0.5);
        } else {
            const sp_move move = move_along(mover, next, radius, speed);
            g_array_append_val(moves, move);
        }
    }
}

static double rate_of(const sp_move *move)
{
    return move->acceleration > 0 ? move->acceleration : INFINITY;
}

static void split(const sp_mover *mover, const sp_segment *segments, size_t count, double speed,
                  double longest, GArray *moves)
{
    for (size_t i = 0; i < count; i++) {
        const size_t first = moves->len;
        const size_t parts = (size_t)fmax(1, ceil(sp_segment_length(segments[i]) / longest));
        for (size_t k = 0; k < parts; k++) {
            const sp_segment part = sp_segment_part(segments[i], (double)k / (double)parts,
                                                    (double)(k + 1) / (double)parts);
            add_part(mover, part, sp_segment_radius(segments[i]), speed, moves);
        }
        if (i > 0) {
            sp_move *move = &g_array_index(moves, sp_move, first);
            const double rate =
                fmin(fmin(rate_of(move - 1), rate_of(move)), sp_axes_turning(mover->robot));
            move->entry =
                fmin(move->entry, corner_limit(mover->process, rate, segments[i - 1], segments[i]));
        }
    }
}

static double gain(const sp_move *move)
{
    return 2 * move->acceleration * sp_segment_length(move->segment);
}

/* A move with no limit on its acceleration reaches any speed at once. */
static double scope(const sp_move *move)
{
    return move->acceleration > 0 ? gain(move) : INFINITY;
}

static void look_ahead(sp_move *moves, size_t count)
{
    double next = 0;
    for (size_t i = count; i-- > 0;) {
        moves[i].exit = fmin(moves[i].exit, next);
        next = moves[i].entry = fmin(moves[i].entry, moves[i].exit + scope(&moves[i]));
    }
    double last = 0;
    for (size_t i = 0; i < count; i++) {
        moves[i].entry = fmin(moves[i].entry, last);
        last = moves[i].exit = fmin(moves[i].exit, moves[i].entry + scope(&moves[i]));
        moves[i].cruise =
            fmin(moves[i].cruise, (moves[i].entry + moves[i].exit + scope(&moves[i])) / 2);
    }
}

static void settle(sp_move *move)
{
    move->entry = sqrt(move->entry);
    move->cruise = sqrt(move->cruise);
    move->exit = sqrt(move->exit);
    move->seconds = sp_segment_length(move->segment) / move->cruise;
    if (move->acceleration > 0) {
        const double up = move->cruise - move->entry;
        const double down = move->cruise - move->exit;
        move->seconds += (up * up + down * down) / (2 * move->acceleration * move->cruise);
    } else {
        move->entry = move->exit = move->cruise;
    }
}

void sp_motion_plan(const sp_mover *mover, const sp_segment *segments, size_t count, double speed,
                    double longest, GArray *moves)
{
    const size_t first = moves->len;
    split(mover, segments, count, speed, longest, moves);
    if (count > 0) {
        look_ahead(&g_array_index(moves, sp_move, first), moves->len - first);
    }
    for (size_t i = first; i < moves->len; i++) {
        settle(&g_array_index(moves, sp_move, i));
    }
}

void sp_motion_again(const sp_mover *mover, sp_move *moves, size_t count, double speed)
{
    for (sp_move *move = moves; move < moves + count; move++) {
        const sp_move old = *move;
        *move = move_along(mover, old.segment, sp_segment_radius(old.segment), speed);
        move->over = old.over;
        if (move > moves) {
            const double rate =
                fmin(fmin(rate_of(move - 1), rate_of(move)), sp_axes_turning(mover->robot));
            const double corner = corner_limit(mover->process, rate, move[-1].segment, old.segment);
            const double taken = old.acceleration > 0 ? old.entry * old.entry : 0;
            const bool stops = old.acceleration > 0 && old.entry == 0;
            move->entry = stops ? 0 : fmin(move->entry, fmax(corner, taken));
        }
    }
    look_ahead(moves, count);
    for (size_t i = 0; i < count; i++) {
        settle(&moves[i]);
    }
}

double sp_motion_travel_seconds(const sp_process *process, double length)
{
    const double rate = process->acceleration;
    if (rate == 0 || length == 0) {
        return length / process->travel_speed;
    }
    const double top = fmin(process->travel_speed, sqrt(rate * length));
    return length / top + top / rate;
}

void sp_move_ramps(const sp_move *move, double shares[2])
{
    const double full = gain(move);
    const double top = move->cruise * move->cruise;
    shares[0] = full > 0 ? (top - move->entry * move->entry) / full : 0;
    shares[1] = full > 0 ? 1 - (top - move->exit * move->exit) / full : 1;
}

/* The time to cover a share of a move while speeding up from `speed`. */
static double ramp_time(const sp_move *move, double speed, double share)
{
    return (sqrt(speed * speed + gain(move) * share) - speed) / move->acceleration;
}

double sp_move_time_at(const sp_move *move, double share)
{
    if (gain(move) == 0) {
        return share * move->seconds;
    }
    double ramps[2];
    sp_move_ramps(move, ramps);
    if (share <= ramps[0]) {
        return ramp_time(move, move->entry, share);
    }
    if (share >= ramps[1]) {
        return move->seconds - ramp_time(move, move->exit, 1 - share);
    }
    return ramp_time(move, move->entry, ramps[0]) +
           (share - ramps[0]) * sp_segment_length(move->segment) / move->cruise;
}
