#include "export/mspdi/programme.h"

#include "sim/reinforcement.h"

/* The summaries and rows that later activities may join. */
typedef struct open_rows {
    sp_programme_row **stays;   /* of each job */
    sp_programme_row **prefabs; /* of each level */
    sp_programme_row **tasks;   /* the latest row of each task */
    sp_programme_row **robots;  /* the latest row of each robot */
    size_t *jobs;               /* the latest job of each robot */
} open_rows;

static void clear_row(void *data)
{
    sp_programme_row *row = data;
    g_array_unref(row->links);
    g_array_unref(row->uses);
    g_ptr_array_unref(row->children);
}

static sp_programme_row *add_row(sp_programme *programme, sp_programme_row *parent,
                                 const char *name)
{
    sp_programme_row *row = SP_NEW(programme->arena, sp_programme_row, 1);
    *row = (sp_programme_row){.name = name,
                              .activity = SP_NONE,
                              .links = SP_ARRAY_OF(sp_programme_link),
                              .uses = SP_ARRAY_OF(sp_programme_use),
                              .children = g_ptr_array_new()};
    g_ptr_array_add(programme->rows, row);
    if (parent) {
        g_ptr_array_add(parent->children, row);
    }
    return row;
}

static sp_programme_row *level_row(sp_programme *programme, size_t level)
{
    sp_programme_row *whole = programme->rows->pdata[0];
    if (level != SP_NONE && !programme->levels[level]) {
        const char *id = programme->schedule->scenario->levels[level].id;
        programme->levels[level] =
            add_row(programme, whole, sp_arena_printf(programme->arena, "Level %s", id));
    }
    return level != SP_NONE ? programme->levels[level] : whole;
}

sp_time sp_programme_time(const sp_programme *programme, sp_time time)
{
    return sp_whole_minute(programme->schedule->scenario->calendar.start + time) -
           programme->calendar.start;
}

sp_programme_row *sp_programme_milestone(sp_programme *programme, size_t level, const char *name,
                                         sp_time time)
{
    sp_programme_row *row = add_row(programme, level_row(programme, level), name);
    row->start = row->end = time;
    return row;
}

static sp_programme_row *stay_row(sp_programme *programme, open_rows *open, size_t index)
{
    const sp_schedule *schedule = programme->schedule;
    const sp_job *job = &schedule->plan->jobs[index];
    if (!open->stays[index]) {
        open->stays[index] =
            add_row(programme, level_row(programme, job->position.level),
                    sp_arena_printf(programme->arena, "Position %s (%s)", job->position.id,
                                    schedule->scenario->robots[job->robot].id));
        GString *parts = g_string_new("Prints");
        for (size_t p = job->first_piece; p < job->end_piece; p++) {
            const size_t element = schedule->plan->pieces[p].element;
            g_string_append_printf(parts, "%s %s", p > job->first_piece ? "," : "",
                                   schedule->scenario->elements[element].id);
        }
        open->stays[index]->note = sp_arena_adopt(programme->arena, g_string_free(parts, FALSE));
    }
    return open->stays[index];
}

static sp_programme_row *parent_of(sp_programme *programme, open_rows *open,
                                   const sp_activity *activity)
{
    const sp_scenario *scenario = programme->schedule->scenario;
    if (activity->kind == SP_ACTIVITY_TASK) {
        const sp_task *task = &scenario->tasks[activity->task];
        return level_row(programme, task->role == SP_TASK_PLAIN
                                        ? task->on
                                        : scenario->elements[task->after[0].index].level);
    }
    if (activity->kind == SP_ACTIVITY_LIFT_PREFAB) {
        const sp_element *prefab = &scenario->elements[activity->element];
        const size_t level = activity->to_handling ? prefab->level : prefab->install_on;
        if (!open->prefabs[level]) {
            open->prefabs[level] =
                add_row(programme, level_row(programme, level), "Lifts of prefabs");
        }
        return open->prefabs[level];
    }
    /* A robot's way off the building belongs to its last stay. */
    const size_t job = activity->job == SP_NONE && activity->robot != SP_NONE
                           ? open->jobs[activity->robot]
                           : activity->job;
    return job != SP_NONE ? stay_row(programme, open, job) : level_row(programme, SP_NONE);
}

static void add_use(sp_programme_row *row, size_t resource, unsigned units)
{
    const sp_programme_use use = {resource, units};
    if (units > 0) {
        g_array_append_val(row->uses, use);
    }
}

static void add_uses(const sp_schedule *schedule, const sp_activity *activity,
                     sp_programme_row *row)
{
    const sp_scenario *scenario = schedule->scenario;
    const size_t first_crew = scenario->robot_count + scenario->crane_count;
    if (activity->robot != SP_NONE) {
        add_use(row, activity->robot, 1);
    }
    if (activity->crane != SP_NONE) {
        add_use(row, scenario->robot_count + activity->crane, 1);
    }
    if (activity->kind == SP_ACTIVITY_TASK) {
        const sp_task *task = &scenario->tasks[activity->task];
        for (size_t k = 0; k < task->use_count; k++) {
            add_use(row, first_crew + task->uses[k].crew, task->uses[k].count);
        }
    } else if (sp_activity_use(activity->kind) <= SP_USE_SETUP) {
        for (size_t crew = 0; crew < scenario->crew_count; crew++) {
            const sp_job *job = &schedule->plan->jobs[activity->job];
            add_use(row, first_crew + crew, sp_reinforcement_hands(schedule->plan, job, crew));
        }
    }
}

/* Work that only the end of working hours interrupts is one row, as the calendar splits it. */
static bool goes_on(const sp_programme *programme, const sp_programme_row *row,
                    const sp_activity *next)
{
    const sp_activity *first = &programme->schedule->activities[row->activity];
    return (next->kind == SP_ACTIVITY_TASK || sp_activity_use(next->kind) == SP_USE_GANTRY) &&
           first->kind == next->kind && first->job == next->job &&
           sp_hours_between(&programme->calendar, row->end,
                            sp_programme_time(programme, next->start)) == 0;
}

/* Rounding may leave an end on the wrong side of a break. */
static void set_times(const sp_calendar *calendar, sp_programme_row *row, sp_time end)
{
    row->duration = sp_hours_between(calendar, row->start, end);
    if (row->duration > 0) {
        row->start = sp_calendar_period(calendar, row->start).start;
    }
    row->end = sp_calendar_work_end(calendar, row->start, row->duration);
}

static void add_activity(sp_programme *programme, open_rows *open, size_t index)
{
    const sp_schedule *schedule = programme->schedule;
    const sp_activity *activity = &schedule->activities[index];
    sp_programme_row *row = NULL;
    sp_programme_row **latest = activity->kind == SP_ACTIVITY_TASK ? &open->tasks[activity->task]
                                : activity->robot != SP_NONE       ? &open->robots[activity->robot]
                                                                   : &row;
    if (!*latest || !goes_on(programme, *latest, activity)) {
        const char *name =
            activity->kind == SP_ACTIVITY_TASK
                ? schedule->scenario->tasks[activity->task].id
                : sp_arena_adopt(programme->arena, sp_activity_describe(schedule, index));
        *latest = add_row(programme, parent_of(programme, open, activity), name);
        (*latest)->activity = index;
        (*latest)->start = sp_programme_time(programme, activity->start);
        add_uses(schedule, activity, *latest);
    }
    programme->row_of[index] = *latest;
    set_times(&programme->calendar, *latest, sp_programme_time(programme, activity->end));
    if (activity->robot != SP_NONE && activity->job != SP_NONE) {
        open->jobs[activity->robot] = activity->job;
    }
}

static void add_activities(sp_programme *programme)
{
    const sp_schedule *schedule = programme->schedule;
    const sp_scenario *scenario = schedule->scenario;
    sp_arena *arena = programme->arena;
    open_rows open = {SP_NEW(arena, sp_programme_row *, schedule->plan->job_count),
                      SP_NEW(arena, sp_programme_row *, scenario->level_count),
                      SP_NEW(arena, sp_programme_row *, scenario->task_count),
                      SP_NEW(arena, sp_programme_row *, scenario->robot_count),
                      SP_NEW(arena, size_t, scenario->robot_count)};
    for (size_t robot = 0; robot < scenario->robot_count; robot++) {
        open.jobs[robot] = SP_NONE;
    }
    for (size_t i = 0; i < schedule->activity_count; i++) {
        add_activity(programme, &open, i);
    }
}

static int by_start(const void *a, const void *b)
{
    const sp_programme_row *first = *(sp_programme_row *const *)a;
    const sp_programme_row *second = *(sp_programme_row *const *)b;
    return first->start != second->start ? SP_COMPARE(first->start, second->start)
                                         : SP_COMPARE(first->duration > 0, second->duration > 0);
}

static int by_number(const void *a, const void *b)
{
    return SP_COMPARE((*(sp_programme_row *const *)a)->number,
                      (*(sp_programme_row *const *)b)->number);
}

static void sum_up(const sp_calendar *calendar, sp_programme_row *row)
{
    for (guint i = 0; i < row->children->len; i++) {
        sp_programme_row *child = row->children->pdata[i];
        sum_up(calendar, child);
        row->start = i == 0 ? child->start : MIN(row->start, child->start);
        row->end = MAX(row->end, child->end);
    }
    row->duration = sp_hours_between(calendar, row->start, row->end);
    g_ptr_array_sort(row->children, by_start);
}

/* Returns the next number. */
static size_t number_from(sp_arena *arena, sp_programme_row *row, size_t number)
{
    row->number = number++;
    for (guint i = 0; i < row->children->len; i++) {
        sp_programme_row *child = row->children->pdata[i];
        child->depth = row->depth + 1;
        child->outline = row->depth > 0 ? sp_arena_printf(arena, "%s.%u", row->outline, i + 1)
                                        : sp_arena_printf(arena, "%u", i + 1);
        number = number_from(arena, child, number);
    }
    return number;
}

sp_programme *sp_programme_new(const sp_schedule *schedule)
{
    sp_arena *arena = sp_arena_new();
    sp_programme *programme = SP_NEW(arena, sp_programme, 1);
    *programme = (sp_programme){arena,
                                schedule,
                                sp_hours_calendar(&schedule->scenario->calendar, arena),
                                g_ptr_array_new_with_free_func(clear_row),
                                SP_NEW(arena, sp_programme_row *, schedule->activity_count),
                                SP_NEW(arena, sp_programme_row *, schedule->scenario->level_count)};
    sp_programme_row *whole = add_row(programme, NULL, schedule->scenario->name);
    whole->outline = "0";
    add_activities(programme);
    sp_programme_link_all(programme);
    sum_up(&programme->calendar, whole);
    number_from(arena, whole, 0);
    g_ptr_array_sort(programme->rows, by_number);
    return programme;
}

void sp_programme_free(sp_programme *programme)
{
    g_ptr_array_unref(programme->rows);
    sp_arena_free(programme->arena);
}
