#include "study/stages.h"

typedef struct stay {
    sp_time setup;
    size_t job;
} stay;

static int compare_setups(const void *a, const void *b)
{
    return SP_COMPARE(((const stay *)a)->setup, ((const stay *)b)->setup);
}

static bool belongs(const sp_position *position, const sp_stage *stage)
{
    return position->step == stage->step &&
           (stage->step != SP_NONE || position->level == stage->level);
}

const sp_stage *sp_stages(const sp_schedule *schedule, sp_arena *arena, size_t *count)
{
    const sp_plan *plan = schedule->plan;
    g_autoptr(GArray) left = SP_ARRAY_OF(stay);
    for (size_t i = 0; i < plan->job_count; i++) {
        const stay own = {schedule->jobs[i].setup, i};
        g_array_append_val(left, own);
    }
    g_array_sort(left, compare_setups);
    g_autoptr(GArray) stages = SP_ARRAY_OF(sp_stage);
    size_t *jobs = SP_NEW(arena, size_t, plan->job_count);
    while (left->len > 0) {
        const stay first = g_array_index(left, stay, 0);
        const sp_position *position = &plan->jobs[first.job].position;
        sp_stage stage = {.step = position->step,
                          .level = position->step == SP_NONE ? position->level : SP_NONE,
                          .start = first.setup,
                          .jobs = jobs};
        unsigned kept = 0;
        for (size_t i = 0; i < left->len; i++) {
            const stay own = g_array_index(left, stay, i);
            if (belongs(&plan->jobs[own.job].position, &stage)) {
                jobs[stage.job_count++] = own.job;
                stage.end = MAX(stage.end, schedule->jobs[own.job].done);
            } else {
                g_array_index(left, stay, kept++) = own;
            }
        }
        g_array_set_size(left, kept);
        jobs += stage.job_count;
        g_array_append_val(stages, stage);
    }
    return sp_arena_copy_array(arena, stages, count);
}
