#include "export/scenario/pump.h"

static void put_nozzle(sp_pen *pen, const sp_nozzle *nozzle)
{
    sp_pen_open(pen, SP_TAG_NOZZLE);
    sp_pen_number(pen, "diameter", nozzle->diameter);
    sp_pen_number(pen, "gap", nozzle->gap);
    sp_pen_number(pen, "land", nozzle->land);
    sp_pen_number(pen, "pressure", nozzle->pressure);
    sp_pen_number(pen, "yield-stress", nozzle->curve.yield_stress);
    sp_pen_number(pen, "consistency", nozzle->curve.consistency);
    sp_pen_number(pen, "flow-index", nozzle->curve.index);
    sp_pen_close(pen);
}

static void put_hopper(sp_pen *pen, const sp_hopper *hopper)
{
    sp_pen_open(pen, SP_TAG_HOPPER);
    sp_pen_number(pen, "load", hopper->load);
    sp_pen_duration(pen, "refill", hopper->refill);
    sp_pen_number(pen, "fluidity", hopper->mix.fresh);
    sp_pen_number(pen, "fluidity-loss", hopper->mix.loss);
    sp_pen_number(pen, "mean-slope", hopper->mean.slope / 1000);
    sp_pen_number(pen, "mean-offset", hopper->mean.offset);
    sp_pen_number(pen, "peak-slope", hopper->peak.slope / 1000);
    sp_pen_number(pen, "peak-offset", hopper->peak.offset);
    sp_pen_number(pen, "fluidity-min", hopper->stiffest);
    sp_pen_number(pen, "fluidity-max", hopper->runniest);
    sp_pen_number(pen, "load-min", hopper->least_load);
    sp_pen_number(pen, "load-max", hopper->most_load);
    sp_pen_close(pen);
}

void sp_pen_pump(sp_pen *pen, const sp_pump *pump)
{
    if (!pump) {
        return;
    }
    sp_pen_open(pen, SP_TAG_PUMP);
    if (pump->least_flow > 0) {
        sp_pen_number(pen, "flow-min", pump->least_flow);
    }
    if (isfinite(pump->most_flow)) {
        sp_pen_number(pen, "flow-max", pump->most_flow);
    }
    if (pump->batch > 0) {
        sp_pen_number(pen, "batch", pump->batch);
    }
    sp_pen_number(pen, "prime", pump->prime);
    if (pump->pot_life < SP_NEVER) {
        sp_pen_duration(pen, "pot-life", pump->pot_life);
        sp_pen_duration(pen, "flush", pump->flush);
    }
    sp_pen_close(pen);
    if (pump->nozzle) {
        put_nozzle(pen, pump->nozzle);
    }
    if (pump->hopper) {
        put_hopper(pen, pump->hopper);
    }
}
