#include "sim/network.h"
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

/* 0 waits for nothing, 1 for a report, and 3 for 1. 2 is never reported. */
TEST(milestones_are_outstanding_from_being_reached_until_ticked_off)
{
    sp_network *first = sp_network_new(NULL, 4);
    sp_network_expect(first, 1);
    sp_network_expect(first, 2);
    sp_network_link(first, 1, 3, (sp_cure){0});
    sp_network_open(first);
    sp_network *copy = sp_network_copy(first);
    sp_network_report(copy, 1, sp_reason_at(SP_HOUR, SP_NONE));
    sp_network_tick_off(copy, 0);
    ck_assert_uint_eq(sp_network_next(first, 0, 4), 0);
    ck_assert_uint_eq(sp_network_next(first, 1, 4), SP_NONE);
    sp_network_free(first);
    ck_assert_uint_eq(sp_network_next(copy, 0, 4), 1);
    ck_assert_uint_eq(sp_network_next(copy, 2, 3), SP_NONE);
    ck_assert_uint_eq(sp_network_next(copy, 2, 4), 3);
    ck_assert_int_eq(sp_network_reason(copy, 3).time, SP_HOUR);
    sp_network_free(copy);
}
