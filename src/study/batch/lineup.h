/* Records that come in any order and leave in the order of their places. */
#ifndef SP_STUDY_BATCH_LINEUP_H
#define SP_STUDY_BATCH_LINEUP_H

#include <jansson.h>
#include <stdbool.h>

enum {
    /* How far work may run ahead of the first record not yet done. Files rely on it. */
    SP_LINEUP_LENGTH = 1024
};

typedef struct sp_lineup {
    size_t next; /* the place that leaves next */
    size_t waiting;
    json_t *records[SP_LINEUP_LENGTH];
} sp_lineup;

bool sp_lineup_reaches(const sp_lineup *lineup, size_t place);
/* Whether its record has come, also if it has left. */
bool sp_lineup_had(const sp_lineup *lineup, size_t place);
size_t sp_lineup_arrivals(const sp_lineup *lineup);

/* Takes over the record of a place that it reaches and has not had. */
void sp_lineup_put(sp_lineup *lineup, size_t place, json_t *record);
/* The next record, for the caller to free; NULL if it has not come. */
json_t *sp_lineup_pop(sp_lineup *lineup);
void sp_lineup_clear(sp_lineup *lineup);

#endif
