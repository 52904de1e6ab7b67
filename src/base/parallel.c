#include "base/parallel.h"

#include <glib.h>
#include <stdatomic.h>

typedef struct batch {
    atomic_size_t next;
    size_t count;
    sp_parallel_work *work;
    void *data;
} batch;

static void *drain(void *shared)
{
    batch *b = shared;
    for (size_t index = b->next++; index < b->count; index = b->next++) {
        b->work(index, b->data);
    }
    return NULL;
}

/* Where the system grants fewer threads, those that it grants do the work. */
void sp_parallel_for(size_t count, unsigned threads, sp_parallel_work *work, void *data)
{
    batch b = {.count = count, .work = work, .data = data};
    g_autoptr(GPtrArray) started = g_ptr_array_new();
    for (size_t i = 1; i < MIN(threads, count); i++) {
        GThread *thread = g_thread_try_new("seqprint", drain, &b, NULL);
        if (thread) {
            g_ptr_array_add(started, thread);
        }
    }
    drain(&b);
    for (guint i = 0; i < started->len; i++) {
        g_thread_join(g_ptr_array_index(started, i));
    }
}
