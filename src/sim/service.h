/* What a finished schedule asks of each service point. */
#ifndef SP_SIM_SERVICE_H
#define SP_SIM_SERVICE_H

#include "sim/schedule.h"

typedef struct sp_service {
    double volume, mass;
    double hose; /* the longest that a position needs */
    size_t robots, refills;
    sp_time wait; /* of its robots, for concrete */
} sp_service;

sp_service sp_service_of(const sp_schedule *schedule, size_t supply);

/* "R1, R3": its robots. The caller frees the text. */
char *sp_service_robots(const sp_scenario *scenario, size_t supply);

/* Appends to an array of sp_finding. */
void sp_service_remark(const sp_schedule *schedule, GArray *findings);

#endif
