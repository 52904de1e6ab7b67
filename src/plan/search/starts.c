#include "plan/search/starts.h"

#include "plan/search/order.h"

typedef enum habit {
    TALLEST_FIRST = 1 << 0, /* the level with most still to come above it */
    BACKWARDS = 1 << 1,
    LONGEST_FIRST = 1 << 2,
    APART = 1 << 3, /* each robot takes one stretch of a level's tour */
    ALONE = 1 << 4, /* one robot takes all that it can */
    UNBROKEN = 1 << 5,
} habit;

static const unsigned HABITS[SP_START_COUNT] = {
    0,
    TALLEST_FIRST,
    TALLEST_FIRST | BACKWARDS,
    TALLEST_FIRST | APART,
    TALLEST_FIRST | BACKWARDS | APART,
    TALLEST_FIRST | LONGEST_FIRST,
    TALLEST_FIRST | ALONE,
    TALLEST_FIRST | UNBROKEN,
};

static sp_time *level_work(const sp_stock *stock, sp_arena *arena)
{
    sp_time *work = SP_NEW(arena, sp_time, stock->scenario->level_count);
    for (size_t i = 0; i < stock->station_count; i++) {
        work[sp_stock_level(stock, i)] += stock->stations[i].duration;
    }
    return work;
}

/* For each level, the longest row of curing and printing that must follow it. */
static const sp_time *level_tails(const sp_stock *stock, sp_arena *arena)
{
    const sp_scenario *scenario = stock->scenario;
    const sp_time *work = level_work(stock, arena);
    sp_time *tails = SP_NEW(arena, sp_time, scenario->level_count);
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = scenario->level_count; i-- > 0;) {
            const sp_time tail = tails[i] + work[i] + scenario->curing.stand;
            for (size_t k = 0; k < scenario->levels[i].on_count; k++) {
                sp_time *beneath = &tails[scenario->levels[i].on[k]];
                grew |= tail > *beneath;
                *beneath = MAX(*beneath, tail);
            }
        }
    }
    return tails;
}

typedef struct ranking {
    const sp_stock *stock;
    const sp_time *tails;
    unsigned habits;
} ranking;

static int by_habit(const void *first, const void *second, void *data)
{
    const ranking *by = data;
    const size_t a = *(const size_t *)first;
    const size_t b = *(const size_t *)second;
    const size_t levels[2] = {sp_stock_level(by->stock, a), sp_stock_level(by->stock, b)};
    if (levels[0] != levels[1]) {
        const int taller = SP_COMPARE(by->tails[levels[1]], by->tails[levels[0]]);
        return by->habits & TALLEST_FIRST && taller != 0 ? taller
                                                         : SP_COMPARE(levels[0], levels[1]);
    }
    if (by->habits & LONGEST_FIRST) {
        return SP_COMPARE(by->stock->stations[b].duration, by->stock->stations[a].duration);
    }
    return by->habits & BACKWARDS ? SP_COMPARE(b, a) : SP_COMPARE(a, b);
}

static void deal_stretches(const sp_stock *stock, sp_agenda *agenda, size_t robots, sp_arena *arena)
{
    const sp_time *work = level_work(stock, arena);
    sp_time *dealt = SP_NEW(arena, sp_time, stock->scenario->level_count);
    for (size_t place = 0; place < stock->station_count; place++) {
        const size_t station = agenda->order[place];
        const size_t level = sp_stock_level(stock, station);
        const sp_time duration = stock->stations[station].duration;
        const double share =
            ((double)dealt[level] + (double)duration / 2) / (double)MAX(work[level], 1);
        const size_t robot = MIN((size_t)(share * (double)robots), robots - 1);
        agenda->robots[station] = stock->layout->stations[station].suits[robot] ? robot : SP_NONE;
        dealt[level] += duration;
    }
}

bool sp_start_make(const sp_stock *stock, size_t start, sp_agenda *agenda, sp_error **error)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    ranking by = {stock, level_tails(stock, scratch), HABITS[start]};
    g_qsort_with_data(agenda->order, (gint)stock->station_count, sizeof(size_t), by_habit, &by);
    if (by.habits & (APART | ALONE)) {
        deal_stretches(stock, agenda, by.habits & ALONE ? 1 : stock->scenario->robot_count,
                       scratch);
    }
    for (size_t i = 0; i < stock->station_count && by.habits & UNBROKEN; i++) {
        agenda->unbroken[i] |=
            !stock->turns[i].ordered && stock->scenario->calendar.shift_count > 0;
    }
    return sp_order_settle(stock, agenda, SP_ORDER_SOONEST, error);
}
