#include "plan/prefabs/draft.h"

#include <string.h>

/* Bytes. With its link and number, an id stays within the 64 letters that a scenario allows. */
enum {
    LONGEST_STEM = 48
};

static void take_id(sp_draft *draft, const char *id)
{
    if (id) {
        g_hash_table_add(draft->ids, g_strdup(id));
    }
}

static void take_ids(sp_draft *draft, const sp_scenario *scenario)
{
#define TAKE_IDS(items, count)                                                                     \
    for (size_t n = 0; n < (count); n++) {                                                         \
        take_id(draft, (items)[n].id);                                                             \
    }
    TAKE_IDS(scenario->robots, scenario->robot_count)
    TAKE_IDS(scenario->cranes, scenario->crane_count)
    TAKE_IDS(scenario->crews, scenario->crew_count)
    TAKE_IDS(scenario->tasks, scenario->task_count)
    TAKE_IDS(scenario->levels, scenario->level_count)
    TAKE_IDS(scenario->positions, scenario->position_count)
    TAKE_IDS(scenario->steps, scenario->step_count)
    TAKE_IDS(scenario->floors, scenario->floor_count)
    TAKE_IDS(scenario->reflectors, scenario->reflector_count)
    TAKE_IDS(scenario->elements, scenario->element_count)
    for (size_t i = 0; i < scenario->element_count; i++) {
        for (size_t k = 0; k < scenario->elements[i].line_count; k++) {
            const sp_centre_line *line = &scenario->elements[i].lines[k];
            TAKE_IDS(line->openings, line->opening_count)
        }
    }
#undef TAKE_IDS
}

static void show_elements(sp_draft *draft)
{
    draft->scenario->elements = (const sp_element *)draft->elements->data;
    draft->scenario->element_count = draft->elements->len;
}

sp_draft *sp_draft_new(const sp_scenario *parent, sp_error **error)
{
    sp_draft *draft = g_new(sp_draft, 1);
    sp_scenario *scenario = sp_scenario_derive(parent);
    *draft = (sp_draft){.scenario = scenario,
                        .arena = scenario->arena,
                        .elements = SP_ARRAY_OF(sp_element),
                        .findings = SP_ARRAY_OF(sp_finding),
                        .ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                        .error = error};
    g_array_append_vals(draft->elements, parent->elements, (guint)parent->element_count);
    g_array_append_vals(draft->findings, parent->findings, (guint)parent->finding_count);
    take_ids(draft, parent);
    show_elements(draft);
    return draft;
}

void sp_draft_free(sp_draft *draft)
{
    if (draft) {
        sp_scenario_free(draft->scenario);
        g_array_unref(draft->elements);
        g_array_unref(draft->findings);
        g_hash_table_unref(draft->ids);
        g_free(draft);
    }
}

sp_scenario *sp_draft_finish(sp_draft *draft)
{
    sp_scenario *done = g_steal_pointer(&draft->scenario);
    done->elements = sp_arena_copy_array(done->arena, draft->elements, &done->element_count);
    done->findings = sp_arena_copy_array(done->arena, draft->findings, &done->finding_count);
    return done;
}

void sp_draft_add(sp_draft *draft, const sp_element *element)
{
    g_array_append_vals(draft->elements, element, 1);
    show_elements(draft);
}

const char *sp_draft_id(sp_draft *draft, const char *stem, const char *link, size_t *number)
{
    const char *end = stem + strlen(stem);
    if (end - stem > LONGEST_STEM) {
        end = g_utf8_find_prev_char(stem, stem + LONGEST_STEM + 1);
    }
    const char *id = NULL;
    while (!id || g_hash_table_contains(draft->ids, id)) {
        id = sp_arena_printf(draft->arena, "%.*s%s%zu", (int)(end - stem), stem, link, ++*number);
    }
    take_id(draft, id);
    return id;
}
