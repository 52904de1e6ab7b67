/* Why no place on a level serves a part, and what would mend it. */
#include "plan/layout/demand.h"
#include "plan/layout/refusal.h"

/* Metres. The reach that would do is found to within this. */
static const double REACH_GRAIN = 0.001;

/* A place that is over 2^10 reaches away counts as none. */
enum {
    MOST_DOUBLINGS = 10
};

static bool has_place(const sp_footing *footing, const sp_shape *shape, double reach)
{
    const sp_footing_query query = {shape->corners, shape->corner_count, reach, SP_FOOTING_QUICK};
    sp_point at;
    return sp_footing_find(footing, query, &at);
}

/* The least reach, from `low` up, with which a place serves the shape. INFINITY if none does. */
static double least_reach(const sp_footing *footing, const sp_shape *shape, double low)
{
    double high = low;
    for (int i = 0; !has_place(footing, shape, high); i++) {
        if (i == MOST_DOUBLINGS) {
            return INFINITY;
        }
        low = high;
        high *= 2;
    }
    while (high - low > REACH_GRAIN) {
        const double middle = (low + high) / 2;
        *(has_place(footing, shape, middle) ? &high : &low) = middle;
    }
    return high;
}

/* The first stretch of shapes in a row that no place serves, and the reach that would serve all. */
typedef struct stretch {
    const sp_shape *first, *last;
    double reach;
} stretch;

static stretch find_stretch(const sp_footing *footing, const sp_shape *shapes, size_t count)
{
    stretch found = {NULL, NULL, footing->robot->reach};
    for (size_t i = 0; i < count; i++) {
        if (!has_place(footing, &shapes[i], footing->robot->reach)) {
            found.first = found.first ? found.first : &shapes[i];
            found.last = !found.last || found.last + 1 == &shapes[i] ? &shapes[i] : found.last;
        }
    }
    /* From the far end first, or each cell in turn would need a little more than the last. */
    for (size_t stride = count; found.first && stride > 0; stride /= 4) {
        for (size_t i = 0; i < count && isfinite(found.reach); i += stride) {
            found.reach = least_reach(footing, &shapes[count - 1 - i], found.reach);
        }
    }
    for (size_t i = 0; found.first && i < count && isfinite(found.reach); i++) {
        found.reach = least_reach(footing, &shapes[i], found.reach);
    }
    return found;
}

static char *name_stretch(const sp_part *part, stretch found)
{
    if (part->element->kind == SP_ELEMENT_PREFAB || !found.first) {
        return g_strdup("all of it");
    }
    if (found.first == found.last) {
        return g_strdup_printf("it at %s", sp_words_place(found.first->centre).text);
    }
    return g_strdup_printf("the stretch from %s to %s", sp_words_place(found.first->centre).text,
                           sp_words_place(found.last->centre).text);
}

static bool refuse_for_cranes(const sp_footing *unaided, const sp_part *part, stretch found,
                              sp_error **error)
{
    const sp_scenario *scenario = unaided->storey->scenario;
    const sp_robot *robot = unaided->robot;
    const sp_shape *shape = found.first ? found.first : &part->shape;
    const sp_footing_query query = {shape->corners, shape->corner_count, robot->reach,
                                    SP_FOOTING_ROOMIEST};
    sp_point at = shape->centre;
    sp_footing_find(unaided, query, &at);
    double load = 0;
    for (size_t i = 0; i < scenario->crane_count; i++) {
        load = fmax(load, sp_crane_capacity(&scenario->cranes[i], at));
    }
    g_autofree char *where = name_stretch(part, found);
    sp_error_add(error, SP_IMPOSSIBLE, part->element->origin, part->element->id,
                 "no crane can set %s down on %s where it reaches %s: it weighs %s kg, and at %s "
                 "the cranes lift %s kg",
                 robot->id, scenario->levels[unaided->storey->level].id, where,
                 sp_text_number(robot->mass, 0).text, sp_words_place(at).text,
                 sp_text_number(floor(load), 0).text);
    return sp_error_remedy(error, "Move or add a crane, so that it lifts %s kg at %s.",
                           sp_text_number(ceil(robot->mass), 0).text, sp_words_place(at).text);
}

static bool refuse_for_room(const sp_footing *footing, const sp_part *part, sp_error **error)
{
    const sp_robot *robot = footing->robot;
    const char *level = footing->storey->scenario->levels[footing->storey->level].id;
    const sp_words from_beads = sp_words_metres(sp_footing_keep_off(footing));
    sp_error_add(error, SP_IMPOSSIBLE, part->element->origin, part->element->id,
                 "the deck of %s has no place for %s, which stands %s from every bead and %s from "
                 "the edge",
                 level, robot->id, from_beads.text, sp_words_metres(robot->width / 2).text);
    return sp_error_remedy(error,
                           "Give %s a deck that runs at least %s past a bead, or lower the robot's "
                           "min-reach or width.",
                           level,
                           sp_words_at_least(sp_footing_keep_off(footing) + robot->width / 2).text);
}

bool sp_demand_refuse(const sp_footing *footing, const sp_part *part, const sp_shape *shapes,
                      size_t count, sp_error **error)
{
    const sp_robot *robot = footing->robot;
    sp_footing unaided = *footing;
    unaided.needs_ring = false;
    const stretch found = find_stretch(&unaided, shapes, count);
    if (!found.first) {
        return refuse_for_cranes(&unaided, part, find_stretch(footing, shapes, count), error);
    }
    if (isinf(found.reach)) {
        return refuse_for_room(footing, part, error);
    }
    const sp_words needed = sp_words_at_least(found.reach);
    if (sp_is_too_big(part, robot)) {
        sp_refuse_too_big(part, robot, error);
        return sp_error_remedy(error, "Divide it into smaller prefabs, or raise reach to %s.",
                               needed.text);
    }
    g_autofree char *where = name_stretch(part, found);
    sp_error_add(error, SP_IMPOSSIBLE, part->element->origin, part->element->id,
                 "no place where %s can stand on %s reaches %s: the part is up to %s beyond the "
                 "reach of %s",
                 robot->id, footing->storey->scenario->levels[footing->storey->level].id, where,
                 sp_words_at_least(found.reach - robot->reach).text,
                 sp_words_metres(robot->reach).text);
    if (!footing->storey->deck) {
        return sp_error_remedy(
            error,
            "Raise reach to %s, or clear a place nearer to %s: %s stands %s from every bead. Leave "
            "out lines that are not walls, such as paving or furniture.",
            needed.text, sp_words_place(found.first->centre).text, robot->id,
            sp_words_metres(sp_footing_keep_off(footing)).text);
    }
    return sp_error_remedy(error, "Raise reach to %s, or make room on the deck nearer to %s.",
                           needed.text, sp_words_place(found.first->centre).text);
}
