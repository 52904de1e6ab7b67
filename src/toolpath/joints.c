/*
 * The joints' rates are taken from differences of their angles. A derivative would be infinite
 * with the arm stretched, though the time to get there is not.
 */
#include "toolpath/joints.h"

enum {
    STEPS = 4
};

/* A move is halved while its limit varies by more than this factor, */
static const double EVEN = 1.02;
/* unless it is shorter than this, in metres, and no joint turns more than this, in radians. */
static const double SHORTEST_MOVE = 0.01;
static const double LEAST_TURN = 0.005;

/* So that STEPS samples show how the limit varies: in radians of an arc, or of a joint. */
static const double WIDEST_MOVE = 0.5;

sp_joint_limit sp_joints_limit(const sp_linkage *linkage, sp_point base, sp_segment segment)
{
    double angles[STEPS + 1][SP_LINKS];
    for (size_t i = 0; i <= STEPS; i++) {
        sp_linkage_angles(linkage, base, sp_segment_at(segment, (double)i / STEPS), angles[i]);
    }
    sp_joint_limit limit = {INFINITY, INFINITY, 0, 0};
    double longest = 0;
    double briefest = INFINITY;
    for (size_t i = 0; i < STEPS; i++) {
        const sp_turning step = sp_linkage_turning(linkage, angles[i], angles[i + 1]);
        limit.joint = step.seconds > longest ? step.joint : limit.joint;
        longest = fmax(longest, step.seconds);
        briefest = fmin(briefest, step.seconds);
        limit.turn += step.most;
    }
    /* A step gives the rate at its middle, and the segment's end lies half a step further on. */
    const double peak = longest + (longest - briefest) / (2 * (STEPS - 1));
    const double step = sp_segment_length(segment) / STEPS;
    if (step > 0 && peak > 0) {
        limit.least = step / peak;
        limit.most = briefest > 0 ? step / briefest : INFINITY;
    }
    return limit;
}

bool sp_joints_is_uneven(const sp_linkage *linkage, sp_point base, sp_segment segment, double speed)
{
    const double length = sp_segment_length(segment);
    if (length < SP_EPSILON) {
        return false;
    }
    const sp_joint_limit limit = sp_joints_limit(linkage, base, segment);
    const bool coarse = fmax(limit.turn, fabs(segment.turn)) > WIDEST_MOVE;
    return coarse || (fmin(speed, limit.most) > EVEN * limit.least &&
                      (length > SHORTEST_MOVE || limit.turn > LEAST_TURN));
}
