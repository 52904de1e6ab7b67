#include "sim/cranes.h"

#include "sim/ways.h"

/* Keeps the quicker of two cranes, if this one is free and its lift fits in the period now. */
static size_t quicker(sp_site *site, size_t best, size_t crane)
{
    const sp_crane *cranes = site->scenario->cranes;
    const bool ready =
        sp_site_await(site, site->cranes[crane].time, cranes[crane].lift_time) == site->now;
    return ready && (best == SP_NONE || cranes[crane].lift_time < cranes[best].lift_time) ? crane
                                                                                          : best;
}

size_t sp_cranes_find_for_robot(sp_site *site, size_t robot, size_t to)
{
    size_t best = SP_NONE;
    for (size_t crane = 0; crane < site->scenario->crane_count; crane++) {
        if (sp_ways_capacity(site, robot, to, crane) >= site->scenario->robots[robot].mass) {
            best = quicker(site, best, crane);
        }
    }
    return best;
}

double sp_cranes_prefab_capacity(const sp_plan *plan, size_t element, size_t crane)
{
    const sp_crane *machine = &plan->scenario->cranes[crane];
    return fmin(sp_crane_capacity(machine, plan->quantities[element].centre),
                sp_crane_capacity(machine, plan->scenario->elements[element].install_at));
}

static bool awaits_lift(const sp_site *site, size_t element)
{
    return site->scenario->elements[element].kind == SP_ELEMENT_PREFAB &&
           site->element_times[element].lift == SP_NONE;
}

sp_time sp_cranes_install_due(const sp_site *site, size_t level)
{
    sp_time due = SP_NEVER;
    for (size_t i = 0; i < site->scenario->element_count; i++) {
        if (awaits_lift(site, i) && site->scenario->elements[i].install_on == level) {
            due = MIN(due, sp_gates_reason(site->gates, SP_MAY_INSTALL, i).time);
        }
    }
    return due;
}

/* When the last robot left a level whose prefabs are due. */
static sp_reason vacated(const sp_site *site, size_t level)
{
    sp_reason reason = sp_reason_start();
    for (size_t j = 0; j < site->plan->job_count; j++) {
        if (site->plan->jobs[j].position.level == level && !sp_gates_is_late(site->gates, j)) {
            reason = sp_reason_later(reason, site->jobs[j].left);
        }
    }
    return reason;
}

static void try_install(sp_site *site, size_t element)
{
    const sp_reason cured = sp_gates_reason(site->gates, SP_MAY_INSTALL, element);
    if (cured.time > site->now) {
        sp_site_await(site, cured.time, 0);
        return;
    }
    const sp_reason reason =
        sp_reason_later(vacated(site, site->scenario->elements[element].install_on), cured);
    size_t best = SP_NONE;
    for (size_t crane = 0; crane < site->scenario->crane_count && reason.time <= site->now;
         crane++) {
        if (sp_cranes_prefab_capacity(site->plan, element, crane) >=
            site->plan->quantities[element].mass) {
            best = quicker(site, best, crane);
        }
    }
    if (best != SP_NONE) {
        sp_activity lift = sp_site_activity(SP_ACTIVITY_LIFT_PREFAB, reason);
        lift.crane = best;
        lift.element = element;
        site->element_times[element].lift =
            sp_site_begin(site, lift, site->scenario->cranes[best].lift_time);
        site->ground_changes++;
    }
}

void sp_cranes_dispatch(sp_site *site)
{
    for (size_t i = 0; i < site->scenario->element_count; i++) {
        if (awaits_lift(site, i)) {
            try_install(site, i);
        }
    }
}
