/* The pump, the nozzle and the hopper of a written plan. */
#ifndef SP_EXPORT_SCENARIO_PUMP_H
#define SP_EXPORT_SCENARIO_PUMP_H

#include "export/scenario/pen.h"
#include "model/pump.h"

/* Writes nothing for NULL. */
void sp_pen_pump(sp_pen *pen, const sp_pump *pump);

#endif
