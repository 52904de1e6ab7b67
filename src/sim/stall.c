#include "sim/stall.h"

#include "sim/cranes.h"
#include "sim/robots.h"
#include "sim/ways.h"

static const char *place_name(const sp_site *site, size_t job)
{
    return job != SP_NONE ? site->plan->jobs[job].position.id : "the ground off the building";
}

static bool refuse_lift_time(sp_site *site, size_t crane)
{
    const sp_crane *machine = &site->scenario->cranes[crane];
    sp_site_refuse_duration(site, machine->origin, machine->id, "a lift", machine->lift_time);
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
        return refuse_lift_time(site, best);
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
static bool check_installs(sp_site *site)
{
    for (size_t i = 0; i < site->scenario->element_count; i++) {
        const bool due = site->scenario->elements[i].kind == SP_ELEMENT_PREFAB &&
                         site->element_times[i].lift == SP_NONE &&
                         sp_gates_reason(site->gates, SP_MAY_INSTALL, i).time < SP_NEVER;
        for (size_t crane = 0; due && crane < site->scenario->crane_count; crane++) {
            if (sp_cranes_prefab_capacity(site->plan, i, crane) >= site->plan->quantities[i].mass) {
                return refuse_lift_time(site, crane);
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
    if (!check_installs(site)) {
        return false;
    }
    for (size_t i = 0; i < site->plan->job_count; i++) {
        const sp_position *position = &site->plan->jobs[i].position;
        if (site->jobs[i].done.time == SP_NEVER) {
            return refuse_unfinished(site, position->origin, position->id);
        }
    }
    for (size_t i = 0; i < scenario->task_count; i++) {
        if (!site->tasks[i].done) {
            return refuse_unfinished(site, scenario->tasks[i].origin, scenario->tasks[i].id);
        }
    }
    return true;
}
