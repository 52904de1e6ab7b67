#include "plan/routes.h"

/* Whether a piece of another job may be standing while this one prints. */
static bool may_stand(const sp_plan *plan, const sp_sequence *sequence, size_t job,
                      const sp_piece *piece)
{
    const sp_job *own = &plan->jobs[job];
    const sp_job *other = &plan->jobs[piece->job];
    if (plan->scenario->elements[piece->element].kind == SP_ELEMENT_PREFAB &&
        (other->position.level != own->position.level ||
         other->position.step != own->position.step)) {
        return false;
    }
    return piece->job < job ||
           (other->robot != own->robot &&
            sp_sequence_allows_both(sequence, &own->position, &other->position));
}

static void list_obstacles(const sp_plan *plan, const sp_sequence *sequence, size_t job,
                           size_t layers, GArray *obstacles)
{
    const sp_scenario *scenario = plan->scenario;
    const sp_position *position = &plan->jobs[job].position;
    const sp_box near = sp_box_around(position->at, scenario->robots[plan->jobs[job].robot].reach +
                                                        scenario->process.bead_width);
    for (size_t p = 0; p < plan->piece_count; p++) {
        const sp_piece *piece = &plan->pieces[p];
        if (!may_stand(plan, sequence, job, piece)) {
            continue;
        }
        const double foot = round((scenario->levels[scenario->elements[piece->element].level].z -
                                   scenario->levels[position->level].z) /
                                  scenario->process.layer_height);
        for (size_t k = 0; k < piece->stroke_count; k++) {
            const sp_stroke *stroke = &piece->strokes[k];
            const double top = foot + (double)stroke->end_layer;
            if (!stroke->inner && top > 0 && foot + (double)stroke->first_layer < (double)layers &&
                sp_box_overlaps(near, sp_curve_box(&stroke->curve))) {
                const sp_obstacle obstacle = {stroke->curve, (size_t)top};
                g_array_append_val(obstacles, obstacle);
            }
        }
    }
}

static void remark_on_hops(const sp_plan *plan, const sp_job *job, const sp_toolpath *toolpath,
                           GArray *findings)
{
    size_t most = 0;
    for (size_t i = 0; i < toolpath->band_count; i++) {
        most = MAX(most, toolpath->bands[i].hops);
    }
    if (most > 0) {
        sp_finding_add(findings, plan->arena, SP_SEVERITY_NOTE, "travel-over-wall", NULL,
                       "At %s the nozzle has no way round a taller part, and goes over it up to %s "
                       "in a layer.",
                       job->position.id, sp_text_count(most, "time").text);
    }
}

sp_toolpath sp_routes_make(const sp_plan *plan, const sp_sequence *sequence, size_t job,
                           GArray *findings)
{
    const sp_scenario *scenario = plan->scenario;
    const sp_job *own = &plan->jobs[job];
    g_autoptr(GArray) strokes = SP_ARRAY_OF(sp_stroke);
    g_autoptr(GArray) obstacles = SP_ARRAY_OF(sp_obstacle);
    size_t layers = 0;
    for (size_t p = own->first_piece; p < own->end_piece; p++) {
        for (size_t k = 0; k < plan->pieces[p].stroke_count; k++) {
            g_array_append_vals(strokes, &plan->pieces[p].strokes[k], 1);
            layers = MAX(layers, plan->pieces[p].strokes[k].end_layer);
        }
    }
    list_obstacles(plan, sequence, job, layers, obstacles);
    const sp_toolpath_request request = {.process = &scenario->process,
                                         .base = own->position.at,
                                         .reach = scenario->robots[own->robot].reach,
                                         .max_layer_time = scenario->material.max_layer_time,
                                         .strokes = (void *)strokes->data,
                                         .stroke_count = strokes->len,
                                         .obstacles = (void *)obstacles->data,
                                         .obstacle_count = obstacles->len};
    const sp_toolpath toolpath = sp_toolpath_make(&request, plan->arena);
    remark_on_hops(plan, own, &toolpath, findings);
    return toolpath;
}
