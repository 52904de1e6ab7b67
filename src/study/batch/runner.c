/* Works through a study's units on several threads. */
#include "base/parallel.h"
#include "study/batch/identity.h"
#include "study/batch/journal.h"

#include <pthread.h>

/* The locks are POSIX's, because ThreadSanitizer cannot see GLib's. */
typedef struct runner {
    const sp_batch *batch;
    const sp_study *study;
    size_t size;
    pthread_mutex_t lock; /* guards all below */
    pthread_cond_t moved;
    sp_journal journal; /* unopened without a file */
    sp_lineup lineup;
    size_t unclaimed;
    size_t failed_at; /* the lowest place that failed; SIZE_MAX for none */
    bool unwritable;
    sp_error *error;
} runner;

static size_t unit_at(const runner *r, size_t place)
{
    return place * r->batch->count + r->batch->index - 1;
}

/* Places are claimed in order and all that are claimed end, so the lowest is always the same. */
static void fail_at(runner *r, size_t place, sp_error *error)
{
    if (!error) {
        sp_error_add(&error, SP_BAD_INPUT, (sp_origin){0}, NULL, "unit %zu of the %s failed",
                     unit_at(r, place), r->study->kind);
    }
    if (place < r->failed_at) {
        sp_error_free(r->error);
        r->error = error;
        r->failed_at = place;
    } else {
        sp_error_free(error);
    }
}

/* Of the record that has just left the lineup. */
static void conclude(runner *r, json_t *record)
{
    const size_t place = r->lineup.next - 1;
    sp_error *error = NULL;
    if (!r->batch->is_shard && place < r->failed_at &&
        !r->study->take(place, record, r->study->data, &error)) {
        fail_at(r, place, error);
    }
    json_decref(record);
}

static void tell_progress(runner *r)
{
    const size_t done = sp_lineup_arrivals(&r->lineup);
    if (!r->error && r->batch->progress && !r->batch->progress(done, r->size, r->batch->data) &&
        done < r->size) {
        sp_error *error = NULL;
        sp_error_add(&error, SP_IMPOSSIBLE, (sp_origin){r->batch->path, 0}, NULL,
                     "the %s was stopped before its end", r->study->kind);
        fail_at(r, r->size, error);
    }
}

static bool claim(runner *r, size_t *place)
{
    pthread_mutex_lock(&r->lock);
    for (;;) {
        while (sp_lineup_had(&r->lineup, r->unclaimed)) {
            r->unclaimed++;
        }
        if (r->error || r->unclaimed >= r->size || sp_lineup_reaches(&r->lineup, r->unclaimed)) {
            break;
        }
        pthread_cond_wait(&r->moved, &r->lock);
    }
    const bool claimed = !r->error && r->unclaimed < r->size;
    *place = claimed ? r->unclaimed++ : 0;
    pthread_mutex_unlock(&r->lock);
    return claimed;
}

/* Nothing is written after a line that may be torn. */
static void keep(runner *r, size_t place, json_t *record, const char *line)
{
    sp_error *error = NULL;
    if (line && !r->unwritable && !sp_journal_add(&r->journal, line, &error)) {
        r->unwritable = true;
        fail_at(r, place, error);
    }
    sp_lineup_put(&r->lineup, place, record);
    while ((record = sp_lineup_pop(&r->lineup))) {
        conclude(r, record);
    }
    tell_progress(r);
}

static void do_unit(runner *r, size_t place, void *own)
{
    sp_error *error = NULL;
    const size_t unit = unit_at(r, place);
    json_t *record = r->study->run(unit, own, r->study->data, &error);
    g_autofree char *line =
        record && r->batch->path ? sp_journal_line(&r->journal, unit, record) : NULL;
    pthread_mutex_lock(&r->lock);
    if (record) {
        sp_error_free(error);
        keep(r, place, record, line);
    } else {
        fail_at(r, place, error);
    }
    pthread_cond_broadcast(&r->moved);
    pthread_mutex_unlock(&r->lock);
}

static void work(size_t thread G_GNUC_UNUSED, void *data)
{
    runner *r = data;
    size_t place = 0;
    if (!claim(r, &place)) {
        return;
    }
    void *own = r->study->begin ? r->study->begin(r->study->data) : NULL;
    do {
        do_unit(r, place, own);
    } while (claim(r, &place));
    if (r->study->end) {
        r->study->end(own);
    }
}

static bool take_up(runner *r)
{
    json_t *identity = sp_identity_new(r->batch, r->study);
    const bool opened =
        sp_journal_take_up(&r->journal, r->batch->path, r->batch->index, identity, &r->error);
    json_decref(identity);
    for (json_t *record = NULL; opened && (record = sp_journal_next(&r->journal, &r->lineup));) {
        conclude(r, record);
    }
    return !r->error && sp_journal_trim(&r->journal, &r->error);
}

static void run_units(runner *r)
{
    r->size = sp_shard_size(r->study->count, r->batch->index, r->batch->count);
    if (r->batch->path && !take_up(r)) {
        return;
    }
    r->unclaimed = r->lineup.next;
    tell_progress(r);
    const size_t left = MIN(r->size - sp_lineup_arrivals(&r->lineup), SP_LINEUP_LENGTH);
    const unsigned threads = (unsigned)MIN(r->batch->options.threads, left);
    sp_parallel_for(threads, threads, work, r);
    if (r->batch->path && !r->unwritable) {
        sp_journal_sync(&r->journal, &r->error);
    }
}

bool sp_batch_run(const sp_batch *batch, const sp_study *study, sp_error **error)
{
    g_autoptr(sp_batch) whole = batch ? NULL : sp_batch_new(NULL);
    batch = batch ? batch : whole;
    if (batch->index < 1 || batch->index > batch->count || batch->count > SP_MOST_SHARDS) {
        sp_error_add(error, SP_BAD_INPUT, (sp_origin){0}, NULL, "there is no shard %u/%u",
                     batch->index, batch->count);
        return sp_error_remedy(error, "Count shards from 1, and use at most %d.", SP_MOST_SHARDS);
    }
    runner r = {.batch = batch,
                .study = study,
                .lock = PTHREAD_MUTEX_INITIALIZER,
                .moved = PTHREAD_COND_INITIALIZER,
                .failed_at = SIZE_MAX};
    run_units(&r);
    sp_journal_clear(&r.journal);
    sp_lineup_clear(&r.lineup);
    pthread_cond_destroy(&r.moved);
    pthread_mutex_destroy(&r.lock);
    const bool done = !r.error;
    if (error && !*error) {
        *error = g_steal_pointer(&r.error);
    }
    sp_error_free(r.error);
    return done;
}
