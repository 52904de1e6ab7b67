/* Robots and cranes, in SI. */
#ifndef SP_MODEL_MACHINES_H
#define SP_MODEL_MACHINES_H

#include "base/clock.h"
#include "base/error.h"
#include "geometry/point.h"

typedef struct sp_robot {
    const char *id;
    sp_origin origin;
    double reach, min_reach, height;
    double mass, width, clearance, drive_speed;
    sp_time setup, restart, clean;
    double margin; /* how far from its mark it may be set down; placed positions allow for it */
    double nozzle_length; /* the arm clears what stands up to this far above the layer it lays */
    double sight;         /* the farthest reflector that it can use */
} sp_robot;

typedef struct sp_capacity {
    double radius, load;
} sp_capacity;

typedef struct sp_crane {
    const char *id;
    sp_origin origin;
    bool fixed; /* false: a mobile crane, which lifts its greatest load anywhere */
    sp_point mast;
    sp_time lift_time;
    const sp_capacity *chart; /* at least one row, by rising radius; a radius may be INFINITY */
    size_t chart_count;
} sp_crane;

/* The mass that a crane can lift at a place: linear between rows, and nil past the last. */
double sp_crane_capacity(const sp_crane *crane, sp_point at);

#endif
