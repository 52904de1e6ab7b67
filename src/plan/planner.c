#include "plan/planner.h"

#include "plan/contacts.h"
#include "plan/loads.h"
#include "plan/order.h"
#include "plan/prefabs/resolve.h"
#include "plan/reflectors/reflectors.h"
#include "plan/routes.h"
#include "sim/simulate.h"

sp_plan *sp_plan_make(const sp_scenario *scenario, sp_error **error)
{
    g_autoptr(sp_scenario) resolved = sp_prefabs_resolve(scenario, error);
    if (!resolved) {
        return NULL;
    }
    scenario = resolved;
    g_autoptr(sp_plan) plan = sp_plan_new(scenario);
    g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
    sp_layout layout;
    if (!sp_layout_make(scenario, plan->arena, findings, &layout, error)) {
        return NULL;
    }
    plan->quantities = layout.quantities;
    plan->decks = layout.decks;
    sp_job *jobs = sp_loads_check(plan, error) ? sp_order_make(plan, &layout, error) : NULL;
    if (!jobs) {
        return NULL;
    }
    const sp_sequence *sequence = sp_sequence_new(scenario, plan->arena);
    for (size_t i = 0; i < plan->job_count; i++) {
        jobs[i].toolpath = sp_routes_make(plan, sequence, i, findings);
    }
    sp_contacts_find(plan, sequence);
    plan->findings = sp_arena_copy_array(plan->arena, findings, &plan->finding_count);
    return g_steal_pointer(&plan);
}

sp_schedule *sp_simulate(const sp_scenario *scenario, sp_error **error)
{
    sp_plan *plan = sp_plan_make(scenario, error);
    sp_schedule *schedule = plan ? sp_schedule_make(plan, error) : NULL;
    if (schedule) {
        sp_reflectors_survey(schedule);
    }
    return schedule;
}
