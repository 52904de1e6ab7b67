#include "plan/search/seams.h"

#include "toolpath/trail.h"

static sp_trail *trail_of(const sp_plan *plan, const sp_toolpath *toolpath, const sp_band *band)
{
    return sp_trail_new(toolpath->legs, toolpath->moves, band->body, band->leave,
                        plan->scenario->process.bead_width);
}

static bool is_woven(const sp_plan *plan, const sp_toolpath *toolpath, size_t leg)
{
    return plan->pieces[toolpath->legs[leg].piece].courses[0] != NULL;
}

static const sp_seam *work_out(const sp_plan *plan, const sp_toolpath *above,
                               const sp_toolpath *below, sp_arena *arena)
{
    g_autoptr(GArray) bonds = SP_ARRAY_OF(sp_bond);
    g_autoptr(GArray) found = SP_ARRAY_OF(sp_bond);
    size_t *firsts = SP_NEW(arena, size_t, above->band_count + 1);
    for (size_t i = 0, k = 0; i < above->band_count; i++) {
        const sp_band *band = &above->bands[i];
        while (k < below->band_count && below->bands[k].end_layer < band->first_layer) {
            k++;
        }
        g_array_set_size(found, 0);
        if (k < below->band_count && below->bands[k].end_layer == band->first_layer) {
            g_autoptr(sp_trail) upper = trail_of(plan, above, band);
            g_autoptr(sp_trail) lower = trail_of(plan, below, &below->bands[k]);
            sp_trail_bond(upper, lower, found);
        }
        for (size_t n = 0; n < found->len; n++) {
            const sp_bond bond = g_array_index(found, sp_bond, n);
            if (is_woven(plan, above, bond.leg) && is_woven(plan, below, bond.below)) {
                g_array_append_val(bonds, bond);
            }
        }
        firsts[i + 1] = bonds->len;
    }
    sp_seam *seam = SP_NEW(arena, sp_seam, 1);
    size_t count = 0;
    *seam = (sp_seam){.bonds = sp_arena_copy_array(arena, bonds, &count), .firsts = firsts};
    return seam;
}

static sp_seam seam_between(const sp_plan *plan, size_t above, size_t below)
{
    const sp_toolpath *upper = &plan->jobs[above].toolpath;
    const sp_toolpath *lower = &plan->jobs[below].toolpath;
    g_autoptr(GArray) key = SP_ARRAY_OF(size_t);
    sp_memo_key_add(key, SP_MEMO_SEAM);
    sp_memo_key_add(key, (size_t)upper->legs);
    sp_memo_key_add(key, (size_t)lower->legs);
    const sp_seam *found = sp_memo_find(plan->memo, key);
    if (!found) {
        sp_arena *arena = sp_arena_new();
        found = sp_memo_keep(plan->memo, key, work_out(plan, upper, lower, arena), arena);
    }
    return (sp_seam){above, below, found->bonds, found->firsts};
}

void sp_seams_find(sp_plan *plan)
{
    g_autoptr(GArray) seams = SP_ARRAY_OF(sp_seam);
    for (size_t above = 0; above < plan->job_count; above++) {
        for (size_t below = 0; below < plan->job_count && plan->jobs[above].team != 0; below++) {
            if (below != above && plan->jobs[below].team == plan->jobs[above].team) {
                const sp_seam seam = seam_between(plan, above, below);
                g_array_append_val(seams, seam);
            }
        }
    }
    plan->seams = sp_arena_copy_array(plan->arena, seams, &plan->seam_count);
}
