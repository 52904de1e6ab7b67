/* Giving up a team whose arms cannot keep off each other's bases. */
#ifndef SP_PLAN_DISBAND_H
#define SP_PLAN_DISBAND_H

#include "sim/plan.h"

/*
 * The plan's scenario with the walls of one such team no longer joint, and a warning for each.
 * NULL if all teams can work. The caller frees it.
 */
sp_scenario *sp_disband(const sp_plan *plan);

#endif
