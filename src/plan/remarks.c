#include "plan/remarks.h"

#include "plan/programs.h"
#include "plan/search/crossings.h"
#include "plan/slowing.h"

static void remark_on_hops(const sp_plan *plan, const sp_job *job, GArray *findings)
{
    size_t most = 0;
    for (size_t i = 0; i < job->toolpath.band_count; i++) {
        most = MAX(most, job->toolpath.bands[i].hops);
    }
    if (most > 0) {
        sp_finding_add(findings, plan->arena, SP_SEVERITY_NOTE, "travel-over-wall", NULL,
                       "At %s the nozzle has no way round a taller part, and goes over it up to %s "
                       "in a layer.",
                       job->position.id, sp_text_count(most, "time").text);
    }
}

static void remark_on_crossings(const sp_plan *plan, const sp_layout *layout, GArray *findings)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sp_outcome outcome = sp_plan_try(plan, scratch);
    const double *overlaps = sp_crossings_find(layout, plan, &outcome, scratch);
    for (size_t i = 0; i < layout->shadow_count; i++) {
        const sp_shadow *shadow = &layout->shadows[i];
        const sp_piece *wall = &plan->pieces[shadow->piece];
        const sp_piece *hidden = &plan->pieces[shadow->hidden];
        const char *wall_id = plan->scenario->elements[wall->element].id;
        const char *hidden_id = plan->scenario->elements[hidden->element].id;
        if (overlaps[i] > 0) {
            sp_finding_add(
                findings, plan->arena, SP_SEVERITY_WARNING, "arm-through-wall", hidden_id,
                "To print %s from %s, the arm would pass through %s at (%s, %s), which by "
                "then stands up to %s m too high for it. Print %s before %s, or both parts "
                "from one position.%s",
                hidden_id, plan->jobs[hidden->job].position.id, wall_id,
                sp_text_number(shadow->at.x, 2).text, sp_text_number(shadow->at.y, 2).text,
                sp_text_number(overlaps[i], 2).text, plan->jobs[hidden->job].position.id,
                plan->jobs[wall->job].position.id,
                plan->scenario->robots[plan->jobs[hidden->job].robot].linkage
                    ? " Its elbows count too: the other elbow or fold, or a longer nozzle, may "
                      "clear it."
                    : "");
            sp_finding_locate(
                findings, plan->arena,
                (sp_spot){shadow->at.x, shadow->at.y,
                          (double)shadow->low_layer * plan->scenario->process.layer_height, NAN});
        }
    }
}

void sp_plan_remark(const sp_plan *plan, const sp_layout *layout, sp_search_report search,
                    GArray *findings)
{
    if (search.interrupted) {
        sp_finding_add(findings, plan->arena, SP_SEVERITY_WARNING, "search-stopped", NULL,
                       "The search was stopped after %s. This is the best plan up to then.",
                       sp_text_count(search.evaluations, "evaluation").text);
    }
    if (layout->shadow_count > 0) {
        remark_on_crossings(plan, layout, findings);
    }
    for (size_t i = 0; i < plan->job_count; i++) {
        remark_on_hops(plan, &plan->jobs[i], findings);
        sp_slowing_remark(plan, &plan->jobs[i], findings);
    }
    sp_programs_remark(plan, findings);
}
