#include "sim/stall.h"

#include "sim/cranes.h"
#include "sim/robots.h"
#include "sim/ways.h"
#include "sim/yard.h"

static const char *place_name(const sp_site *site, size_t job)
{
    return job != SP_NONE ? site->plan->jobs[job].position.id : "the ground off the building";
}

static bool refuse_lift_time(sp_site *site, size_t crane, sp_time duration)
{
    const sp_crane *machine = &site->scenario->cranes[crane];
    sp_site_refuse_duration(site, machine->origin, machine->id, "a lift", duration);
    return false;
}

static bool refuse_move(sp_site *site, size_t robot, size_t to)
{
    const sp_robot *machine = &site->scenario->robots[robot];
    size_t best = 0;
    for (size_t crane = 1; crane < site->scenario->crane_count; crane++) {
        if (sp_ways_capacity(site, robot, to, crane) > sp_ways_capacity(site, robot, to, best)) {
            best = crane;
        }
    }
    const double capacity = sp_ways_capacity(site, robot, to, best);
    if (capacity >= machine->mass) {
        return refuse_lift_time(site, best, site->scenario->cranes[best].lift_time);
    }
    const size_t from = site->robots[robot].at;
    const sp_position *position = &site->plan->jobs[to != SP_NONE ? to : from].position;
    sp_error_add(site->error, SP_IMPOSSIBLE, position->origin, machine->id,
                 "it cannot drive from %s to %s, and is %s kg too heavy for the crane: it weighs "
                 "%s kg, and %s carries %s kg between the two",
                 place_name(site, from), place_name(site, to),
                 sp_text_number(machine->mass - capacity, 0).text,
                 sp_text_number(machine->mass, 0).text, site->scenario->cranes[best].id,
                 sp_text_number(capacity, 0).text);
    return sp_error_remedy(site->error, "Use a stronger crane or one that stands nearer, or leave "
                                        "the robot a way out as wide as itself.");
}

/* Loads are checked in planning, so a prefab that is due and stays has no time for its lift. */
static bool check_lifts(sp_site *site)
{
    const sp_scenario *scenario = site->scenario;
    for (size_t i = 0; i < scenario->element_count; i++) {
        const bool takes =
            site->plan->lifting.prefabs[i].handled && site->element_times[i].taken == SP_NONE;
        const bool due =
            scenario->elements[i].kind == SP_ELEMENT_PREFAB &&
            site->element_times[i].lift == SP_NONE &&
            sp_gates_reason(site->gates, takes ? SP_MAY_TAKE : SP_MAY_INSTALL, i).time < SP_NEVER;
        for (size_t crane = 0; due && crane < scenario->crane_count; crane++) {
            const sp_time duration = sp_cranes_prefab_time(scenario, i, crane, takes);
            if (duration > sp_calendar_longest_period(&scenario->calendar) &&
                sp_cranes_capacity(&scenario->cranes[crane],
                                   sp_cranes_prefab_lift(site->plan, i, takes)) >=
                    site->plan->quantities[i].mass) {
                return refuse_lift_time(site, crane, duration);
            }
        }
    }
    return true;
}

static bool refuse_unfinished(sp_site *site, sp_origin origin, const char *id)
{
    sp_error_add(site->error, SP_IMPOSSIBLE, origin, id, "its turn never comes");
    return sp_error_remedy(site->error, "Check what it waits for, and that the crews are large "
                                        "enough for it.");
}

bool sp_stall_check(sp_site *site)
{
    const sp_scenario *scenario = site->scenario;
    for (size_t robot = 0; robot < scenario->robot_count; robot++) {
        size_t to = SP_NONE;
        if (sp_robots_must_move(site, robot, &to)) {
            return refuse_move(site, robot, to);
        }
    }
    if (!sp_yard_check(site) || !check_lifts(site)) {
        return false;
    }
    for (size_t i = 0; i < site->plan->job_count; i++) {
        const sp_position *position = &site->plan->jobs[i].position;
        if (site->jobs[i].done.time == SP_NEVER) {
            return refuse_unfinished(site, position->origin, position->id);
        }
    }
    for (size_t i = 0; i < scenario->element_count; i++) {
        if (scenario->elements[i].kind == SP_ELEMENT_PREFAB &&
            site->element_times[i].lift == SP_NONE) {
            return refuse_unfinished(site, scenario->elements[i].origin, scenario->elements[i].id);
        }
    }
    for (size_t i = 0; i < scenario->task_count; i++) {
        if (!site->tasks[i].done) {
            return refuse_unfinished(site, scenario->tasks[i].origin, scenario->tasks[i].id);
        }
    }
    return true;
}
