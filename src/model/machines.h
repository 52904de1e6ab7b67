/* Robots and cranes, in SI. */
#ifndef SP_MODEL_MACHINES_H
#define SP_MODEL_MACHINES_H

#include "base/clock.h"
#include "base/error.h"
#include "geometry/point.h"
#include "model/linkage.h"
#include "model/supply.h"

/* An unplanned stop, which only a study of risk meets with. */
typedef struct sp_mishap {
    sp_time every;    /* the mean printing time between two; 0 for never */
    sp_time duration; /* of working time */
} sp_mishap;

typedef struct sp_robot {
    const char *id;
    sp_origin origin;
    double reach, min_reach, height;
    double mass, width, clearance, drive_speed;
    sp_time setup, restart, clean;
    sp_mishap breakdown, blockage;
    double margin; /* how far from its mark it may be set down; placed positions allow for it */
    double nozzle_length;    /* the arm clears what stands up to this far above the layer it lays */
    double sight;            /* the farthest reflector that it can use */
    const sp_supply *supply; /* NULL if the scenario has none */
    const sp_linkage *linkage;      /* NULL: its arm is the straight line to the nozzle */
    const struct sp_gantry *gantry; /* NULL for a mobile robot. `reach` then spans its workspace */
} sp_robot;

/* How far any part of its arm gets from its base. */
static inline double sp_robot_span(const sp_robot *robot)
{
    return robot->linkage ? sp_linkage_span(robot->linkage, robot->reach) : robot->reach;
}

typedef struct sp_capacity {
    double radius, load;
} sp_capacity;

typedef struct sp_crane {
    const char *id;
    sp_origin origin;
    bool fixed; /* false: a mobile crane, which lifts its greatest load anywhere */
    sp_point mast;
    sp_time lift_time;                 /* the part of a lift that does not depend on its way */
    double hoist_speed, trolley_speed; /* 0: that motion takes no time */
    sp_time slew_time;                 /* of one full turn; likewise */
    double hook_height;                /* the greatest z of the hook; 0 for no limit */
    double clearance;                  /* under a load, over all that it passes */
    double rigging_mass, rigging_height;
    const sp_capacity *chart; /* at least one row, by rising radius; a radius may be INFINITY */
    size_t chart_count;
} sp_crane;

/* Equal decks of beams, each of which carries one robot from wall to wall. */
typedef struct sp_platform {
    sp_origin origin;
    unsigned count; /* 0: one for each robot */
    double max_span, width, mass;
    sp_time fix_time; /* added to a lift for each end that lies on the building */
} sp_platform;

/* One load's way. Heights are values of z, but for the load's own. */
typedef struct sp_lift {
    sp_point from, to;
    double from_z, to_z; /* of the load's underside */
    double over;         /* the top of what stands in its way; may be below both ends */
    double height;       /* of the load */
} sp_lift;

/* How a jib turns in a lift: the short way round, and not at all for an end at the mast. */
typedef struct sp_slew {
    double bearing, turn; /* radians: where it starts, and on to the left */
} sp_slew;

/* What the chart allows on the hook at a place: linear between rows, and nil past the last. */
double sp_crane_chart_load(const sp_crane *crane, sp_point at);

/* The mass of the heaviest load at a place: the chart's less the rigging's, and at least 0. */
double sp_crane_capacity(const sp_crane *crane, sp_point at);

/* Whether the time of a lift depends on its way. */
bool sp_crane_has_speeds(const sp_crane *crane);

sp_slew sp_crane_slew(const sp_crane *crane, sp_point from, sp_point to);

/* The z that the hook must reach. */
double sp_crane_hook_needed(const sp_crane *crane, const sp_lift *lift);

/* By how much the hook is too low to set a load down at `z` with nothing in the way; else 0. */
double sp_crane_hook_lack(const sp_crane *crane, double z, double height);

/*
 * Rigging, and the way twice: for the empty hook and for the load. The way is up, across and down,
 * and the jib slews while the trolley runs. Turning a prefab is not included.
 */
sp_time sp_crane_lift_time(const sp_crane *crane, const sp_lift *lift);

#endif
