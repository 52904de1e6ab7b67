#include "sim/cranes.h"

#include "sim/ways.h"
#include "sim/yard.h"

/* Keeps the quicker of two cranes, if this one is free and `duration` fits in the period now. */
static size_t quicker(sp_site *site, size_t best, size_t crane, sp_time duration)
{
    const sp_crane *cranes = site->scenario->cranes;
    const bool ready = sp_site_await(site, site->cranes[crane].time, duration) == site->now;
    return ready && (best == SP_NONE || cranes[crane].lift_time < cranes[best].lift_time) ? crane
                                                                                          : best;
}

size_t sp_cranes_find_for_robot(sp_site *site, size_t robot, size_t to, sp_time *duration)
{
    size_t best = SP_NONE;
    for (size_t crane = 0; crane < site->scenario->crane_count; crane++) {
        if (sp_ways_capacity(site, robot, to, crane) >= site->scenario->robots[robot].mass) {
            best = quicker(site, best, crane, site->scenario->cranes[crane].lift_time);
        }
    }
    *duration = best != SP_NONE ? site->scenario->cranes[best].lift_time : 0;
    return best;
}

sp_segment sp_cranes_prefab_lift(const sp_plan *plan, size_t element, bool to_handling)
{
    const sp_point printed = plan->quantities[element].centre;
    const sp_point installed = plan->scenario->elements[element].install_at;
    const bool placed = plan->lifting.room < INFINITY;
    if (to_handling) {
        return sp_segment_line(printed, placed ? plan->lifting.centre : printed);
    }
    if (plan->lifting.prefabs[element].handled) {
        return sp_segment_line(placed ? plan->lifting.centre : installed, installed);
    }
    return sp_segment_line(printed, installed);
}

double sp_cranes_capacity(const sp_crane *crane, sp_segment lift)
{
    return fmin(sp_crane_capacity(crane, lift.from), sp_crane_capacity(crane, lift.to));
}

sp_time sp_cranes_prefab_time(const sp_scenario *scenario, size_t element, size_t crane,
                              bool to_handling)
{
    const bool turns = !to_handling && scenario->elements[element].stance != SP_STANCE_UPRIGHT;
    return scenario->cranes[crane].lift_time + (turns ? scenario->handling.turn_time : 0);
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

static void try_lift(sp_site *site, size_t element, bool to_handling, sp_reason reason)
{
    const sp_scenario *scenario = site->scenario;
    const sp_segment way = sp_cranes_prefab_lift(site->plan, element, to_handling);
    size_t best = SP_NONE;
    for (size_t crane = 0; crane < scenario->crane_count && reason.time <= site->now; crane++) {
        if (sp_cranes_capacity(&scenario->cranes[crane], way) >=
            site->plan->quantities[element].mass) {
            best = quicker(site, best, crane,
                           sp_cranes_prefab_time(scenario, element, crane, to_handling));
        }
    }
    if (best == SP_NONE) {
        return;
    }
    sp_activity lift = sp_site_activity(SP_ACTIVITY_LIFT_PREFAB, reason);
    lift.crane = best;
    lift.element = element;
    lift.to_handling = to_handling;
    sp_element_times *times = &site->element_times[element];
    const size_t activity =
        sp_site_begin(site, lift, sp_cranes_prefab_time(scenario, element, best, to_handling));
    times->taken = MIN(times->taken, activity);
    if (to_handling) {
        sp_yard_enter(site, element);
    } else {
        times->lift = activity;
    }
}

static bool is_open(sp_site *site, sp_reason gate)
{
    if (gate.time > site->now) {
        sp_site_await(site, gate.time, 0);
    }
    return gate.time <= site->now;
}

/* The end of any lift wakes the site, so while all cranes work there is nothing to look for. */
static bool any_is_free(const sp_site *site)
{
    bool found = false;
    for (size_t crane = 0; crane < site->scenario->crane_count; crane++) {
        found |= site->cranes[crane].time < SP_NEVER;
    }
    return found;
}

void sp_cranes_dispatch(sp_site *site)
{
    const sp_scenario *scenario = site->scenario;
    for (size_t i = 0; i < scenario->element_count && any_is_free(site); i++) {
        if (awaits_lift(site, i)) {
            const sp_reason gate = sp_gates_reason(site->gates, SP_MAY_INSTALL, i);
            if (is_open(site, gate)) {
                try_lift(site, i, false,
                         sp_reason_later(vacated(site, scenario->elements[i].install_on), gate));
            }
        }
    }
    for (size_t i = 0; i < scenario->element_count && any_is_free(site); i++) {
        if (site->plan->lifting.prefabs[i].handled && site->element_times[i].taken == SP_NONE) {
            sp_reason gate = sp_gates_reason(site->gates, SP_MAY_TAKE, i);
            if (is_open(site, gate) && sp_yard_admits(site, i, &gate)) {
                try_lift(site, i, true, gate);
            }
        }
    }
}

void sp_cranes_end_activity(sp_site *site, size_t activity)
{
    const sp_activity *lift = sp_site_activity_at(site, activity);
    sp_gates_report(site->gates, lift->to_handling ? SP_TAKEN : SP_INSTALLED, lift->element,
                    site->latest);
    if (!lift->to_handling && site->plan->lifting.prefabs[lift->element].handled) {
        sp_yard_leave(site, lift->element);
    }
}
