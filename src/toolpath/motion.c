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

#include "toolpath/limits.h"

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
    return (sp_move){segment, top, top, top, isfinite(rate) ? rate : 0, 0};
}

static void split(const sp_mover *mover, const sp_segment *segments, size_t count, double speed,
                  double longest, GArray *moves)
{
    for (size_t i = 0; i < count; i++) {
        const size_t parts = (size_t)fmax(1, ceil(sp_segment_length(segments[i]) / longest));
        for (size_t k = 0; k < parts; k++) {
            const sp_segment part = sp_segment_part(segments[i], (double)k / (double)parts,
                                                    (double)(k + 1) / (double)parts);
            sp_move move = move_along(mover, part, sp_segment_radius(segments[i]), speed);
            if (k == 0 && i > 0) {
                const double before = g_array_index(moves, sp_move, moves->len - 1).acceleration;
                const double rate = fmin(before > 0 ? before : INFINITY,
                                         move.acceleration > 0 ? move.acceleration : INFINITY);
                move.entry = fmin(move.entry,
                                  corner_limit(mover->process, rate, segments[i - 1], segments[i]));
            }
            g_array_append_val(moves, move);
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
