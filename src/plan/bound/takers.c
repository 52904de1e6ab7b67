#include "plan/bound/takers.h"

/* The positions that may do some work, as they are gathered. */
typedef struct tally {
    size_t count, position;
    size_t first_step, last_step; /* SP_NONE is the greatest, so it ends up in `last_step` */
    bool any_robot;
    bool *robots;
} tally;

static void add(tally *t, const sp_scenario *asked, size_t index, sp_arena *arena)
{
    const sp_position *position = &asked->positions[index];
    if (t->count == 0) {
        t->first_step = position->step;
        t->robots = SP_NEW(arena, bool, asked->robot_count);
    } else if (t->position == index) {
        return;
    }
    t->count++;
    t->position = index;
    t->first_step = MIN(t->first_step, position->step);
    t->last_step = MAX(t->last_step, position->step);
    if (position->robot < asked->robot_count) {
        t->robots[position->robot] = true;
    } else {
        t->any_robot = true;
    }
}

/* An empty tally leaves all to the planner. */
static sp_takers takers_of(const tally *t, const sp_scenario *asked)
{
    const bool stepped = t->count > 0 && t->last_step != SP_NONE;
    sp_takers takers = {.position = t->count == 1 ? t->position : SP_NONE,
                        .first_step = stepped ? t->first_step : SP_NONE,
                        .last_step = stepped ? t->last_step : SP_NONE,
                        .setup = SP_NEVER,
                        .clean = SP_NEVER};
    for (size_t i = 0; i < asked->robot_count; i++) {
        if (t->count == 0 || t->any_robot || t->robots[i]) {
            takers.robot = takers.hands++ == 0 ? i : SP_NONE;
            takers.setup = MIN(takers.setup, asked->robots[i].setup);
            takers.clean = MIN(takers.clean, asked->robots[i].clean);
            takers.reach = fmax(takers.reach, asked->robots[i].reach);
        }
    }
    takers.hands = t->count > 0 ? MIN(takers.hands, t->count) : takers.hands;
    return takers;
}

void sp_takers_find(const sp_scenario *asked, const sp_scenario *resolved, sp_takers *of_levels,
                    sp_takers *of_elements)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    tally *levels = SP_NEW(arena, tally, asked->level_count);
    tally *elements = SP_NEW(arena, tally, asked->element_count);
    for (size_t i = 0; i < asked->position_count; i++) {
        const sp_position *position = &asked->positions[i];
        if (!asked->levels[position->level].more_positions) {
            add(&levels[position->level], asked, i, arena);
        }
        for (size_t k = 0; k < position->print_count; k++) {
            add(&elements[position->prints[k]], asked, i, arena);
        }
    }
    for (size_t i = 0; i < asked->level_count; i++) {
        of_levels[i] = takers_of(&levels[i], asked);
    }
    /* Generated parts may have shifted the others, so they are matched by id. */
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < asked->element_count; i++) {
        if (elements[i].count > 0) {
            g_hash_table_insert(listed, sp_arena_printf(arena, "%s", asked->elements[i].id),
                                &elements[i]);
        }
    }
    for (size_t i = 0; i < resolved->element_count; i++) {
        const tally *own = g_hash_table_lookup(listed, resolved->elements[i].id);
        of_elements[i] = own ? takers_of(own, asked) : of_levels[resolved->elements[i].level];
    }
}
