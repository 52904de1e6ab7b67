/*
 * A lift takes all its airspace as it starts, and gives it back at a time that is fixed by then.
 * A crane that waits holds none. So a wait is always for a lift that will end: there is no
 * deadlock.
 */
#include "sim/airspace.h"

sp_jib_sweep sp_airspace_sweep(const sp_crane *crane, sp_segment ends)
{
    const sp_slew slew = sp_crane_slew(crane, ends.from, ends.to);
    const sp_point origin = {0, 0};
    const double jib = crane->chart[crane->chart_count - 1].radius;
    return (sp_jib_sweep){crane->mast,
                          isfinite(jib) ? jib
                                        : fmax(sp_point_distance(crane->mast, ends.from),
                                               sp_point_distance(crane->mast, ends.to)),
                          {sp_point_polar(origin, 1, slew.bearing + fmin(slew.turn, 0)),
                           sp_point_polar(origin, 1, slew.bearing + fmax(slew.turn, 0))}};
}

static bool holds(const sp_jib_sweep *sweep, sp_point point)
{
    const sp_point out = sp_point_sub(point, sweep->mast);
    /* The last test tells a sector of no width from its own extension behind the mast. */
    return sp_point_distance(sweep->mast, point) <= sweep->length + SP_EPSILON &&
           sp_point_cross(sweep->sides[0], out) >= -SP_EPSILON &&
           sp_point_cross(out, sweep->sides[1]) >= -SP_EPSILON &&
           fmax(sp_point_dot(sweep->sides[0], out), sp_point_dot(sweep->sides[1], out)) >=
               -SP_EPSILON;
}

static bool both_hold(const sp_jib_sweep *a, const sp_jib_sweep *b, sp_point from, sp_point along,
                      double distance)
{
    const sp_point point = sp_point_add(from, sp_point_scale(along, distance));
    return holds(a, point) && holds(b, point);
}

/* Tries the ends of a side of `a`, and where its line cuts the circle and the sides of `b`. */
static bool side_meets(const sp_jib_sweep *a, sp_point side, const sp_jib_sweep *b)
{
    const sp_point between = sp_point_sub(b->mast, a->mast);
    const double foot = sp_point_dot(side, between);
    const double off = sp_point_cross(side, between);
    const double half = sqrt(fmax(0, b->length * b->length - off * off));
    double distances[] = {0, a->length, foot - half, foot + half, 0, 0};
    for (size_t k = 0; k < 2; k++) {
        const double sine = sp_point_cross(side, b->sides[k]);
        distances[4 + k] = sine != 0 ? sp_point_cross(between, b->sides[k]) / sine : 0;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(distances); i++) {
        if (both_hold(a, b, a->mast, side, distances[i])) {
            return true;
        }
    }
    return false;
}

static bool arcs_meet(const sp_jib_sweep *a, const sp_jib_sweep *b, double apart)
{
    const sp_point along = sp_point_scale(sp_point_sub(b->mast, a->mast), 1 / apart);
    const sp_point across = {-along.y, along.x};
    const double foot = (apart * apart + a->length * a->length - b->length * b->length) / 2 / apart;
    const double half = sqrt(fmax(0, a->length * a->length - foot * foot));
    const sp_point middle = sp_point_add(a->mast, sp_point_scale(along, foot));
    return both_hold(a, b, middle, across, half) || both_hold(a, b, middle, across, -half);
}

/* If two sectors meet, then their edges cross or one holds a corner of the other. */
bool sp_airspace_meet(const sp_jib_sweep *a, const sp_jib_sweep *b)
{
    const double apart = sp_point_distance(a->mast, b->mast);
    if (apart > a->length + b->length + SP_EPSILON) {
        return false;
    }
    return side_meets(a, a->sides[0], b) || side_meets(a, a->sides[1], b) ||
           side_meets(b, b->sides[0], a) || side_meets(b, b->sides[1], a) || arcs_meet(a, b, apart);
}

/* The last lift of crane `other` that ends after `since` and meets a lift of `crane`, or SP_NONE.
 */
static size_t last_meeting(const sp_site *site, size_t crane, sp_segment ends, size_t other,
                           sp_time since)
{
    const sp_crane *cranes = site->scenario->cranes;
    if (other == crane || !cranes[crane].fixed || !cranes[other].fixed ||
        site->cranes[other].time <= since) {
        return SP_NONE;
    }
    const sp_jib_sweep own = sp_airspace_sweep(&cranes[crane], ends);
    for (size_t i = site->activities->len; i-- > 0;) {
        const sp_activity *use = sp_site_activity_at(site, i);
        if (use->crane == other && use->end <= since) {
            break;
        }
        if (use->crane == other && use->kind != SP_ACTIVITY_TASK) {
            const sp_jib_sweep theirs =
                sp_airspace_sweep(&cranes[other], sp_cargo_ends(site, sp_cargo_of(site, i), other));
            if (sp_airspace_meet(&own, &theirs)) {
                return i;
            }
        }
    }
    return SP_NONE;
}

bool sp_airspace_is_clear(const sp_site *site, size_t crane, sp_segment ends)
{
    for (size_t other = 0; other < site->scenario->crane_count; other++) {
        if (last_meeting(site, crane, ends, other, site->now) != SP_NONE) {
            return false;
        }
    }
    return true;
}

sp_reason sp_airspace_clear_since(const sp_site *site, size_t crane, sp_segment ends)
{
    sp_reason since = site->cranes[crane];
    for (size_t other = 0; other < site->scenario->crane_count; other++) {
        const size_t lift = last_meeting(site, crane, ends, other, since.time);
        if (lift != SP_NONE) {
            since = sp_reason_at(sp_site_activity_at(site, lift)->end, lift);
        }
    }
    return since;
}
