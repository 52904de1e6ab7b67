#include "import/gcode/layering.h"

/* A spiral whose Z is rounded to 0.1 mm climbs in steps lower than this. */
static const double LEAST_STEP = 1.5e-4;
/* The share of a layer that is level, if it is a level layer with a ramp. */
static const double MOSTLY = 0.8;
/* A turn may end this many times its rise beside its start, once its heading has gone round. */
static const double MOST_OVERHANG = 5;
static const double GONE_ROUND = 1.4 * G_PI;
/* The cosine between two moves of which the second runs back along the first. */
static const double REVERSED = -0.9999;

static sp_gcode_layer *open_layer(const sp_gcode_layering *state)
{
    return &g_array_index(state->layers, sp_gcode_layer, state->layers->len - 1);
}

static double squared_from_start(const sp_gcode_layering *state, sp_point point)
{
    const sp_point way = sp_point_sub(point, state->start);
    return sp_point_dot(way, way);
}

static sp_point heading_of(const sp_gcode_move *move, double share)
{
    return move->plan.turn == 0
               ? sp_point_scale(sp_point_sub(move->plan.to, move->plan.from), 1 / move->plan_length)
               : sp_segment_direction(move->plan, share);
}

/* A hop comes down where it rose, and a spiral climbs a little across a gap. Neither is a jump. */
static bool jumps(const sp_gcode_layering *state, const sp_gcode_move *move)
{
    const sp_gcode_layer *layer = open_layer(state);
    const double pitch =
        layer->sloped && state->layers->len > 2 ? fabs(layer[-1].z - layer[-2].z) : 0;
    return fabs(move->from_z - state->last_z) > MAX(SP_GCODE_SAME_HEIGHT, pitch / 2);
}

/* An open wall that climbs as it goes to and fro. */
static bool doubles_back(const sp_gcode_layering *state, const sp_gcode_move *move)
{
    return !state->sinks && sp_point_dot(state->heading, heading_of(move, 0)) < REVERSED &&
           squared_from_start(state, move->plan.from) >= MOSTLY * state->farthest &&
           (state->layers->len < 2 || open_layer(state)->length > open_layer(state)[-1].length / 2);
}

/* A pass that began with a ramp ends where the next ramp turns back, whatever lay beneath it. */
static bool ramps_back(const sp_gcode_layering *state, const sp_gcode_move *move)
{
    return !state->sinks && state->level_z - state->start_z > LEAST_STEP &&
           move->to_z > move->from_z && state->level_length > open_layer(state)->length / 4 &&
           sp_point_dot(state->heading, heading_of(move, 0)) < REVERSED;
}

/* A spiral's turn ends where it passes nearest over its own start. */
static double share_of_turn(const sp_gcode_layering *state, const sp_gcode_move *move)
{
    const double far = sqrt(state->farthest);
    const double share = sp_segment_nearest(move->plan, state->start);
    const double rise = move->from_z + share * (move->to_z - move->from_z) - state->start_z;
    const double reach =
        MIN(far / 4, fabs(state->turning) > GONE_ROUND ? MOST_OVERHANG * rise : rise);
    if (rise < SP_GCODE_SAME_HEIGHT || (1 - share) * move->plan_length < SP_EPSILON ||
        squared_from_start(state, sp_segment_at(move->plan, share)) > reach * reach) {
        return 1;
    }
    if (share * move->plan_length < SP_EPSILON) {
        return 0;
    }
    /* A sliver is no layer, so the turn runs on to a corner that is about as near. */
    const bool sliver = (1 - share) * move->plan_length < rise &&
                        squared_from_start(state, move->plan.to) <= reach * reach;
    return sliver ? 1 : share;
}

double sp_gcode_layering_share(const sp_gcode_layering *state, const sp_gcode_move *move)
{
    if (state->layers->len == 0 || jumps(state, move)) {
        return 0;
    }
    const sp_gcode_layer *layer = open_layer(state);
    const bool level = move->to_z == move->from_z;
    if (!layer->sloped) {
        return move->to_z - state->start_z > SP_GCODE_SAME_HEIGHT &&
                       (state->closed || doubles_back(state, move))
                   ? 0
                   : 1;
    }
    const bool ramped = level && !state->sinks && state->level_length > MOSTLY * layer->length &&
                        move->to_z - state->level_z > LEAST_STEP;
    return ramped || ramps_back(state, move) || doubles_back(state, move)
               ? 0
               : share_of_turn(state, move);
}

void sp_gcode_layering_open(sp_gcode_layering *state, const sp_gcode_move *move, long line)
{
    const sp_gcode_layer layer = {.line = line, .z = move->from_z};
    g_array_append_val(state->layers, layer);
    *state = (sp_gcode_layering){.layers = state->layers,
                                 .start = move->plan.from,
                                 .heading = heading_of(move, 0),
                                 .start_z = move->from_z,
                                 .level_z = move->from_z};
}

size_t sp_gcode_layering_add(sp_gcode_layering *state, const sp_gcode_move *move)
{
    sp_gcode_layer *layer = open_layer(state);
    layer->length += move->plan_length;
    layer->z += ((move->from_z + move->to_z) / 2 - layer->z) * move->plan_length / layer->length;
    layer->sloped |= fabs(move->to_z - state->start_z) > SP_GCODE_SAME_HEIGHT;
    if (move->to_z == move->from_z) {
        state->level_length += move->plan_length;
        state->level_z = move->to_z;
    }
    if (layer->sloped) {
        state->turning += sp_point_turn(state->heading, heading_of(move, 0)) + move->plan.turn;
    }
    const double distance = squared_from_start(state, move->plan.to);
    state->farthest = MAX(state->farthest, distance);
    state->closed |= distance < state->farthest / (50 * 50);
    state->sinks |= move->to_z < move->from_z - SP_GCODE_SAME_HEIGHT;
    state->heading = heading_of(move, 1);
    state->last_z = move->to_z;
    return state->layers->len - 1;
}
