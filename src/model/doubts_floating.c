#include "base/text.h"
#include "model/doubts.h"
#include "model/validate.h"

/* What a floor, a beam or a bracket that the scenario leaves out may bridge, in metres. */
#define UNSEEN_SUPPORT 1.0

/* What a level offers to that which rests on it. */
typedef struct support {
    sp_box walls;
    double wall_height;
    double prefab_height; /* of those installed on it, should they stand as they were printed */
} support;

static support *find_supports(sp_arena *arena, const sp_scenario *scenario)
{
    support *supports = SP_NEW(arena, support, scenario->level_count);
    for (size_t i = 0; i < scenario->level_count; i++) {
        supports[i] = (support){.walls = sp_box_empty()};
    }
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element *part = &scenario->elements[i];
        if (part->kind == SP_ELEMENT_WALL) {
            support *own = &supports[part->level];
            own->walls = sp_box_union(own->walls, sp_validate_element_box(part));
            own->wall_height = fmax(own->wall_height, part->height);
        } else {
            support *carrier = &supports[part->install_on];
            carrier->prefab_height = fmax(carrier->prefab_height, part->height);
        }
    }
    for (size_t i = 0; i < scenario->floor_count; i++) {
        support *carrier = &supports[scenario->floors[i].install_on];
        carrier->prefab_height = fmax(carrier->prefab_height, scenario->floors[i].thickness);
    }
    return supports;
}

static void check_level(const sp_scenario *scenario, const support *supports, const sp_level *level,
                        sp_doubts doubts)
{
    double top = -INFINITY;
    for (size_t i = 0; i < level->on_count; i++) {
        const support *carrier = &supports[level->on[i]];
        const double walls = scenario->levels[level->on[i]].z + carrier->wall_height;
        /* A level with no walls stands for a structure that is not printed. */
        if (sp_box_is_empty(carrier->walls) ||
            level->z <= walls + carrier->prefab_height + UNSEEN_SUPPORT) {
            return;
        }
        top = fmax(top, walls);
    }
    if (level->on_count > 0) {
        sp_doubts_add(doubts, "floating-level", level->origin, NULL,
                      "%s lies %s m above the top of the walls that carry it, which is at z = %s. "
                      "Check its z and their height, or say what it is on.",
                      level->id, sp_text_number(level->z - top, 2).text,
                      sp_text_number(top, 2).text);
    }
}

static void check_prefab(const sp_scenario *scenario, sp_box walls, const sp_element *prefab,
                         sp_doubts doubts)
{
    const sp_point at = prefab->install_at;
    const sp_point nearest = {CLAMP(at.x, walls.min.x, walls.max.x),
                              CLAMP(at.y, walls.min.y, walls.max.y)};
    const double distance = sp_point_distance(at, nearest);
    const sp_box box = sp_validate_element_box(prefab);
    /* The crane may turn it any way. */
    const double radius = hypot(sp_point_distance(box.min, box.max), prefab->height) / 2;
    if (distance > radius + UNSEEN_SUPPORT) {
        sp_doubts_add(doubts, "floating-prefab", prefab->origin, prefab->id,
                      "%s is installed at (%s, %s), %s m outside the walls of %s that are to carry "
                      "it. Check the x, y and on of its install.",
                      prefab->id, sp_text_number(at.x, 2).text, sp_text_number(at.y, 2).text,
                      sp_text_number(distance, 2).text, scenario->levels[prefab->install_on].id);
    }
}

void sp_doubts_find_floating(const sp_scenario *scenario, sp_doubts doubts)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const support *supports = find_supports(scratch, scenario);
    for (size_t i = 0; i < scenario->level_count; i++) {
        check_level(scenario, supports, &scenario->levels[i], doubts);
    }
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element *part = &scenario->elements[i];
        if (part->kind == SP_ELEMENT_PREFAB && !sp_box_is_empty(supports[part->install_on].walls)) {
            check_prefab(scenario, supports[part->install_on].walls, part, doubts);
        }
    }
}
