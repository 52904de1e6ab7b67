#include "model/validate.h"

sp_box sp_validate_element_box(const sp_element *element)
{
    sp_box box = sp_box_empty();
    for (size_t i = 0; i < element->bead_count; i++) {
        box = sp_box_union(box, sp_curve_box(&element->beads[i].curve));
    }
    for (size_t i = 0; i < element->line_count; i++) {
        box = sp_box_union(box, sp_curve_box(&element->lines[i].curve));
    }
    return box;
}

/* Most often it is millimetres that were taken for metres. */
static bool extend(sp_box *site, sp_box box, sp_origin origin, const char *id, sp_error **error)
{
    *site = sp_box_union(*site, box);
    const double extent = fmax(site->max.x - site->min.x, site->max.y - site->min.y);
    if (!(extent > SP_MOST_EXTENT)) {
        return true;
    }
    sp_error_add(error, SP_BAD_INPUT, origin, id,
                 "with this the site is %s m across, and the limit is %d m",
                 sp_text_number(extent, 0).text, SP_MOST_EXTENT);
    return sp_error_remedy(error, "Give coordinates in metres, or a drawing's true units.");
}

static sp_box outline_box(const sp_curve *outline)
{
    return outline->count > 0 ? sp_curve_box(outline) : sp_box_empty();
}

/* A nested prefab may be drawn anywhere: only its size counts. */
static sp_box element_extent(const sp_element *element)
{
    sp_box box = sp_validate_element_box(element);
    if (element->kind != SP_ELEMENT_PREFAB || sp_box_is_empty(box)) {
        return box;
    }
    if (element->nest) {
        const sp_point shift = sp_point_sub(element->install_at, sp_box_centre(box));
        box = (sp_box){sp_point_add(box.min, shift), sp_point_add(box.max, shift)};
    }
    return sp_box_union(sp_box_with(box, element->install_at), outline_box(&element->covers));
}

static bool extend_by_areas(sp_box *site, const sp_curve *areas, size_t count, sp_origin origin,
                            const char *id, sp_error **error)
{
    bool fits = true;
    for (size_t i = 0; i < count && fits; i++) {
        fits = extend(site, outline_box(&areas[i]), origin, id, error);
    }
    return fits;
}

static bool check_grounds(sp_box *site, const sp_scenario *scenario, sp_error **error)
{
    const sp_handling *handling = &scenario->handling;
    bool fits =
        extend(site, outline_box(&handling->outline), handling->origin, "handling", error) &&
        extend_by_areas(site, scenario->no_gos, scenario->no_go_count, scenario->origin, "no-go",
                        error);
    for (size_t i = 0; i < scenario->reflector_count && fits; i++) {
        const sp_reflector *reflector = &scenario->reflectors[i];
        fits =
            extend(site, sp_box_around(reflector->at, 0), reflector->origin, reflector->id, error);
    }
    return fits;
}

static bool check_extent(const sp_scenario *scenario, sp_error **error)
{
    sp_box site = sp_box_empty();
    bool fits = true;
    for (size_t i = 0; i < scenario->element_count && fits; i++) {
        const sp_element *element = &scenario->elements[i];
        fits = extend(&site, element_extent(element), element->origin, element->id, error);
    }
    for (size_t i = 0; i < scenario->floor_count && fits; i++) {
        const sp_flooring *floor = &scenario->floors[i];
        fits = extend(&site, outline_box(&floor->outline), floor->origin, floor->id, error);
    }
    for (size_t i = 0; i < scenario->position_count && fits; i++) {
        const sp_position *position = &scenario->positions[i];
        fits = extend(&site, sp_box_around(position->at, 0), position->origin, position->id, error);
    }
    for (size_t i = 0; i < scenario->level_count && fits; i++) {
        const sp_level *level = &scenario->levels[i];
        fits = extend_by_areas(&site, level->decks, level->deck_count, level->origin, level->id,
                               error) &&
               extend_by_areas(&site, level->voids, level->void_count, level->origin, level->id,
                               error);
    }
    return fits && check_grounds(&site, scenario, error);
}

static bool check_rises(const sp_scenario *scenario, sp_error **error)
{
    for (size_t i = 0; i < scenario->level_count; i++) {
        const sp_level *level = &scenario->levels[i];
        for (size_t k = 0; k < level->on_count; k++) {
            const sp_level *carrier = &scenario->levels[level->on[k]];
            if (level->z - carrier->z > SP_MOST_RISE) {
                sp_error_add(error, SP_BAD_INPUT, level->origin, level->id,
                             "it lies %s m above %s, which carries it, and the limit is %d m",
                             sp_text_number(level->z - carrier->z, 1).text, carrier->id,
                             SP_MOST_RISE);
                return sp_error_remedy(error, "Give z in metres.");
            }
        }
    }
    return true;
}

static bool check_layers(const sp_scenario *scenario, sp_error **error)
{
    size_t layers = 0;
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element *element = &scenario->elements[i];
        layers += sp_process_layers(&scenario->process, element->height);
        if (layers > SP_MOST_LAYERS_IN_ALL) {
            sp_error_add(error, SP_BAD_INPUT, element->origin, element->id,
                         "with this the parts come to more than %d layers, which is the limit",
                         SP_MOST_LAYERS_IN_ALL);
            return sp_error_remedy(error, "Check the layer-height, or divide the scenario.");
        }
    }
    return true;
}

static bool add_time(sp_time *sum, sp_time time, sp_origin origin, const char *id, sp_error **error)
{
    *sum += time;
    if (*sum <= SP_DAY * 365 * SP_MOST_YEARS) {
        return true;
    }
    sp_error_add(error, SP_BAD_INPUT, origin, id,
                 "with this the tasks and steps come to more than %d years, which is the limit",
                 SP_MOST_YEARS);
    return sp_error_remedy(error, "Check the units of duration, wait and rhythm.");
}

/* Done one after another, they must stay well short of SP_NEVER. */
static bool check_times(const sp_scenario *scenario, sp_error **error)
{
    sp_time sum = 0;
    bool fits = true;
    for (size_t i = 0; i < scenario->task_count && fits; i++) {
        const sp_task *task = &scenario->tasks[i];
        fits = add_time(&sum, task->duration + task->wait, task->origin, task->id, error);
    }
    for (size_t i = 1; i < scenario->step_count && fits; i++) {
        const sp_step *step = &scenario->steps[i];
        fits = add_time(&sum, scenario->rhythm, step->origin, step->id, error);
    }
    return fits;
}

bool sp_validate(const sp_scenario *scenario, sp_error **error)
{
    bool sound = check_extent(scenario, error) && sp_validate_overlap(scenario, error);
    sound &= check_rises(scenario, error);
    sound &= check_layers(scenario, error);
    sound &= check_times(scenario, error);
    return sp_validate_order(scenario, error) && sound;
}
