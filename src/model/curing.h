/* Waits for concrete, which are fixed ages or follow from a strength and the weather. */
#ifndef SP_MODEL_CURING_H
#define SP_MODEL_CURING_H

#include "model/scenario.h"

typedef struct sp_cure {
    sp_time age;     /* for a strength, that of concrete laid at the start: only an estimate */
    double strength; /* 0 where the age is fixed */
} sp_cure;

typedef enum sp_gate {
    SP_GATE_LIFT,
    SP_GATE_BEAR,
    SP_GATE_STAND, /* no wait for a gantry, which parts never carry */
    SP_GATE_COUNT,
} sp_gate;

const char *sp_gate_name(sp_gate gate);
sp_cure sp_curing_gate(const sp_scenario *scenario, sp_gate gate);

static inline sp_cure sp_curing_task(const sp_task *task)
{
    return (sp_cure){task->wait, task->wait_strength};
}

/* The seconds at 20 C in which the mix reaches a strength, or INFINITY; and the reverse. */
double sp_curing_maturity(const sp_material *material, double strength);
double sp_curing_strength(const sp_material *material, double maturity);

/* The age at which concrete laid at the start has a strength; SP_NEVER if over ten years. */
sp_time sp_curing_age(const sp_scenario *scenario, double strength);

/* When the wait is over for concrete laid at `laid`. At most SP_NEVER. */
sp_time sp_curing_end(const sp_scenario *scenario, sp_cure cure, sp_time laid);
sp_time sp_curing_opens(const sp_scenario *scenario, sp_gate gate, sp_time laid);

/* Whether any gate or task waits for a strength, and whether its length then depends on the date.
 */
bool sp_curing_by_strength(const sp_scenario *scenario);
bool sp_curing_varies(const sp_scenario *scenario);

/* Fails where a strength that is waited for is never reached. */
bool sp_curing_check(const sp_scenario *scenario, sp_error **error);

#endif
