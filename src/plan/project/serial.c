#include "plan/project/serial.h"

#include <string.h>

/* Later than any end, with room to add a duration. */
#define LAST_TIME (INT64_MAX / 2)

/*
 * What is free is a step function of time, kept as a linked list of steps. Every task starts and
 * ends on a step, so a search can begin where the task before it ends, whatever the unit of time.
 */
struct sp_serial {
    const sp_project_problem *problem;
    sp_time *times;
    uint32_t *next;
    uint64_t *free; /* `words` for each step */
    uint32_t step_count;
    uint32_t *start_step, *end_step; /* for each task */
    sp_time *ends;                   /* in the time of the view */
    uint32_t *places;                /* for each step, while sorting */
};

sp_serial *sp_serial_new(const sp_project_problem *problem, sp_arena *arena)
{
    const size_t steps = 2 * problem->count + 2;
    sp_serial *serial = SP_NEW(arena, sp_serial, 1);
    *serial = (sp_serial){.problem = problem,
                          .times = SP_NEW(arena, sp_time, steps),
                          .next = SP_NEW(arena, uint32_t, steps),
                          .free = SP_NEW(arena, uint64_t, steps * problem->words),
                          .start_step = SP_NEW(arena, uint32_t, problem->count),
                          .end_step = SP_NEW(arena, uint32_t, problem->count),
                          .ends = SP_NEW(arena, sp_time, problem->count),
                          .places = SP_NEW(arena, uint32_t, steps)};
    return serial;
}

/* The functions that take `words` are compiled twice, as one word is by far the usual case. */
#define SPECIALISED static inline __attribute__((always_inline))

SPECIALISED uint32_t split(sp_serial *s, uint32_t step, sp_time time, size_t words)
{
    const uint32_t added = s->step_count++;
    s->times[added] = time;
    s->next[added] = s->next[step];
    s->next[step] = added;
    for (size_t w = 0; w < words; w++) {
        s->free[added * words + w] = s->free[step * words + w];
    }
    return added;
}

SPECIALISED bool is_short(const sp_serial *s, uint32_t step, const uint64_t *demand,
                          const uint64_t *guards, size_t words)
{
    uint64_t lacking = 0;
    for (size_t w = 0; w < words; w++) {
        lacking |= ~(s->free[step * words + w] - demand[w]) & guards[w];
    }
    return lacking != 0;
}

/* Places a task no sooner than `start`, which `step` does not come after. Returns its end. */
SPECIALISED sp_time place(sp_serial *s, const sp_project_problem *problem, uint32_t task,
                          uint32_t step, sp_time start, size_t words)
{
    const sp_time duration = problem->durations[task];
    const uint64_t *demand = &problem->demands[task * words];
    if (s->times[step] != start) {
        while (s->times[s->next[step]] <= start) {
            step = s->next[step];
        }
        step = s->times[step] < start ? split(s, step, start, words) : step;
    }
    uint32_t first = step;
    sp_time end = start + duration;
    while (s->times[step] < end) {
        /* Masks, as a branch here could not be predicted. */
        const sp_time blocked = -(sp_time)is_short(s, step, demand, problem->guards, words);
        step = s->next[step];
        first ^= (first ^ step) & (uint32_t)blocked;
        end += (s->times[step] - end + duration) & blocked;
    }
    uint32_t last = step;
    for (uint32_t at = first; at != step; at = s->next[at]) {
        for (size_t w = 0; w < words; w++) {
            s->free[at * words + w] -= demand[w];
        }
        last = at;
    }
    if (s->times[step] > end) {
        step = split(s, last, end, words);
        for (size_t w = 0; w < words; w++) {
            s->free[step * words + w] += demand[w];
        }
    }
    s->start_step[task] = first;
    s->end_step[task] = step;
    return end;
}

SPECIALISED sp_time run(sp_serial *serial, sp_direction direction, const uint32_t *list,
                        size_t words, bool clocked)
{
    /* Copies, which the compiler can keep in registers. */
    const sp_project_problem problem = *serial->problem;
    const sp_project_view view = problem.views[direction];
    sp_serial s = *serial;
    s.times[0] = 0;
    s.next[0] = 1;
    s.times[1] = LAST_TIME;
    s.step_count = 2;
    memcpy(s.free, problem.sizes, words * sizeof *s.free);
    sp_time latest = 0;
    for (size_t n = 0; n < problem.count; n++) {
        const uint32_t task = list[n];
        sp_time ready = 0;
        uint32_t step = 0;
        for (uint32_t k = view.first_link[task]; k < view.first_link[task + 1]; k++) {
            const sp_project_link link = view.links[k];
            const sp_time time = s.ends[link.task] + link.lag;
            step ^= (step ^ s.end_step[link.task]) & -(uint32_t)(time > ready);
            ready = MAX(ready, time);
        }
        ready = MAX(ready, view.release[task]);
        const sp_time start = clocked ? sp_workclock_worked(&serial->problem->clock, ready) : ready;
        sp_time end = place(&s, &problem, task, step, start, words);
        if (clocked) {
            end = end > start ? sp_workclock_time(&serial->problem->clock, end) : ready;
        }
        s.ends[task] = end;
        latest = MAX(latest, end + view.tail[task]);
    }
    serial->step_count = s.step_count;
    return latest;
}

sp_time sp_serial_run(sp_serial *serial, sp_direction direction, const uint32_t *list)
{
    const sp_project_problem *problem = serial->problem;
    const bool clocked = problem->clocked && direction == SP_FORWARD;
    const sp_time latest = problem->words == 1 && !clocked
                               ? run(serial, direction, list, 1, false)
                               : run(serial, direction, list, problem->words, clocked);
    return direction == SP_FORWARD && !clocked ? sp_workclock_time(&problem->clock, latest)
                                               : latest;
}

/* A counting sort by step. It is stable, which keeps tasks of no duration in their order. */
static void sort(sp_serial *serial, const uint32_t *steps, const uint32_t *list, bool falling,
                 uint32_t *sorted)
{
    const size_t count = serial->problem->count;
    uint32_t *places = serial->places;
    memset(places, 0, serial->step_count * sizeof *places);
    for (size_t i = 0; i < count; i++) {
        places[steps[i]]++;
    }
    uint32_t before = 0;
    for (uint32_t step = 0; before < count; step = serial->next[step]) {
        const uint32_t here = places[step];
        places[step] = before;
        before += here;
    }
    for (size_t n = 0; n < count; n++) {
        const size_t at = places[steps[list[n]]]++;
        sorted[falling ? count - 1 - at : at] = list[n];
    }
}

void sp_serial_by_start(sp_serial *serial, const uint32_t *list, uint32_t *sorted)
{
    sort(serial, serial->start_step, list, false, sorted);
}

void sp_serial_by_end(sp_serial *serial, const uint32_t *list, uint32_t *sorted)
{
    sort(serial, serial->end_step, list, true, sorted);
}

uint64_t sp_serial_hash(const sp_serial *serial)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < serial->problem->count; i++) {
        hash = (hash ^ (uint64_t)serial->ends[i]) * UINT64_C(0x9e3779b97f4a7c15);
        hash ^= hash >> 32;
    }
    return hash;
}
