#include "import/ifc/units.h"

#include <math.h>
#include <string.h>

enum {
    UNITS_IN_CONTEXT = 8,
    UNIT_TYPE = 1,
    PREFIX = 2,
    CONVERSION_FACTOR = 3
};

static const double SMALLEST_UNIT = 1e-9, LARGEST_UNIT = 1e6;

static double prefix_factor(const char *prefix)
{
    static const struct {
        const char *name;
        double factor;
    } PREFIXES[] = {{"", 1},         {"MEGA", 1e6},  {"KILO", 1e3},   {"HECTO", 1e2},
                    {"DECA", 10},    {"DECI", 1e-1}, {"CENTI", 1e-2}, {"MILLI", 1e-3},
                    {"MICRO", 1e-6}, {"NANO", 1e-9}};
    for (size_t i = 0; i < G_N_ELEMENTS(PREFIXES); i++) {
        if (strcmp(prefix, PREFIXES[i].name) == 0) {
            return PREFIXES[i].factor;
        }
    }
    return 0;
}

static double size_of(sp_ifc_reader *reader, sp_ifc_list unit)
{
    double size = 0;
    if (sp_ifc_is(unit.owner, "IFCSIUNIT")) {
        size = prefix_factor(sp_ifc_word_at(unit, PREFIX));
    } else if (g_str_has_prefix(unit.owner->type, "IFCCONVERSIONBASEDUNIT") &&
               sp_ifc_enter(reader, unit.owner)) {
        const sp_ifc_list measure = sp_ifc_follow(reader, unit, CONVERSION_FACTOR);
        size = sp_ifc_number_at(reader, measure, 0);
        size *= size_of(reader, sp_ifc_follow(reader, measure, 1));
        sp_ifc_leave(reader);
    }
    if (size < SMALLEST_UNIT || size > LARGEST_UNIT) {
        sp_ifc_damaged(reader, unit.owner, "is a unit of no usable size");
        return 1;
    }
    return size;
}

bool sp_ifc_read_units(sp_ifc_reader *reader, sp_ifc_list project)
{
    reader->metres = reader->radians = 1;
    if (!sp_ifc_has(project, UNITS_IN_CONTEXT)) {
        return false;
    }
    const sp_ifc_list units =
        sp_ifc_list_at(reader, sp_ifc_follow(reader, project, UNITS_IN_CONTEXT), 0);
    bool assigned = false;
    for (size_t i = 0; i < units.count; i++) {
        const sp_ifc_list unit = sp_ifc_follow(reader, units, i);
        const char *type = sp_ifc_word_at(unit, UNIT_TYPE);
        if (strchr(unit.owner->type, '+')) {
            sp_ifc_damaged(reader, unit.owner, "is a complex instance, which no IFC unit is");
        } else if (strcmp(type, "LENGTHUNIT") == 0) {
            reader->metres = size_of(reader, unit);
            assigned = true;
        } else if (strcmp(type, "PLANEANGLEUNIT") == 0) {
            reader->radians = size_of(reader, unit);
        }
    }
    /* Writers round the degree, some to 0.01745, and a whole turn should still close. */
    if (fabs(reader->radians * 180 / G_PI - 1) < 1e-3) {
        reader->radians = G_PI / 180;
    }
    return assigned;
}
