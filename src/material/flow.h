/* Concrete on its way from the hopper to the bead. All values are in SI. */
#ifndef SP_MATERIAL_FLOW_H
#define SP_MATERIAL_FLOW_H

/* The cross-section of a bead whose sides are half circles. */
double sp_flow_round_section(double width, double height);

/* The nozzle's speed that lays a flow in kg/s as a bead of that cross-section. */
double sp_flow_speed(double mass_flow, double density, double section);

/* A Herschel-Bulkley mix. */
typedef struct sp_flow_curve {
    double yield_stress, consistency, index;
} sp_flow_curve;

/* The mean speed in the slit between a nozzle's rim, `land` wide, and the surface. */
double sp_flow_slit_speed(sp_flow_curve mix, double gap, double land, double pressure);

/* The fluidities and loads to which the hopper's law was fitted. */
#define SP_HOPPER_STIFFEST 0.160
#define SP_HOPPER_RUNNIEST 0.198
#define SP_HOPPER_LEAST_LOAD 4.0
#define SP_HOPPER_MOST_LOAD 8.0

/* In kg/s, from a hopper that was filled with `load`. */
double sp_flow_hopper_mean(double fluidity, double load);
double sp_flow_hopper_peak(double fluidity, double load);

#endif
