#include "plan/reflectors/reflectors.h"

#include "plan/reflectors/mend.h"
#include "plan/reflectors/remarks.h"
#include "plan/reflectors/resection.h"

static sp_sighting look_around(const sp_scene *scene)
{
    const sp_scenario *scenario = scene->schedule->scenario;
    g_autoptr(GArray) lines = SP_ARRAY_OF(sp_sight_line);
    for (size_t i = 0; i < scenario->reflector_count; i++) {
        if (sp_reflector_serves(&scenario->reflectors[i], scene->level)) {
            const sp_sight_line line = sp_scene_look(scene, i);
            g_array_append_val(lines, line);
        }
    }
    sp_sighting sighting = {0};
    sighting.lines = sp_arena_copy_array(scene->schedule->arena, lines, &sighting.line_count);
    g_autoptr(GArray) marks = sp_sighting_marks(&sighting);
    sighting.fix = sighting.mended = sp_resection_fix(scene->station, marks);
    return sighting;
}

static void free_scene(void *scene)
{
    sp_scene_free(scene);
}

static void survey_level(const sp_schedule *schedule, size_t level, sp_sighting *sightings,
                         GArray *proposals)
{
    g_autoptr(GPtrArray) failing = g_ptr_array_new_with_free_func(free_scene);
    for (size_t job = 0; job < schedule->plan->job_count; job++) {
        if (schedule->plan->jobs[job].position.level == level) {
            g_autoptr(sp_scene) scene = sp_scene_new(schedule, job);
            sightings[job] = look_around(scene);
            if (!sp_fix_holds(sightings[job].fix)) {
                g_ptr_array_add(failing, g_steal_pointer(&scene));
            }
        }
    }
    if (failing->len > 0) {
        sp_mend_level(failing, sightings, proposals);
    }
}

void sp_reflectors_survey(sp_schedule *schedule)
{
    if (schedule->scenario->reflector_count == 0) {
        return;
    }
    sp_sighting *sightings = SP_NEW(schedule->arena, sp_sighting, schedule->plan->job_count);
    g_autoptr(GArray) proposals = SP_ARRAY_OF(sp_proposal);
    for (size_t level = 0; level < schedule->scenario->level_count; level++) {
        survey_level(schedule, level, sightings, proposals);
    }
    schedule->sightings = sightings;
    schedule->proposals =
        sp_arena_copy_array(schedule->arena, proposals, &schedule->proposal_count);
    sp_reflectors_remark(schedule);
}
