/*
 * A study is a heading and numbered units, each of which gives a record. Its conclusion is drawn
 * from the heading and the records alone, so that a merge of shards can draw the same.
 */
#ifndef SP_STUDY_BATCH_STUDY_H
#define SP_STUDY_BATCH_STUDY_H

#include "base/error.h"

#include <jansson.h>
#include <seqprint/batch.h>

/* Gets each record in the order of the units, one call at a time. The record is borrowed. */
typedef bool sp_record_taker(size_t unit, const json_t *record, void *data, sp_error **error);

typedef struct sp_study {
    const char *kind; /* the command's name */
    /* An object, equal in all shards: no paths, clocks or threads. Messages name its keys. */
    json_t *heading;
    size_t count; /* of units, numbered from 0 */

    /* What one thread needs for itself. Both may be NULL. */
    void *(*begin)(void *data);
    void (*end)(void *own);
    /* Called on several threads. A new object or list; NULL with an error stops the study. */
    json_t *(*run)(size_t unit, void *own, void *data, sp_error **error);
    sp_record_taker *take; /* never called for a shard */
    void *data;
} sp_study;

/* A NULL batch is the whole study on all cores. Of several errors, the lowest unit's is given. */
bool sp_batch_run(const sp_batch *batch, const sp_study *study, sp_error **error);

/* What merged shards hold. It comes from users' files, so its shape is not to be trusted. */
const json_t *sp_shards_heading(const sp_shards *shards);
size_t sp_shards_units(const sp_shards *shards);
bool sp_shards_read(sp_shards *shards, sp_record_taker *take, void *data, sp_error **error);

/* A double that comes back from a file to the last bit; also one that is infinite or NaN. */
json_t *sp_exact_new(double value);
/* NaN for NULL and for what is no number. */
double sp_exact_value(const json_t *value);

#endif
