#include "study/batch/lineup.h"

bool sp_lineup_reaches(const sp_lineup *lineup, size_t place)
{
    return place < lineup->next + SP_LINEUP_LENGTH;
}

bool sp_lineup_had(const sp_lineup *lineup, size_t place)
{
    return place < lineup->next ||
           (sp_lineup_reaches(lineup, place) && lineup->records[place % SP_LINEUP_LENGTH]);
}

size_t sp_lineup_arrivals(const sp_lineup *lineup)
{
    return lineup->next + lineup->waiting;
}

void sp_lineup_put(sp_lineup *lineup, size_t place, json_t *record)
{
    lineup->records[place % SP_LINEUP_LENGTH] = record;
    lineup->waiting++;
}

json_t *sp_lineup_pop(sp_lineup *lineup)
{
    json_t *record = lineup->records[lineup->next % SP_LINEUP_LENGTH];
    if (record) {
        lineup->records[lineup->next++ % SP_LINEUP_LENGTH] = NULL;
        lineup->waiting--;
    }
    return record;
}

void sp_lineup_clear(sp_lineup *lineup)
{
    for (size_t i = 0; i < SP_LINEUP_LENGTH; i++) {
        json_decref(lineup->records[i]);
    }
    *lineup = (sp_lineup){0};
}
