/*
 * The file of one shard, in JSON Lines: a head, then each record as it was finished. It is only
 * added to, so an interruption can spoil no more than its end.
 */
#ifndef SP_STUDY_BATCH_JOURNAL_H
#define SP_STUDY_BATCH_JOURNAL_H

#include "base/error.h"
#include "study/batch/lineup.h"

#include <stdio.h>

typedef struct sp_journal {
    char *path;
    FILE *stream;
    json_t *identity; /* NULL where the file ends within its head */
    size_t index, count, units;
    char *digest;     /* of the head */
    off_t head, good; /* the bytes of the head, and of all sound lines read */
    long line;        /* the last sound one */
    bool ended;
    bool damaged; /* it ended at a whole line that is unsound */
    gint64 synced;
} sp_journal;

/* Shard `index` of `count` has the units index - 1, index - 1 + count and so on, at places 0, 1… */
size_t sp_shard_size(size_t units, size_t index, size_t count);

/* After either, call sp_journal_clear, also on failure. */
bool sp_journal_open(sp_journal *journal, const char *path, sp_error **error);
/* Makes the file or takes it up, and locks it. The file of any other work is left as it is. */
bool sp_journal_take_up(sp_journal *journal, const char *path, size_t index, json_t *identity,
                        sp_error **error);
void sp_journal_clear(sp_journal *journal);

/* The next record in order, for the caller to free; or NULL. Later ones wait in the lineup. */
json_t *sp_journal_next(sp_journal *journal, sp_lineup *lineup);
void sp_journal_rewind(sp_journal *journal);

/* Once all is read, drops what follows the sound lines. */
bool sp_journal_trim(sp_journal *journal, sp_error **error);
/* A record's line, for the caller to free. Any thread may call it. */
char *sp_journal_line(const sp_journal *journal, size_t unit, const json_t *record);
bool sp_journal_add(sp_journal *journal, const char *line, sp_error **error);
bool sp_journal_sync(sp_journal *journal, sp_error **error);

#endif
