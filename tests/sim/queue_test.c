#include "sim/queue.h"
#include "support/harness.h"

#define SUITE "sim-queue"

PROPERTY(events_come_by_time_then_priority_then_arrival, 10)
{
    enum {
        COUNT = 500
    };
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    sp_queue queue = {0};
    gint64 keys[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        const sp_time time = g_rand_int_range(random, 0, 20);
        const unsigned priority = (unsigned)g_rand_int_range(random, 0, 4);
        keys[i] = (time * 4 + priority) * COUNT + (gint64)i;
        sp_queue_push(&queue, time, priority, i);
    }
    gint64 last = -1;
    for (size_t i = 0; i < COUNT; i++) {
        const gint64 key = keys[sp_queue_pop(&queue).subject];
        ck_assert_int_gt(key, last);
        last = key;
    }
    ck_assert_uint_eq(queue.count, 0);
    sp_queue_clear(&queue);
}
