#include "sim/accelerator.h"

#include "model/pump.h"
#include "model/rheology.h"

/* Of the time for which a dosed layer bonds. The rest is kept for waits that no plan foresees. */
static const double USABLE_SHARE = 0.8;

const bool *sp_accelerator_layers(const sp_scenario *scenario, const sp_time *paces,
                                  const sp_time *bare, size_t count, sp_arena *arena)
{
    const sp_bearing plain = sp_rheology_bearing(scenario, false);
    const sp_time least = sp_rheology_least(scenario, false);
    const sp_time sets = sp_rheology_most(scenario, true, scenario->process.speed);
    bool *dosed = SP_NEW(arena, bool, count);
    double behind = 0; /* the most seconds by which those above would outrun a plain layer */
    size_t above = 0;
    size_t held = count; /* the lowest plain layer whose load holds the robot up */
    for (size_t layer = count - 1; layer-- > 0;) {
        if (paces[layer] == 0 || paces[layer + 1] == 0) {
            behind = 0;
            above = 0;
            continue;
        }
        above++;
        behind = fmax(behind, 0) + plain.toll - sp_time_seconds(paces[layer]);
        const bool loaded = behind > plain.head_start;
        const bool bonds = (double)bare[layer] <= USABLE_SHARE * (double)sets &&
                           sp_rheology_pace(scenario, true, above) <= sets;
        dosed[layer] = (loaded || paces[layer] < least) && bonds;
        held = loaded && !bonds ? layer : held;
    }
    /* Those above it come at the plain mix's pace, which may be too late for a dose. */
    for (size_t layer = held; layer < count && plain.toll > USABLE_SHARE * sp_time_seconds(sets);
         layer++) {
        dosed[layer] = false;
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
