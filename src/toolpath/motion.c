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

/* A corner within this of `corner-angle` is not sharper than it, in radians. */
static const double ANGLE_TOLERANCE = 1e-3;

/* A gentle corner counts as the curve that touches the shorter of its sides at the middle. */
static double corner_limit(const sp_process *process, sp_segment in, sp_segment out)
{
    const double turn =
        fabs(sp_point_turn(sp_segment_direction(in, 1), sp_segment_direction(out, 0)));
    if (turn > process->corner_angle + ANGLE_TOLERANCE) {
        return 0;
    }
    const double side = fmin(sp_segment_length(in), sp_segment_length(out));
    return turn < SP_EPSILON ? INFINITY : process->acceleration * side / (2 * tan(turn / 2));
}

/* Until `settle`, a move's three speeds hold squares. */
static void split(const sp_process *process, const sp_segment *segments, size_t count, double speed,
                  double longest, GArray *moves)
{
    const bool ramps = process->acceleration > 0;
    for (size_t i = 0; i < count; i++) {
        const double top =
            ramps ? fmin(speed * speed, process->acceleration * sp_segment_radius(segments[i]))
                  : speed * speed;
        const double corner = i == 0 ? 0 : corner_limit(process, segments[i - 1], segments[i]);
        const size_t parts = (size_t)fmax(1, ceil(sp_segment_length(segments[i]) / longest));
        for (size_t k = 0; k < parts; k++) {
            const sp_move move = {
                .segment = sp_segment_part(segments[i], (double)k / (double)parts,
                                           (double)(k + 1) / (double)parts),
                .entry = ramps && k == 0 ? fmin(corner, top) : top,
                .cruise = top,
                .exit = top,
                .acceleration = process->acceleration,
            };
            g_array_append_val(moves, move);
        }
    }
}

static double gain(const sp_move *move)
{
    return 2 * move->acceleration * sp_segment_length(move->segment);
}

static void look_ahead(sp_move *moves, size_t count)
{
    double next = 0;
    for (size_t i = count; i-- > 0;) {
        moves[i].exit = fmin(moves[i].exit, next);
        next = moves[i].entry = fmin(moves[i].entry, moves[i].exit + gain(&moves[i]));
    }
    double last = 0;
    for (size_t i = 0; i < count; i++) {
        moves[i].entry = fmin(moves[i].entry, last);
        last = moves[i].exit = fmin(moves[i].exit, moves[i].entry + gain(&moves[i]));
        moves[i].cruise =
            fmin(moves[i].cruise, (moves[i].entry + moves[i].exit + gain(&moves[i])) / 2);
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
    }
}

void sp_motion_plan(const sp_process *process, const sp_segment *segments, size_t count,
                    double speed, double longest, GArray *moves)
{
    const size_t first = moves->len;
    split(process, segments, count, speed, longest, moves);
    if (process->acceleration > 0 && count > 0) {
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
