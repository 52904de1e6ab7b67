/* A robot's round of move, setup, print and cleaning; and one thing at a time for each machine. */
#include "verify/hearing.h"

#define KIND(name) (1U << SP_ACTIVITY_##name)

static const char RULE[] = "rule-round";

static const unsigned MAY_FOLLOW[] = {
    [SP_ACTIVITY_SETUP] = KIND(DRIVE) | KIND(LIFT_ROBOT) | KIND(ERECT) | KIND(MOVE_GANTRY),
    [SP_ACTIVITY_RESTART] = KIND(CLEAN) | KIND(SETUP) | KIND(RESTART),
    [SP_ACTIVITY_PRINT] = KIND(SETUP) | KIND(RESTART),
    [SP_ACTIVITY_CLEAN] = KIND(PRINT),
    [SP_ACTIVITY_DRIVE] = KIND(CLEAN) | KIND(DRIVE) | KIND(LIFT_ROBOT),
    [SP_ACTIVITY_LIFT_ROBOT] = KIND(CLEAN) | KIND(DRIVE) | KIND(LIFT_ROBOT),
    [SP_ACTIVITY_LIFT_PREFAB] = 0,
    [SP_ACTIVITY_ERECT] = KIND(ERECT),
    [SP_ACTIVITY_MOVE_GANTRY] = KIND(CLEAN) | KIND(MOVE_GANTRY),
    [SP_ACTIVITY_DISMANTLE] = KIND(CLEAN) | KIND(DISMANTLE),
    [SP_ACTIVITY_TASK] = 0,
};

static sp_time least_time(const sp_robot *robot, sp_activity_kind kind)
{
    if (kind == SP_ACTIVITY_SETUP || kind == SP_ACTIVITY_RESTART) {
        return kind == SP_ACTIVITY_SETUP ? robot->setup : robot->restart;
    }
    return kind == SP_ACTIVITY_CLEAN ? robot->clean : 0;
}

static void judge_step(const sp_hearing *h, const sp_activity *before, const sp_activity *next)
{
    const sp_robot *robot = &h->scenario->robots[next->robot];
    const char *kind = sp_activity_kind_name(next->kind);
    if (next->end - next->start < least_time(robot, next->kind)) {
        sp_hearing_breach(h, RULE, next->start, "the %s of %s is cut short", kind, robot->id);
    }
    if (robot->gantry && (before ? before->kind == SP_ACTIVITY_CLEAN &&
                                       next->kind == SP_ACTIVITY_SETUP && before->end <= next->start
                                 : next->kind == SP_ACTIVITY_ERECT)) {
        return; /* whether it stands at the right place is the gantry's own rule */
    }
    if (!before) {
        if (!sp_hearing_is_move(next) &&
            (next->kind != SP_ACTIVITY_SETUP ||
             h->scenario->levels[sp_hearing_position(h, next->job)->level].on_count > 0)) {
            sp_hearing_breach(h, RULE, next->start, "%s starts with no move or no setup",
                              robot->id);
        }
    } else if (before->end > next->start) {
        sp_hearing_breach(h, RULE, next->start, "%s does two things at once", robot->id);
    } else if (!(MAY_FOLLOW[next->kind] >> before->kind & 1U)) {
        sp_hearing_breach(h, RULE, next->start, "a %s of %s follows a %s", kind, robot->id,
                          sp_activity_kind_name(before->kind));
    } else if (!sp_hearing_is_move(next) && sp_activity_use(next->kind) != SP_USE_GANTRY &&
               next->job != before->job) {
        sp_hearing_breach(h, RULE, next->start, "%s changes its position with no move", robot->id);
    }
}

static void judge_presences(const sp_hearing *h)
{
    for (size_t job = 0; job < h->schedule->plan->job_count; job++) {
        const sp_presence *own = &h->presences[job];
        const sp_position *position = sp_hearing_position(h, job);
        if (own->done == SP_NEVER) {
            sp_hearing_breach(h, RULE, own->leaves, "the work at %s ends with no cleaning",
                              position->id);
        } else if (position->robot != SP_NONE && position->robot != own->robot) {
            sp_hearing_breach(h, RULE, own->setup, "%s is taken by the wrong robot", position->id);
        }
    }
}

void sp_judge_rounds(const sp_hearing *h)
{
    const sp_schedule *schedule = h->schedule;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sp_activity **last = SP_NEW(scratch, const sp_activity *, h->scenario->robot_count);
    sp_time *crane_free = SP_NEW(scratch, sp_time, h->scenario->crane_count);
    sp_time end = 0;
    for (size_t i = 0; i < schedule->activity_count; i++) {
        const sp_activity *next = &schedule->activities[i];
        end = MAX(end, next->end);
        if (next->robot != SP_NONE) {
            judge_step(h, last[next->robot], next);
            last[next->robot] = next;
        }
        if (next->crane != SP_NONE) {
            if (crane_free[next->crane] > next->start) {
                sp_hearing_breach(h, "rule-crane", next->start, "%s does two things at once",
                                  h->scenario->cranes[next->crane].id);
            }
            crane_free[next->crane] = next->end;
        }
    }
    if (end != schedule->makespan) {
        sp_hearing_breach(h, RULE, end, "the last activity ends, but the plan does not");
    }
    judge_presences(h);
}
