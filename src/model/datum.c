#include "model/datum.h"

static const sp_datum SITE = {.unit = 1, .scale = 1, .level = SP_NONE};

static const sp_datum *own_datum(const sp_scenario *scenario, size_t level)
{
    const sp_datum *datum = scenario->datums;
    while (datum && datum->level != level) {
        datum = datum->next;
    }
    return datum;
}

void sp_datum_add(sp_scenario *scenario, sp_datum datum)
{
    if (!own_datum(scenario, datum.level)) {
        sp_datum *kept = SP_NEW(scenario->arena, sp_datum, 1);
        *kept = datum;
        kept->file = datum.file
                         ? sp_arena_adopt(scenario->arena, g_filename_display_basename(datum.file))
                         : NULL;
        kept->next = scenario->datums;
        scenario->datums = kept;
    }
}

const sp_datum *sp_datum_of(const sp_scenario *scenario, size_t level)
{
    while (level != SP_NONE) {
        const sp_datum *own = own_datum(scenario, level);
        if (own) {
            return own;
        }
        level = scenario->levels[level].on_count > 0 ? scenario->levels[level].on[0] : SP_NONE;
    }
    const sp_datum *first = &SITE;
    for (const sp_datum *datum = scenario->datums; datum; datum = datum->next) {
        first = datum;
    }
    return first;
}

sp_datum sp_datum_shown(const sp_scenario *scenario, size_t level, sp_measures measures)
{
    sp_datum datum = *sp_datum_of(scenario, level);
    if (!scenario->datums) {
        datum.unit = 1 / sp_measure_value(measures, SP_IN_M, 1);
    }
    return datum;
}

sp_point sp_datum_point(const sp_datum *datum, sp_point at)
{
    const sp_point metres = sp_point_rotated(sp_point_sub(at, datum->shift), -datum->turn);
    return (sp_point){sp_datum_length(datum, metres.x), sp_datum_length(datum, metres.y)};
}

double sp_datum_length(const sp_datum *datum, double metres)
{
    return metres / (datum->unit * datum->scale);
}

bool sp_datum_moves(const sp_datum *datum)
{
    return datum->scale != 1 || datum->turn != 0 || datum->shift.x != 0 || datum->shift.y != 0;
}
