/* The levels of a written plan, with their positions and parts. */
#include "export/scenario/writer.h"
#include "import/scenario/part.h"
#include "model/datum.h"

#include <string.h>

static void put_reinforcement(sp_writer *writer, const sp_reinforcement *steel)
{
    if (steel->every > 0) {
        sp_pen_open(writer->pen, SP_TAG_REINFORCE);
        sp_pen_number(writer->pen, "every", steel->every);
        sp_pen_duration(writer->pen, "duration", steel->duration);
        sp_writer_put_uses(writer, steel->uses, steel->use_count, SP_NONE);
        sp_pen_close(writer->pen);
    }
}

/* `top` is what `to` comes to if it is left out. */
static void put_band(sp_pen *pen, double from, double to, double top)
{
    sp_pen_number(pen, "from", from);
    if (to != top) {
        sp_pen_number(pen, "to", to);
    }
}

static void put_section(sp_pen *pen, const sp_centre_line *line)
{
    sp_pen_number(pen, "thickness", line->thickness);
    if (line->pattern != SP_PATTERN_SOLID) {
        sp_pen_number(pen, "pattern", line->pattern);
    }
    if (line->pitch > 0) {
        sp_pen_number(pen, "pitch", line->pitch);
    }
}

static bool has_one_section(const sp_element *element)
{
    const sp_centre_line *lines = element->lines;
    bool same = element->bead_count == 0 && element->line_count > 0;
    for (size_t i = 1; i < element->line_count && same; i++) {
        same = lines[i].thickness == lines[0].thickness && lines[i].pattern == lines[0].pattern &&
               lines[i].pitch == lines[0].pitch;
    }
    return same;
}

static void put_opening(sp_writer *writer, const sp_opening *opening, double top)
{
    sp_pen *pen = writer->pen;
    sp_pen_open(pen, SP_TAG_OPENING);
    /* The copies of a wall have the same ids for their openings. */
    sp_pen_text(pen, "id", opening->id ? sp_writer_claim_id(writer, opening->id) : NULL);
    sp_pen_number(pen, "at", opening->at);
    sp_pen_number(pen, "width", opening->width);
    put_band(pen, opening->from, opening->to, top);
    if (opening->bearing > 0) {
        sp_pen_number(pen, "lintel", true);
        sp_pen_number(pen, "bearing", opening->bearing);
    }
    sp_pen_close(pen);
}

/* Follows the part's own attributes. */
static void put_shapes(sp_writer *writer, const sp_element *element)
{
    sp_pen *pen = writer->pen;
    const bool shared = has_one_section(element);
    if (shared) {
        put_section(pen, &element->lines[0]);
    }
    for (size_t i = 0; i < element->line_count; i++) {
        const sp_centre_line *line = &element->lines[i];
        sp_writer_open_shape(writer, &line->curve);
        put_band(pen, line->from, line->to, element->height);
        if (!shared) {
            put_section(pen, line);
        }
        for (size_t k = 0; k < line->opening_count; k++) {
            put_opening(writer, &line->openings[k], line->to);
        }
        sp_pen_close(pen);
    }
    for (size_t i = 0; i < element->bead_count; i++) {
        const sp_bead *bead = &element->beads[i];
        sp_writer_open_shape(writer, &bead->curve);
        put_band(pen, bead->from, bead->to, element->height);
        sp_pen_close(pen);
    }
}

static const char *level_id(const sp_writer *writer, size_t level)
{
    return sp_writer_id(writer, &writer->scenario->levels[level]);
}

static void put_install(sp_writer *writer, const sp_element *prefab)
{
    const sp_point usual = sp_part_install_default(prefab);
    sp_pen_open(writer->pen, SP_TAG_INSTALL);
    sp_pen_text(writer->pen, "on", level_id(writer, prefab->install_on));
    /* With no `covers`, the default would follow the paths when someone moves them. */
    if (prefab->covers.count == 0 || prefab->install_at.x != usual.x ||
        prefab->install_at.y != usual.y) {
        sp_writer_put_point(writer, prefab->install_at);
    }
    sp_writer_put_curve(writer, "covers", &prefab->covers);
    sp_pen_close(writer->pen);
}

static void put_element(sp_writer *writer, const sp_element *element)
{
    sp_pen *pen = writer->pen;
    const bool wall = element->kind == SP_ELEMENT_WALL;
    sp_writer_open(writer, wall ? SP_TAG_WALL : SP_TAG_PREFAB, element);
    sp_pen_number(pen, "height", element->height);
    if (wall) {
        sp_pen_number(pen, "joint", element->joint);
        if (element->brace_above > 0) {
            sp_pen_number(pen, "brace-above", element->brace_above);
        }
    } else {
        sp_pen_number(pen, "pose", element->stance);
        sp_pen_number(pen, "nest", element->nest);
    }
    put_shapes(writer, element);
    put_reinforcement(writer, &element->reinforcement);
    if (!wall) {
        put_install(writer, element);
    }
    sp_pen_close(pen);
}

static void put_element_ids(sp_writer *writer, const char *attribute, const size_t *elements,
                            size_t count)
{
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    for (size_t i = 0; i < count; i++) {
        sp_writer_list(writer, ids, &writer->scenario->elements[elements[i]]);
    }
    sp_pen_list(writer->pen, attribute, ids);
}

static void put_floor(sp_writer *writer, const sp_flooring *floor)
{
    sp_pen *pen = writer->pen;
    sp_writer_open(writer, SP_TAG_FLOOR, floor);
    sp_writer_put_curve(writer, "points", &floor->outline);
    sp_pen_text(pen, "on",
                floor->install_on != floor->level ? level_id(writer, floor->install_on) : NULL);
    put_element_ids(writer, "supports", floor->supports, floor->support_count);
    if (!isnan(floor->direction)) {
        sp_pen_number(pen, "direction", fmod(floor->direction, 2 * G_PI));
    }
    sp_pen_number(pen, "thickness", floor->thickness);
    sp_pen_number(pen, "pattern", floor->pattern);
    if (floor->pitch > 0) {
        sp_pen_number(pen, "pitch", floor->pitch);
    }
    sp_pen_number(pen, "max-span", floor->max_span);
    sp_pen_number(pen, "max-width", floor->max_width);
    sp_pen_number(pen, "max-mass", floor->max_mass);
    sp_pen_number(pen, "bearing", floor->bearing);
    put_reinforcement(writer, &floor->reinforcement);
    sp_pen_close(pen);
}

static void put_position(sp_writer *writer, const sp_position *position)
{
    sp_writer_open(writer, SP_TAG_POSITION, position);
    sp_writer_put_point(writer, position->at);
    if (position->robot != SP_NONE) {
        sp_pen_text(writer->pen, "robot",
                    sp_writer_id(writer, &writer->scenario->robots[position->robot]));
    }
    sp_pen_number(writer->pen, "unbroken", position->unbroken);
    put_element_ids(writer, "prints", position->prints, position->print_count);
    sp_pen_close(writer->pen);
}

/* The word may have any letter case, and one that is an id would be taken for that. */
static const char *word_for_ground(const sp_writer *writer)
{
    static const char *const words[] = {"ground", "Ground", "GROUND"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        if (!g_hash_table_contains(writer->taken, words[i])) {
            return words[i];
        }
    }
    return words[0];
}

static void put_carriers(sp_writer *writer, const sp_level *level)
{
    g_autoptr(GArray) usual = SP_ARRAY_OF(size_t);
    sp_scenario_levels_below(writer->scenario, level->z, usual);
    if (level->on_count == 0) {
        sp_pen_text(writer->pen, "on", usual->len > 0 ? word_for_ground(writer) : NULL);
    } else if (usual->len != level->on_count ||
               memcmp(usual->data, level->on, level->on_count * sizeof *level->on) != 0) {
        g_autoptr(GPtrArray) ids = g_ptr_array_new();
        for (size_t i = 0; i < level->on_count; i++) {
            sp_writer_list(writer, ids, &writer->scenario->levels[level->on[i]]);
        }
        sp_pen_list(writer->pen, "on", ids);
    }
}

static void put_datum(sp_pen *pen, const sp_datum *datum)
{
    sp_pen_open(pen, SP_TAG_DATUM);
    sp_pen_text(pen, "name", datum->file);
    sp_pen_number(pen, "unit", datum->unit);
    sp_pen_number(pen, "scale", datum->scale);
    sp_pen_number(pen, "turn", datum->turn);
    sp_pen_number(pen, "dx", datum->shift.x);
    sp_pen_number(pen, "dy", datum->shift.y);
    sp_pen_close(pen);
}

static void put_level(sp_writer *writer, size_t index)
{
    const sp_scenario *scenario = writer->scenario;
    const sp_level *level = &scenario->levels[index];
    sp_writer_open(writer, SP_TAG_LEVEL, level);
    sp_pen_number(writer->pen, "z", level->z);
    put_carriers(writer, level);
    sp_pen_number(writer->pen, "platforms", level->platforms);
    sp_pen_number(writer->pen, "more-positions", level->more_positions && !writer->job_positions);
    put_datum(writer->pen, sp_datum_of(scenario, index));
    sp_writer_put_areas(writer, SP_TAG_DECK, level->decks, level->deck_count);
    sp_writer_put_areas(writer, SP_TAG_VOID, level->voids, level->void_count);
    sp_writer_put_reflectors(writer, index);
    for (size_t i = 0; i < writer->position_count; i++) {
        if (writer->positions[i].level == index) {
            put_position(writer, &writer->positions[i]);
        }
    }
    sp_pen_gap(writer->pen);
    for (size_t i = 0; i < scenario->element_count; i++) {
        if (scenario->elements[i].level == index) {
            put_element(writer, &scenario->elements[i]);
        }
    }
    for (size_t i = 0; i < scenario->floor_count; i++) {
        if (scenario->floors[i].level == index) {
            put_floor(writer, &scenario->floors[i]);
        }
    }
    sp_pen_close(writer->pen);
}

void sp_writer_put_levels(sp_writer *writer)
{
    for (size_t i = 0; i < writer->scenario->level_count; i++) {
        sp_pen_gap(writer->pen);
        put_level(writer, i);
    }
}
