#include "study/standing.h"

const size_t *sp_standing_layers(const sp_schedule *schedule, sp_time time, sp_arena *arena)
{
    size_t *layers = SP_NEW(arena, size_t, schedule->plan->job_count);
    for (size_t i = 0; i < schedule->layer_count && schedule->layers[i].end <= time; i++) {
        const sp_layer *layer = &schedule->layers[i];
        layers[layer->job] = MAX(layers[layer->job], layer->number + 1);
    }
    return layers;
}

bool sp_standing_is_taken(const sp_schedule *schedule, size_t element, sp_time time)
{
    const size_t lift = schedule->elements[element].taken;
    return lift != SP_NONE && schedule->activities[lift].start < time;
}

bool sp_standing_is_installed(const sp_schedule *schedule, size_t element, sp_time time)
{
    const size_t lift = schedule->elements[element].lift;
    return lift != SP_NONE && schedule->activities[lift].end <= time;
}

/* Printed on its side, it is as deep as it is thick; given as beads, that is its narrower way. */
double sp_standing_unit_depth(const sp_scenario *scenario, const sp_element *unit)
{
    if (unit->stance != SP_STANCE_SIDE) {
        return unit->height;
    }
    double depth = 0;
    for (size_t i = 0; i < unit->line_count; i++) {
        depth = fmax(depth, unit->lines[i].thickness);
    }
    for (size_t i = 0; i < unit->bead_count; i++) {
        const sp_curve *curve = &unit->beads[i].curve;
        double narrowest = INFINITY;
        for (const sp_segment *side = curve->segments; side < curve->segments + curve->count;
             side++) {
            const sp_point along = sp_segment_direction(*side, 0.5);
            double least = 0;
            double most = 0;
            for (size_t k = 0; k < curve->count; k++) {
                const double off =
                    sp_point_cross(along, sp_point_sub(curve->segments[k].to, side->from));
                least = fmin(least, off);
                most = fmax(most, off);
            }
            narrowest = fmin(narrowest, most - least);
        }
        depth = fmax(depth, narrowest + scenario->process.bead_width);
    }
    return depth;
}
