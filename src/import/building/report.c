/* Says what was made of the model, and what was left out. */
#include "base/text.h"
#include "import/building/house.h"

#include <string.h>

#define SAY(house, severity, code, ...)                                                            \
    sp_finding_add((house)->reader->findings, (house)->reader->arena, SP_SEVERITY_##severity,      \
                   code, NULL, __VA_ARGS__)
#define NUMBER(value, decimals) sp_text_number(value, decimals).text

static void report_volume(const sp_house *house)
{
    double volume = 0;
    size_t columns = 0;
    for (size_t i = 0; i < house->uprights->len; i++) {
        const sp_ifc_element *element = sp_house_element(house->uprights, i);
        volume += sp_ifc_volume(&element->net);
        columns += element->kind == SP_IFC_COLUMN;
    }
    SAY(house, NOTE, "model-volume",
        "The model's %s and %s hold %s m3, of which %s m3 lies within another and %s m3 is too "
        "thin to print. They are printed in whole beads, with the pattern %s%s.",
        sp_text_count(house->uprights->len - columns, "chosen wall").text,
        sp_text_count(columns, "column").text, NUMBER(volume, 1), NUMBER(house->shared, 1),
        NUMBER(house->thin, 1), sp_schema_patterns()[house->pattern],
        house->pattern == SP_PATTERN_SOLID ? "" : " where it fits and else solid");
}

static void report_level(const sp_house *house, const sp_house_level *level)
{
    static const char *const stands[] = {
        [SP_STAND_DECK] = "the slabs at that height",
        [SP_STAND_PLATFORMS] = "platforms laid across the walls",
        [SP_STAND_STAGING] = "staging within the walls, as no platform serves",
        [SP_STAND_WIDE_STAGING] = "staging within and round the walls, as no platform serves"};
    if (level->storey != level) {
        double top = level->top;
        for (size_t i = 0; i < house->levels->len; i++) {
            const sp_house_level *other = house->levels->pdata[i];
            top = other->storey == level->storey ? fmax(top, other->top) : top;
        }
        const sp_words height =
            sp_text_number(ceil((top - level->storey->z) * 100 - 1e-4) / 100, 2);
        SAY(house, WARNING, "tall-walls",
            "Walls of %s are %s m high, and the robot prints %s m. They go on from %s, at z = %s, "
            "once they have cured. There it stands on %s. For a robot that prints them in one go, "
            "pass --set \"robot.height=%s m\".",
            level->storey->id, height.text, NUMBER(house->robot_height, 2), level->id,
            NUMBER(level->z, 2), stands[level->stand], height.text);
    } else if (level->stand > SP_STAND_DECK) {
        SAY(house, WARNING, "no-floor",
            "No slab lets a robot reach all walls of %s, so it stands on %s.", level->id,
            stands[level->stand]);
    }
}

static void report_slab(const sp_house *house, const sp_house_slab *slab)
{
    if (slab->cast) {
        SAY(house, NOTE, "floor-cast",
            "%s, %s m2 over %s, is cast in place, in times that are assumed.%s%s%s", slab->id,
            NUMBER(sp_region_area(slab->area), 1), slab->on->id,
            slab->why ? " It cannot be made of units: " : "", slab->why ? slab->why : "",
            slab->why ? "." : "");
    } else if (slab->why) {
        SAY(house, WARNING, "floor-doubt", "%s is made of units, as asked, though %s.", slab->id,
            slab->why);
    }
}

static int by_reason_and_name(const void *a, const void *b)
{
    const sp_house_omission *first = a;
    const sp_house_omission *second = b;
    const int keys[] = {
        SP_COMPARE(first->severity, second->severity),
        SP_COMPARE(first->element->kind == SP_IFC_OTHER, second->element->kind == SP_IFC_OTHER),
        strcmp(first->why, second->why), strcmp(first->element->name, second->element->name)};
    size_t i = 0;
    while (i + 1 < G_N_ELEMENTS(keys) && keys[i] == 0) {
        i++;
    }
    return keys[i];
}

/* One finding for each reason. Equal names are counted. */
static void report_omissions(const sp_house *house)
{
    g_array_sort(house->omissions, by_reason_and_name);
    const sp_house_omission *all = (const sp_house_omission *)house->omissions->data;
    const size_t count = house->omissions->len;
    g_autoptr(GString) names = g_string_new(NULL);
    for (size_t i = 0, end = 0; i < count; i = end) {
        const sp_ifc_element *element = all[i].element;
        end = i + 1;
        while (end < count && *element->name && by_reason_and_name(&all[i], &all[end]) == 0) {
            end++;
        }
        g_string_append(names, names->len ? "; " : "");
        sp_text_append_printable(names, element->name);
        if (!*element->name) {
            g_string_append_printf(names, "%s #%" G_GUINT64_FORMAT, element->type, element->number);
        } else if (end > i + 1) {
            g_string_append_printf(names, " (%zu times)", end - i);
        }
        if (end == count || strcmp(all[end].why, all[i].why) != 0) {
            sp_finding_add(house->reader->findings, house->reader->arena, all[i].severity,
                           "left-out", NULL, "Left out, as %s: %s.", all[i].why, names->str);
            g_string_truncate(names, 0);
        }
    }
}

void sp_house_report(const sp_house *house)
{
    report_volume(house);
    for (size_t i = 0; i < house->levels->len; i++) {
        report_level(house, house->levels->pdata[i]);
    }
    for (size_t i = 0; i < house->slabs->len; i++) {
        report_slab(house, &g_array_index(house->slabs, sp_house_slab, i));
    }
    report_omissions(house);
}
