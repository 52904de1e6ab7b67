#include "study/day_events.h"

#include "study/cured.h"

typedef struct diary {
    const sp_schedule *schedule;
    const sp_day *days;
    size_t day_count;
    sp_arena *arena;
    GArray *events;
} diary;

static size_t day_of(const diary *d, sp_time time)
{
    size_t day = 0;
    while (day < d->day_count && d->days[day].midnight + SP_DAY <= time) {
        day++;
    }
    return day;
}

static void add(const diary *d, sp_day_event event)
{
    event.day = day_of(d, event.time);
    if (event.time >= 0 && event.day < d->day_count) {
        g_array_append_val(d->events, event);
    }
}

static int by_time(const void *a, const void *b)
{
    return SP_COMPARE(((const sp_day_event *)a)->time, ((const sp_day_event *)b)->time);
}

static void add_prefabs(const diary *d, size_t job)
{
    const sp_plan *plan = d->schedule->plan;
    g_autoptr(GArray) each = SP_ARRAY_OF(sp_day_event);
    for (size_t p = plan->jobs[job].first_piece; p < plan->jobs[job].end_piece; p++) {
        const size_t element = plan->pieces[p].element;
        if (plan->scenario->elements[element].kind == SP_ELEMENT_PREFAB) {
            const sp_time time = sp_cured_part(d->schedule, element, SP_GATE_LIFT);
            const sp_day_event one = {.time = time, .day = day_of(d, time), .index = element};
            g_array_append_val(each, one);
        }
    }
    g_array_sort(each, by_time);
    size_t *prefabs = SP_NEW(d->arena, size_t, each->len);
    for (size_t i = 0, first = 0; i < each->len; i++) {
        const sp_day_event *one = &g_array_index(each, sp_day_event, i);
        prefabs[i] = one->index;
        if (i + 1 == each->len || one[1].day != one->day) {
            add(d, (sp_day_event){SP_EVENT_LIFTABLE, one->time, 0, job, &prefabs[first],
                                  i + 1 - first});
            first = i + 1;
        }
    }
}

static void add_level(const diary *d, const sp_cured *cured, size_t level)
{
    const sp_scenario *scenario = d->schedule->scenario;
    const sp_plan *plan = d->schedule->plan;
    bool takes_prefabs = false;
    bool takes_robots = false;
    for (size_t i = 0; i < scenario->element_count; i++) {
        takes_prefabs |= scenario->elements[i].install_on == level;
    }
    for (const sp_job *job = plan->jobs; job < plan->jobs + plan->job_count; job++) {
        takes_robots |= job->position.level == level && !scenario->robots[job->robot].gantry;
    }
    if (takes_prefabs) {
        add(d, (sp_day_event){.kind = SP_EVENT_BEARS, .time = cured[level].bears, .index = level});
    }
    if (takes_robots) {
        add(d, (sp_day_event){.kind = SP_EVENT_STANDS,
                              .time = sp_cured_under(scenario, cured, level),
                              .index = level});
    }
}

const sp_day_event *sp_day_events(const sp_schedule *schedule, const sp_day *days, size_t day_count,
                                  sp_arena *arena, size_t *count)
{
    g_autoptr(GArray) events = SP_ARRAY_OF(sp_day_event);
    const diary d = {schedule, days, day_count, arena, events};
    const sp_cured *cured = sp_cured_levels(schedule, arena);
    for (size_t i = 0; i < schedule->plan->job_count; i++) {
        add_prefabs(&d, i);
    }
    for (size_t i = 0; i < schedule->scenario->level_count; i++) {
        add_level(&d, cured, i);
    }
    for (size_t i = 0; i < schedule->scenario->task_count; i++) {
        add(&d, (sp_day_event){
                    .kind = SP_EVENT_TASK_CURED, .time = sp_cured_task(schedule, i), .index = i});
    }
    for (size_t i = 0; i < schedule->delivery_count; i++) {
        add(&d, (sp_day_event){
                    .kind = SP_EVENT_REFILL, .time = schedule->deliveries[i].arrives, .index = i});
    }
    g_array_sort(events, by_time);
    return sp_arena_copy_array(arena, events, count);
}
