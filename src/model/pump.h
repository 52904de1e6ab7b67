/* What lies between the mixer and the bead, in SI. Each robot has one of its own. */
#ifndef SP_MODEL_PUMP_H
#define SP_MODEL_PUMP_H

#include "material/flow.h"
#include "model/scenario.h"

typedef struct sp_nozzle {
    sp_origin origin;
    double diameter, gap, land;
    double pressure; /* the most that the pump can keep up there */
    sp_flow_curve curve;
} sp_nozzle;

/* An extruder's hopper, which is filled with one load at a time. */
typedef struct sp_hopper {
    sp_origin origin;
    double load;    /* kg */
    sp_time refill; /* for which the nozzle stands */
    sp_flow_ageing mix;
    sp_flow_line mean, peak;
    double stiffest, runniest, least_load, most_load; /* to which those were fitted */
} sp_hopper;

typedef struct sp_pump {
    sp_origin origin;
    double least_flow, most_flow; /* kg/s; 0 and INFINITY for no limit */
    double asked_speed;           /* the user's; that of the process is within the limits */
    double batch;                 /* m³; 0 where concrete is mixed as it is laid */
    double prime;                 /* m³ thrown away before the first bead, and after a flush */
    sp_time pot_life;             /* SP_NEVER for no limit */
    sp_time flush;
    const sp_nozzle *nozzle; /* these two may be NULL */
    const sp_hopper *hopper;
} sp_pump;

/* Of the nozzle along a bead. */
typedef struct sp_speeds {
    double least, most;        /* 0 and INFINITY for no limit */
    bool by_nozzle, by_hopper; /* whose flow sets `most`, if not the pump's */
} sp_speeds;

sp_speeds sp_pump_speeds(const sp_scenario *scenario);

/* Whether the range holds a speed that a scenario could state. */
bool sp_speeds_exist(sp_speeds speeds);

/* Fails, as impossible, where no speed lays the bead or nothing leaves the hopper. */
bool sp_pump_check(const sp_scenario *scenario, sp_error **error);

/* The bead's cross-section. */
double sp_process_section(const sp_process *process);

/* How wide a bead is that takes a flow in kg/s, at the speed and the height of the process. */
double sp_pump_bead_width(const sp_scenario *scenario, double flow);

#endif
