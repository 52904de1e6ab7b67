#include "sim/remarks.h"

static void remark_on_cold_joints(const sp_schedule *schedule, GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element_times *times = &schedule->elements[i];
        if (times->cold_joints == 0) {
            continue;
        }
        const double height = (double)times->first_cold_layer * scenario->process.layer_height;
        sp_finding_add(
            findings, schedule->arena, SP_SEVERITY_WARNING, "cold-joint", scenario->elements[i].id,
            "%s has %s, %s %s m above its foot. A layer lies uncovered for %s%s, and "
            "the mix allows %s.",
            scenario->elements[i].id, sp_text_count(times->cold_joints, "cold joint").text,
            times->cold_joints > 1 ? "the lowest" : "at", sp_text_number(height, 2).text,
            times->cold_joints > 1 ? "up to " : "", sp_time_words(times->longest_interval).text,
            sp_time_words(scenario->material.max_layer_time).text);
    }
}

static void remark_on_spare_robots(const sp_schedule *schedule, GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    for (size_t i = 0; i < scenario->robot_count && schedule->plan->job_count > 0; i++) {
        if (schedule->robot_time[i].time[SP_USE_PRINTING] == 0) {
            sp_finding_add(findings, schedule->arena, SP_SEVERITY_NOTE, "robot-unused", NULL,
                           "%s prints nothing: no position is free for it while the others work.",
                           scenario->robots[i].id);
        }
    }
}

static int by_severity(const void *a, const void *b)
{
    return SP_COMPARE(((const sp_finding *)a)->severity, ((const sp_finding *)b)->severity);
}

void sp_remarks_conclude(sp_schedule *schedule)
{
    g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
    g_array_append_vals(findings, schedule->scenario->findings,
                        (guint)schedule->scenario->finding_count);
    g_array_append_vals(findings, schedule->plan->findings, (guint)schedule->plan->finding_count);
    remark_on_cold_joints(schedule, findings);
    remark_on_spare_robots(schedule, findings);
    g_array_sort(findings, by_severity);
    schedule->findings = sp_arena_copy_array(schedule->arena, findings, &schedule->finding_count);
}
