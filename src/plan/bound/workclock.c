#include "plan/bound/workclock.h"

/* Breaks come in order. One that meets the last is joined to it. */
static void add_break(GArray *breaks, sp_time from, sp_time to)
{
    sp_break *last = breaks->len > 0 ? &g_array_index(breaks, sp_break, breaks->len - 1) : NULL;
    if (last && from < last->to) {
        last->to = to;
        return;
    }
    const sp_break next = {from, to, last ? last->worked + (from - last->to) : from};
    g_array_append_val(breaks, next);
}

static sp_workclock clock_of(GArray *breaks, sp_arena *arena)
{
    sp_workclock clock;
    clock.breaks = sp_arena_copy_array(arena, breaks, &clock.count);
    return clock;
}

sp_workclock sp_workclock_make(const sp_calendar *calendar, sp_time work, sp_arena *arena)
{
    g_autoptr(GArray) breaks = SP_ARRAY_OF(sp_break);
    for (sp_time time = 0; work >= 0 && time <= SP_HORIZON;) {
        const sp_period period = sp_calendar_period(calendar, time);
        if (period.start > time && period.start < SP_NEVER) {
            add_break(breaks, time, period.start);
        }
        work -= period.end - period.start;
        time = period.end;
    }
    return clock_of(breaks, arena);
}

sp_workclock sp_workclock_narrowed(const sp_workclock *clock, sp_time opening, sp_time closing,
                                   sp_arena *arena)
{
    g_autoptr(GArray) breaks = SP_ARRAY_OF(sp_break);
    for (size_t i = 0; i < clock->count; i++) {
        add_break(breaks, clock->breaks[i].from - closing, clock->breaks[i].to + opening);
    }
    return clock_of(breaks, arena);
}

sp_workclock sp_workclock_mirrored(const sp_workclock *clock, sp_arena *arena)
{
    g_autoptr(GArray) breaks = SP_ARRAY_OF(sp_break);
    for (size_t i = clock->count; i-- > 0;) {
        add_break(breaks, -clock->breaks[i].to, -clock->breaks[i].from);
    }
    return clock_of(breaks, arena);
}

/* How many breaks begin before a time, or before a working time. */
static size_t begun(const sp_workclock *clock, sp_time value, bool worked)
{
    size_t low = 0;
    size_t high = clock->count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if ((worked ? clock->breaks[middle].worked : clock->breaks[middle].from) < value) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

sp_time sp_workclock_worked(const sp_workclock *clock, sp_time time)
{
    const size_t count = begun(clock, time, false);
    if (count == 0) {
        return time;
    }
    const sp_break *last = &clock->breaks[count - 1];
    return last->worked + MAX(time - last->to, 0);
}

sp_time sp_workclock_time(const sp_workclock *clock, sp_time worked)
{
    const size_t count = begun(clock, worked, true);
    if (count == 0) {
        return worked;
    }
    const sp_break *last = &clock->breaks[count - 1];
    return last->to + (worked - last->worked);
}

sp_time sp_workclock_end(const sp_workclock *clock, sp_time time, sp_time duration)
{
    return duration > 0 ? sp_workclock_time(clock, sp_workclock_worked(clock, time) + duration)
                        : time;
}

sp_time sp_workclock_spaced(const sp_workclock *clock, sp_time time, size_t gaps, sp_time gap)
{
    sp_time left = gap > 0 ? MIN((sp_time)gaps, SP_NEVER / gap) : 0;
    for (;;) {
        const size_t next = begun(clock, time, false);
        time = next > 0 ? MAX(time, clock->breaks[next - 1].to) : time;
        if (left == 0) {
            return time;
        }
        const sp_time steps =
            next < clock->count ? MIN(left, (clock->breaks[next].from - time) / gap + 1) : left;
        time += steps * gap;
        left -= steps;
    }
}
