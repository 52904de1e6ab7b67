#include "sim/accelerator.h"

#include "model/pump.h"
#include "model/rheology.h"

const bool *sp_accelerator_layers(const sp_scenario *scenario, const sp_time *paces, size_t count,
                                  sp_arena *arena)
{
    if (!sp_rheology_may_dose(scenario)) {
        return NULL;
    }
    const sp_bearing plain = sp_rheology_bearing(scenario, false);
    const sp_time least = sp_rheology_least(scenario, false);
    const sp_time sets = sp_rheology_most(scenario, true, scenario->process.speed);
    bool *dosed = SP_NEW(arena, bool, count);
    double behind = 0; /* the most seconds by which those above would outrun a plain layer */
    size_t above = 0;
    for (size_t layer = count - 1; layer-- > 0;) {
        if (paces[layer] == 0 || paces[layer + 1] == 0) {
            behind = 0;
            above = 0;
            continue;
        }
        above++;
        behind = fmax(behind, 0) + plain.toll - sp_time_seconds(paces[layer]);
        /* A dose that would set before the nozzle is back is left out, and the robot waits. */
        dosed[layer] = (paces[layer] < least || behind > plain.head_start) &&
                       paces[layer] <= sets && sp_rheology_pace(scenario, true, above) <= sets;
    }
    return dosed;
}

double sp_accelerator_volume(const sp_schedule *schedule, const sp_layer *layer)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_band *band = &schedule->plan->jobs[layer->job].toolpath.bands[layer->band];
    return layer->dosed ? scenario->material.rheology->dose *
                              sp_process_section(&scenario->process) * band->bead_length
                        : 0;
}
