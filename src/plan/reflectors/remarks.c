#include "plan/reflectors/remarks.h"

#include "base/text.h"

/* A message lists no more than this. The floor plans and the JSON have all. */
enum {
    MOST_LISTED = 6
};

/* Starts the next item of a list. False once the list is full. */
static bool next_item(GString *list, size_t *count)
{
    if (++*count > MOST_LISTED) {
        return false;
    }
    g_string_append(list, *count > 1 ? "; " : "");
    return true;
}

static void end_list(GString *list, size_t count)
{
    if (count > MOST_LISTED) {
        g_string_append_printf(list, "; and %zu more", count - MOST_LISTED);
    }
}

/* "P1 sights 2; P2 sights 3 with a spread of 12°" */
static size_t list_failing(GString *list, const sp_schedule *schedule, size_t level, bool mended)
{
    size_t count = 0;
    for (size_t job = 0; job < schedule->plan->job_count; job++) {
        const sp_position *position = &schedule->plan->jobs[job].position;
        const sp_sighting *sighting = &schedule->sightings[job];
        if (position->level != level || sp_fix_holds(sighting->fix) ||
            sp_fix_holds(sighting->mended) != mended || !next_item(list, &count)) {
            continue;
        }
        g_string_append_printf(list, "%s sights %s", position->id,
                               sighting->fix.count == 0
                                   ? "no reflector"
                                   : sp_text_count(sighting->fix.count, "reflector").text);
        if (sighting->fix.count >= SP_LEAST_SIGHTS) {
            g_string_append_printf(list, " with a spread of %d°", sp_fix_degrees(sighting->fix));
        }
    }
    end_list(list, count);
    return count;
}

static size_t list_proposals(GString *list, const sp_schedule *schedule, size_t level)
{
    size_t count = 0;
    for (size_t i = 0; i < schedule->proposal_count; i++) {
        const sp_proposal *place = &schedule->proposals[i];
        if (place->level != level || !next_item(list, &count)) {
            continue;
        }
        g_string_append_printf(list, "(%s, %s) ", sp_text_number(place->at.x, 2).text,
                               sp_text_number(place->at.y, 2).text);
        if (place->mount == SP_MOUNT_WALL) {
            g_string_append_printf(list, "on %s", schedule->scenario->elements[place->wall].id);
        } else {
            g_string_append(list, place->mount == SP_MOUNT_POLE ? "off the slab" : "on the deck");
        }
    }
    end_list(list, count);
    return count;
}

static void remark_on_level(const sp_schedule *schedule, size_t level, GArray *findings)
{
    const char *id = schedule->scenario->levels[level].id;
    const int least = sp_fix_degrees((sp_fix){SP_LEAST_SIGHTS, SP_LEAST_SPREAD});
    g_autoptr(GString) mended = g_string_new(NULL);
    if (list_failing(mended, schedule, level, true) > 0) {
        g_autoptr(GString) places = g_string_new(NULL);
        const size_t count = list_proposals(places, schedule, level);
        sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "reflectors-needed", NULL,
                       "On level %s, %s. A robot needs %d, with a spread of %d°. Add %zu more: %s.",
                       id, mended->str, SP_LEAST_SIGHTS, least, count, places->str);
    }
    g_autoptr(GString) lost = g_string_new(NULL);
    if (list_failing(lost, schedule, level, false) > 0) {
        sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "reflectors-no-place", NULL,
                       "On level %s, %s. A robot needs %d, with a spread of %d°, and no free "
                       "places in its view were found that give that. Move the position, print it "
                       "before what surrounds it, or raise the robot's `sight`.",
                       id, lost->str, SP_LEAST_SIGHTS, least);
    }
}

void sp_reflectors_remark(sp_schedule *schedule)
{
    g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
    size_t next = 0;
    while (next < schedule->finding_count &&
           schedule->findings[next].severity == SP_SEVERITY_WARNING) {
        g_array_append_val(findings, schedule->findings[next++]);
    }
    for (size_t level = 0; level < schedule->scenario->level_count; level++) {
        remark_on_level(schedule, level, findings);
    }
    while (next < schedule->finding_count) {
        g_array_append_val(findings, schedule->findings[next++]);
    }
    schedule->findings = sp_arena_copy_array(schedule->arena, findings, &schedule->finding_count);
}
