#include "plan/stability/stability.h"

#include "plan/stability/survey.h"

static int by_element(const void *a, const void *b)
{
    return SP_COMPARE((*(const sp_piece *const *)a)->element,
                      (*(const sp_piece *const *)b)->element);
}

void sp_stability_survey(sp_schedule *schedule)
{
    const sp_plan *plan = schedule->plan;
    const sp_stability unknown = {0};
    const sp_stability *given = schedule->scenario->material.stability;
    g_autoptr(sp_arena) arena = sp_arena_new();
    g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
    g_autoptr(GArray) sorted = SP_ARRAY_OF(const sp_piece *);
    for (const sp_piece *piece = plan->pieces; piece < plan->pieces + plan->piece_count; piece++) {
        g_array_append_val(sorted, piece);
    }
    g_array_sort(sorted, by_element);
    const sp_piece *const *pieces = (const sp_piece *const *)sorted->data;
    const sp_ages *ages = sp_ages_find(schedule, arena);
    for (size_t first = 0, end = 0; first < sorted->len; first = end) {
        while (end < sorted->len && pieces[end]->element == pieces[first]->element) {
            end++;
        }
        g_autoptr(sp_arena) scratch = sp_arena_new();
        const sp_part_survey survey = {.schedule = schedule,
                                       .mix = given ? given : &unknown,
                                       .ages = ages,
                                       .element =
                                           &schedule->scenario->elements[pieces[first]->element],
                                       .pieces = pieces + first,
                                       .piece_count = end - first,
                                       .scratch = scratch,
                                       .findings = findings};
        sp_stability_weigh(&survey);
        sp_stability_plumb(&survey);
    }
    g_array_append_vals(findings, schedule->findings, (guint)schedule->finding_count);
    schedule->findings = sp_arena_copy_array(schedule->arena, findings, &schedule->finding_count);
}
