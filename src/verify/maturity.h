/* When concrete is strong enough, summed apart from the simulation's table. */
#ifndef SP_VERIFY_MATURITY_H
#define SP_VERIFY_MATURITY_H

#include "model/curing.h"

/* The end of a wait for concrete laid at `laid`. For a strength it errs early, by the slack. */
sp_time sp_hearing_cured(const sp_scenario *scenario, sp_cure cure, sp_time laid);

#endif
