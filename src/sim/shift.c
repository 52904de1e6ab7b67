/*
 * Whenever an arm waits for a zone, some arm is moving on legs that it contests, or is drawing in
 * or coming back. So no arm is held up for longer than all the others spend on such moves.
 */
#include "sim/shift.h"

#include "sim/arm.h"
#include "sim/supply.h"
#include "sim/team.h"
#include "sim/zones.h"

/* What is left of an arm's layer, at most. */
typedef struct remainder_time {
    sp_time end;     /* with no wait for a zone, but with all its drawing in */
    sp_time hinders; /* the part of that in which it could hold others up */
} remainder_time;

static remainder_time own_remainder(const sp_site *site, size_t robot)
{
    const sp_arm *arm = &site->robots[robot].arm;
    const size_t job = site->robots[robot].job;
    const sp_toolpath *toolpath = sp_arm_toolpath(site, robot);
    const sp_band *band = sp_arm_band(site, robot);
    remainder_time left = {MAX(site->now, arm->opens), 0};
    size_t leg = arm->leg;
    if (arm->pose == SP_POSE_RUNNING) {
        left.end = toolpath->legs[arm->end_leg].offset + arm->shift;
        left.hinders =
            sp_zones_are_contested(site, robot, leg, arm->end_leg) ? left.end - site->now : 0;
        leg = sp_arm_leg_after(band, arm->end_leg);
    } else if (arm->pose == SP_POSE_YIELDING || arm->pose == SP_POSE_AWAY) {
        left.hinders = 2 * sp_zones_yield_time(site, job, leg);
        left.end += left.hinders;
    }
    left.end += sp_arm_time_left(toolpath, band, leg) + sp_supply_delay(site, robot);
    while (leg != band->leave && sp_zones_has_company(site, robot)) {
        const size_t end = sp_supply_stretch_end(site, robot, leg);
        if (sp_zones_are_contested(site, robot, leg, end)) {
            const sp_time yielding = 2 * sp_zones_yield_time(site, job, leg);
            left.end += yielding;
            left.hinders += yielding + sp_toolpath_time(toolpath, leg, end);
        }
        leg = sp_arm_leg_after(band, end);
    }
    return left;
}

/*
 * Partners wait for each other at the end of a layer, where each may have to draw in once, and only
 * then learn whether to clean. So each answers for the longest cleaning among them.
 */
static remainder_time remainder_of(const sp_site *site, size_t robot)
{
    const size_t job = site->robots[robot].job;
    if (!sp_team_has_partners(site, job)) {
        return own_remainder(site, robot);
    }
    const sp_robot *machines = site->scenario->robots;
    remainder_time left = site->robots[robot].arm.opens < SP_NEVER ? own_remainder(site, robot)
                                                                   : (remainder_time){site->now, 0};
    sp_time clean = 0;
    for (size_t cursor = 0, r = 0; sp_team_next(site, job, &cursor, &r);) {
        const sp_time yielding = sp_zones_longest_yield(site, r);
        left.end += yielding;
        left.hinders += r == robot ? yielding : 0;
        clean = MAX(clean, machines[r].clean);
    }
    left.end += clean - machines[robot].clean;
    return left;
}

bool sp_shift_admits(const sp_site *site, size_t robot)
{
    if (site->printing.start > site->now) {
        return false;
    }
    if (site->printing.end == SP_NEVER) {
        return true;
    }
    sp_time all_hinder = 0;
    sp_time latest_hindered = -SP_NEVER;
    for (size_t r = 0; r < site->scenario->robot_count; r++) {
        if (site->robots[r].phase != SP_PHASE_PRINTING) {
            continue;
        }
        const remainder_time left = remainder_of(site, r);
        const sp_time clean = left.end + site->scenario->robots[r].clean;
        if ((r == robot || sp_supply_is_shared(site, robot, r)) && clean > site->printing.end) {
            return false;
        }
        if (left.hinders > 0) {
            all_hinder += left.hinders;
            latest_hindered = MAX(latest_hindered, clean - left.hinders);
        }
    }
    /* At a shared mixer, an arm that is held up for a zone may be held up by this layer too. */
    return (remainder_of(site, robot).hinders == 0 && !sp_supply_has_company(site, robot)) ||
           latest_hindered + all_hinder <= site->printing.end;
}
