#include "plan/search/crossings.h"

/* A job's layers, from the lowest up. */
typedef struct rise {
    const sp_layer **layers;
    size_t count;
} rise;

static const rise *list_rises(const sp_plan *plan, const sp_outcome *outcome, sp_arena *arena)
{
    rise *rises = SP_NEW(arena, rise, plan->job_count);
    for (size_t i = 0; i < outcome->layer_count; i++) {
        rises[outcome->layers[i].job].count++;
    }
    for (size_t job = 0; job < plan->job_count; job++) {
        rises[job] = (rise){SP_NEW(arena, const sp_layer *, rises[job].count), 0};
    }
    for (size_t i = 0; i < outcome->layer_count; i++) {
        rise *own = &rises[outcome->layers[i].job];
        own->layers[own->count++] = &outcome->layers[i];
    }
    return rises;
}

static double overlap(const sp_plan *plan, const sp_shadow *shadow, const rise *rises)
{
    const sp_scenario *scenario = plan->scenario;
    const size_t arm_job = plan->pieces[shadow->hidden].job;
    const size_t wall_job = plan->pieces[shadow->piece].job;
    const rise *arm = &rises[arm_job];
    const rise *wall = &rises[wall_job];
    const double layer = scenario->process.layer_height;
    const double nozzle = scenario->robots[plan->jobs[arm_job].robot].nozzle_length;
    const double foot = scenario->levels[plan->jobs[wall_job].position.level].z -
                        scenario->levels[plan->jobs[arm_job].position.level].z;
    const size_t end_layer = sp_piece_end_layer(&plan->pieces[shadow->hidden]);
    double most = 0;
    size_t begun = 0;
    for (size_t i = 0; i < arm->count && arm->layers[i]->number < end_layer; i++) {
        while (begun < wall->count && wall->layers[begun]->start < arm->layers[i]->end) {
            begun++;
        }
        if (begun > 0 && arm->layers[i]->number >= shadow->low_layer) {
            const double top =
                fmin(shadow->top, foot + (double)(wall->layers[begun - 1]->number + 1) * layer);
            most = fmax(most, top - nozzle - (double)(arm->layers[i]->number + 1) * layer);
        }
    }
    return most > SP_EPSILON ? most : 0;
}

/* A prefab is out of the way once it has been lifted. */
static bool is_gone(const sp_plan *plan, const sp_outcome *outcome, const sp_shadow *shadow)
{
    return outcome->taken[plan->pieces[shadow->piece].element] <=
           outcome->jobs[plan->pieces[shadow->hidden].job].first_layer;
}

const double *sp_crossings_find(const sp_layout *layout, const sp_plan *plan,
                                const sp_outcome *outcome, sp_arena *arena)
{
    double *overlaps = SP_NEW(arena, double, layout->shadow_count);
    if (layout->shadow_count > 0) {
        const rise *rises = list_rises(plan, outcome, arena);
        for (size_t i = 0; i < layout->shadow_count; i++) {
            const sp_shadow *shadow = &layout->shadows[i];
            overlaps[i] = is_gone(plan, outcome, shadow) ? 0 : overlap(plan, shadow, rises);
        }
    }
    return overlaps;
}
