/*
 * An arm of three level links. The third joint is coupled to the second, so one angle, the bend,
 * sets the nozzle's distance from the base, and the first joint sets its bearing.
 *
 *        C   o-----o              Z   o
 *           /       \                / \   nozzle
 *          /         \              /   \ /
 *       base        nozzle       base    o
 */
#ifndef SP_MODEL_LINKAGE_H
#define SP_MODEL_LINKAGE_H

#include "geometry/point.h"

#include <stddef.h>

enum {
    SP_LINKS = 3
};

typedef enum sp_fold {
    SP_FOLD_C, /* the third joint turns as the second does */
    SP_FOLD_Z, /* it turns back by as much */
} sp_fold;

typedef struct sp_linkage {
    sp_fold fold;
    bool left;                /* the side of the first elbow, looking from the base to the nozzle */
    double lengths[SP_LINKS]; /* from the base outwards */
    double speeds[SP_LINKS];  /* of the joint at each link's inner end, in rad/s; may be INFINITY */
} sp_linkage;

/* The base, the two elbows and the nozzle. */
typedef struct sp_posture {
    sp_point joints[SP_LINKS + 1];
} sp_posture;

/* The nozzle's distance from the base with the arm stretched, and folded as far as is of use. */
double sp_linkage_longest(const sp_linkage *linkage);
double sp_linkage_shortest(const sp_linkage *linkage);

/* The distance for a bend, and the least bend for a distance, which is held to the links' range. */
double sp_linkage_radius(const sp_linkage *linkage, double bend);
double sp_linkage_bend(const sp_linkage *linkage, double radius);

/* The first link's bearing, and how each further link turns from the one before, to the left. */
void sp_linkage_angles(const sp_linkage *linkage, sp_point base, sp_point nozzle,
                       double angles[SP_LINKS]);

sp_posture sp_linkage_posture(const sp_linkage *linkage, sp_point base, sp_point nozzle);

/* How far any part of the arm gets from the base while the nozzle keeps within `reach`. */
double sp_linkage_span(const sp_linkage *linkage, double reach);

/* The radius of the circle round the base that the nozzle keeps out of, even in travel. */
double sp_linkage_hole(const sp_linkage *linkage, double min_reach);

/* Going from one set of angles to a near one, with each joint turning the short way. */
typedef struct sp_turning {
    double seconds; /* that the slowest joint needs */
    size_t joint;   /* that one, from 0 at the base */
    double most;    /* radians that any joint turns */
} sp_turning;

sp_turning sp_linkage_turning(const sp_linkage *linkage, const double from[SP_LINKS],
                              const double to[SP_LINKS]);

bool sp_linkage_has_speeds(const sp_linkage *linkage);

/* Whether two arms take the same postures. */
bool sp_linkage_same_shape(const sp_linkage *a, const sp_linkage *b);

#endif
