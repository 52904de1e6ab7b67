/* Tasks, crews and steps. */
#include "verify/hearing.h"
#include "verify/maturity.h"

static const char TASK[] = "rule-task";

typedef struct extent {
    sp_time start, end, worked;
} extent;

static const extent *list_tasks(const sp_hearing *h, sp_arena *arena)
{
    extent *tasks = SP_NEW(arena, extent, h->scenario->task_count);
    for (size_t i = 0; i < h->scenario->task_count; i++) {
        tasks[i] = (extent){SP_NEVER, SP_NEVER, 0};
    }
    for (size_t i = 0; i < h->schedule->activity_count; i++) {
        const sp_activity *part = &h->schedule->activities[i];
        if (part->task != SP_NONE) {
            extent *task = &tasks[part->task];
            *task = (extent){MIN(task->start, part->start), part->end,
                             task->worked + part->end - part->start};
        }
    }
    return tasks;
}

static sp_time in_place(const sp_hearing *h, size_t element)
{
    return h->scenario->elements[element].kind == SP_ELEMENT_WALL ? h->parts[element].last_bead
                                                                  : h->parts[element].in_place;
}

static sp_time level_done(const sp_hearing *h, size_t level)
{
    sp_time done = 0;
    for (size_t i = 0; i < h->scenario->element_count; i++) {
        const sp_element *part = &h->scenario->elements[i];
        if ((part->kind == SP_ELEMENT_WALL ? part->level : part->install_on) == level) {
            done = MAX(done, in_place(h, i));
        }
    }
    return done;
}

static sp_time over_at(const sp_hearing *h, const extent *tasks, sp_after after)
{
    if (after.kind == SP_AFTER_TASK) {
        return sp_hearing_cured(h->scenario, sp_curing_task(&h->scenario->tasks[after.index]),
                                tasks[after.index].end);
    }
    return after.kind == SP_AFTER_LEVEL ? level_done(h, after.index) : in_place(h, after.index);
}

static void judge_task(const sp_hearing *h, const extent *tasks, size_t index)
{
    const sp_task *task = &h->scenario->tasks[index];
    const extent *own = &tasks[index];
    if (own->start == SP_NEVER || own->worked < task->duration) {
        sp_hearing_breach(h, TASK, own->end, "%s is cut short", task->id);
    }
    sp_time ready = task->on != SP_NONE ? level_done(h, task->on) : 0;
    for (size_t k = 0; k < task->after_count; k++) {
        ready = MAX(ready, over_at(h, tasks, task->after[k]));
    }
    if (own->start < ready) {
        sp_hearing_breach(h, TASK, own->start, "%s starts before all that it follows is over",
                          task->id);
    }
    for (size_t job = 0; job < h->schedule->plan->job_count; job++) {
        const sp_position *position = sp_hearing_position(h, job);
        const sp_level *level = &h->scenario->levels[position->level];
        if (task->clears && position->level == task->on && h->presences[job].arrives < own->end &&
            own->start < h->presences[job].leaves) {
            sp_hearing_breach(h, TASK, own->start, "%s starts while a robot stands at %s", task->id,
                              position->id);
        }
        for (size_t k = 0; k < level->on_count; k++) {
            if (level->on[k] == task->on &&
                h->presences[job].sets_off <
                    sp_hearing_cured(h->scenario, sp_curing_task(task), own->end)) {
                sp_hearing_breach(h, TASK, h->presences[job].sets_off,
                                  "a robot is lifted to %s before %s is over", position->id,
                                  task->id);
            }
        }
    }
}

typedef struct booking {
    sp_time time;
    long hands; /* negative where they are released, which comes first */
} booking;

static int by_time(const void *first, const void *second)
{
    const booking *a = first;
    const booking *b = second;
    return a->time != b->time ? SP_COMPARE(a->time, b->time) : SP_COMPARE(a->hands, b->hands);
}

static long hands_of(const sp_crew_use *uses, size_t count, size_t crew)
{
    long hands = 0;
    for (size_t k = 0; k < count; k++) {
        hands += uses[k].crew == crew ? (long)uses[k].count : 0;
    }
    return hands;
}

static void book(GArray *bookings, sp_time start, sp_time end, long hands)
{
    const booking both[] = {{start, hands}, {end, -hands}};
    g_array_append_vals(bookings, both, hands > 0 && start < end ? 2 : 0);
}

static void judge_crew(const sp_hearing *h, const extent *tasks, size_t crew)
{
    const sp_scenario *scenario = h->scenario;
    const sp_plan *plan = h->schedule->plan;
    g_autoptr(GArray) bookings = SP_ARRAY_OF(booking);
    for (size_t i = 0; i < scenario->task_count; i++) {
        book(bookings, tasks[i].start, tasks[i].end,
             hands_of(scenario->tasks[i].uses, scenario->tasks[i].use_count, crew));
    }
    for (size_t job = 0; job < plan->job_count; job++) {
        long hands = 0;
        for (size_t p = plan->jobs[job].first_piece; p < plan->jobs[job].end_piece; p++) {
            const sp_reinforcement *steel =
                &scenario->elements[plan->pieces[p].element].reinforcement;
            hands = MAX(hands, hands_of(steel->uses, steel->use_count, crew));
        }
        book(bookings, h->presences[job].setup, h->presences[job].done, hands);
    }
    g_array_sort(bookings, by_time);
    long busy = 0;
    for (size_t i = 0; i < bookings->len; i++) {
        const booking *next = &g_array_index(bookings, booking, i);
        busy += next->hands;
        if (next->hands > 0 && busy > (long)scenario->crews[crew].size) {
            sp_hearing_breach(h, TASK, next->time, "%s is overbooked", scenario->crews[crew].id);
        }
    }
}

/* The rhythm counts from the first working moment, which is never before the start. */
static void judge_steps(const sp_hearing *h)
{
    for (size_t job = 0; job < h->schedule->plan->job_count; job++) {
        const sp_position *position = sp_hearing_position(h, job);
        if (position->step == SP_NONE) {
            continue;
        }
        sp_time ready = (sp_time)position->step * h->scenario->rhythm;
        for (size_t other = 0; other < h->schedule->plan->job_count; other++) {
            if (sp_hearing_position(h, other)->step < position->step) {
                ready = MAX(ready, h->presences[other].done);
            }
        }
        if (h->presences[job].setup < ready) {
            sp_hearing_breach(h, "rule-step", h->presences[job].setup,
                              "%s is set up before its step may start", position->id);
        }
    }
}

void sp_judge_work(const sp_hearing *h)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const extent *tasks = list_tasks(h, scratch);
    for (size_t i = 0; i < h->scenario->task_count; i++) {
        judge_task(h, tasks, i);
    }
    for (size_t crew = 0; crew < h->scenario->crew_count; crew++) {
        judge_crew(h, tasks, crew);
    }
    judge_steps(h);
}
