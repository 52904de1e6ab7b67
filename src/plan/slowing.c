#include "plan/slowing.h"

#include "toolpath/joints.h"

typedef struct slowest {
    sp_joint_limit limit;
    sp_point at;
    size_t piece;
} slowest;

static slowest slowest_bead(const sp_linkage *linkage, const sp_toolpath *toolpath)
{
    slowest found = {.limit.least = INFINITY};
    for (const sp_leg *leg = toolpath->legs; leg < toolpath->legs + toolpath->leg_count; leg++) {
        for (size_t i = leg->first_move; i < leg->end_move && leg->piece != SP_NONE; i++) {
            const sp_segment segment = toolpath->moves[i].segment;
            const sp_joint_limit limit = sp_joints_limit(linkage, toolpath->base, segment);
            if (limit.least < found.limit.least) {
                found = (slowest){limit, sp_segment_at(segment, 0.5), leg->piece};
            }
        }
    }
    return found;
}

void sp_slowing_remark(const sp_plan *plan, const sp_job *job, GArray *findings)
{
    const sp_scenario *scenario = plan->scenario;
    const sp_robot *robot = &scenario->robots[job->robot];
    if (job->toolpath.joint_delay < SP_SECOND) {
        return;
    }
    const slowest bead = slowest_bead(robot->linkage, &job->toolpath);
    const char *element = NULL;
    const char *where = "Only travel is slowed.";
    if (bead.limit.least < scenario->process.speed) {
        element = scenario->elements[plan->pieces[bead.piece].element].id;
        where = sp_arena_printf(
            plan->arena,
            "The bead is slowest in %s at (%s, %s), where joint %zu allows %s of its %s mm/s.",
            element, sp_text_number(bead.at.x, 2).text, sp_text_number(bead.at.y, 2).text,
            bead.limit.joint + 1, sp_text_number(1000 * bead.limit.least, 0).text,
            sp_text_number(1000 * scenario->process.speed, 0).text);
    }
    sp_finding_add(findings, plan->arena, SP_SEVERITY_NOTE, "joint-speed", element,
                   "At %s the joints of %s add %s to the nozzle's moves. %s", job->position.id,
                   robot->id, sp_time_words(job->toolpath.joint_delay).text, where);
    if (element) {
        sp_finding_locate(findings, plan->arena, (sp_spot){bead.at.x, bead.at.y, NAN, NAN});
    }
}
