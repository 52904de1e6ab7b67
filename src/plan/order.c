/*
 * A list schedule on rough durations: the job that can start first goes next, and of equals the one
 * listed first. So each job follows all that it waits for, and no order can end in deadlock.
 */
#include "plan/order.h"

#include "plan/contacts.h"
#include "sim/gates.h"

typedef struct forecast {
    const sp_plan *draft; /* its jobs are the layout's stations */
    const sp_layout *layout;
    sp_gates *gates;
    sp_time *robot_free;
    sp_time crane_free;
    sp_time *way_clear; /* for each job and robot: when those that it takes turns with are done */
    bool *taken, *installed, *task_done;
} forecast;

typedef struct choice {
    size_t job, robot;
    sp_time start;
} choice;

static sp_time gate_time(const forecast *f, sp_milestone gate, size_t index)
{
    return sp_gates_reason(f->gates, gate, index).time;
}

static void report(forecast *f, sp_milestone kind, size_t index, sp_time time)
{
    sp_gates_report(f->gates, kind, index, sp_reason_at(MIN(time, SP_HORIZON), SP_NONE));
}

/* Reports every lift and task that waits for no further job. */
static void settle(forecast *f)
{
    const sp_scenario *scenario = f->draft->scenario;
    for (bool more = true; more;) {
        more = false;
        for (size_t i = 0; i < scenario->element_count; i++) {
            const sp_time due = gate_time(f, SP_MAY_INSTALL, i);
            if (scenario->elements[i].kind == SP_ELEMENT_PREFAB && !f->installed[i] &&
                due < SP_NEVER) {
                f->crane_free = sp_calendar_work_end(&scenario->calendar, MAX(due, f->crane_free),
                                                     scenario->cranes[0].lift_time);
                report(f, SP_INSTALLED, i, f->crane_free);
                more = f->installed[i] = true;
            }
        }
        for (size_t i = 0; i < scenario->task_count; i++) {
            const sp_task *task = &scenario->tasks[i];
            const sp_time due = gate_time(f, SP_MAY_START, i);
            if (!f->task_done[i] && due < SP_NEVER) {
                report(f, SP_TASK_DONE, i,
                       sp_calendar_work_end(&scenario->calendar, due, task->duration) + task->wait);
                more = f->task_done[i] = true;
            }
        }
    }
}

static bool can_be_brought(const sp_scenario *scenario, const sp_position *position, size_t robot)
{
    bool can = scenario->levels[position->level].on_count == 0;
    for (size_t i = 0; i < scenario->crane_count && !can; i++) {
        can = sp_crane_capacity(&scenario->cranes[i], position->at) >= scenario->robots[robot].mass;
    }
    return can;
}

/* Of robots that start together, the one that has waited least: the other may be needed sooner. */
static choice choose_robot(const forecast *f, size_t job, sp_time gate)
{
    const sp_scenario *scenario = f->draft->scenario;
    const sp_station *station = &f->layout->stations[job];
    choice best = {job, SP_NONE, SP_NEVER};
    for (size_t r = 0; r < scenario->robot_count; r++) {
        const sp_time free = MAX(f->robot_free[r], f->way_clear[job * scenario->robot_count + r]);
        const sp_time start = MAX(gate, free);
        if (!station->suits[r] || !can_be_brought(scenario, &station->position, r)) {
            continue;
        }
        if (start < best.start ||
            (start == best.start && f->robot_free[r] > f->robot_free[best.robot])) {
            best = (choice){job, r, start};
        }
    }
    /* The simulation will say by how much the robot is too heavy. */
    for (size_t r = 0; best.robot == SP_NONE; r++) {
        best = station->suits[r] ? (choice){job, r, gate} : best;
    }
    return best;
}

static choice choose(const forecast *f)
{
    choice best = {SP_NONE, SP_NONE, SP_NEVER};
    for (size_t job = 0; job < f->draft->job_count; job++) {
        const sp_time gate = gate_time(f, SP_MAY_ENTER, job);
        if (!f->taken[job] && gate < best.start) {
            const choice next = choose_robot(f, job, gate);
            best = next.start < best.start ? next : best;
        }
    }
    return best;
}

static sp_time rough_duration(const sp_plan *plan, const sp_job *job)
{
    const sp_scenario *scenario = plan->scenario;
    const sp_robot *robot = &scenario->robots[job->robot];
    double path = 0;
    size_t layers = 0;
    for (size_t p = job->first_piece; p < job->end_piece; p++) {
        path += plan->pieces[p].path;
        for (size_t k = 0; k < plan->pieces[p].stroke_count; k++) {
            layers = MAX(layers, plan->pieces[p].strokes[k].end_layer);
        }
    }
    const double moving = path / scenario->process.speed +
                          (double)layers * sp_time_seconds(scenario->process.layer_change);
    const double resting = (double)layers * sp_time_seconds(scenario->material.min_layer_time);
    return robot->setup + sp_time_from_seconds(fmax(moving, resting)) + robot->clean;
}

static void keep_others_off(forecast *f, const sp_job *job, sp_time until)
{
    const size_t robot_count = f->draft->scenario->robot_count;
    for (size_t i = 0; i < f->draft->job_count; i++) {
        sp_job other = f->draft->jobs[i];
        for (other.robot = 0; other.robot < robot_count && !f->taken[i]; other.robot++) {
            sp_time *clear = &f->way_clear[i * robot_count + other.robot];
            if (*clear < until && sp_contacts_foresee_turns(f->draft, job, &other)) {
                *clear = until;
            }
        }
    }
}

static sp_job take(forecast *f, choice next)
{
    sp_job job = f->draft->jobs[next.job];
    job.robot = next.robot;
    const sp_time end = sp_calendar_work_end(&f->draft->scenario->calendar, next.start,
                                             rough_duration(f->draft, &job));
    f->taken[next.job] = true;
    f->robot_free[next.robot] = end;
    keep_others_off(f, &job, end);
    for (size_t p = job.first_piece; p < job.end_piece; p++) {
        report(f, SP_PRINTED, f->draft->pieces[p].element, end);
    }
    report(f, SP_JOB_DONE, next.job, end);
    settle(f);
    return job;
}

static sp_plan draft_of(const sp_plan *plan, const sp_layout *layout, sp_arena *scratch)
{
    sp_job *jobs = SP_NEW(scratch, sp_job, layout->station_count);
    for (size_t i = 0; i < layout->station_count; i++) {
        jobs[i].position = layout->stations[i].position;
        jobs[i].first_piece = layout->stations[i].first_piece;
        jobs[i].end_piece = layout->stations[i].end_piece;
    }
    return (sp_plan){.scenario = plan->scenario,
                     .pieces = layout->pieces,
                     .piece_count = layout->piece_count,
                     .jobs = jobs,
                     .job_count = layout->station_count};
}

sp_job *sp_order_make(sp_plan *plan, const sp_layout *layout, sp_error **error)
{
    const sp_scenario *scenario = plan->scenario;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sp_plan draft = draft_of(plan, layout, scratch);
    g_autoptr(sp_gates) gates = sp_gates_new(&draft);
    forecast f = {.draft = &draft,
                  .layout = layout,
                  .gates = gates,
                  .robot_free = SP_NEW(scratch, sp_time, scenario->robot_count),
                  .way_clear = SP_NEW(scratch, sp_time, draft.job_count * scenario->robot_count),
                  .taken = SP_NEW(scratch, bool, draft.job_count),
                  .installed = SP_NEW(scratch, bool, scenario->element_count),
                  .task_done = SP_NEW(scratch, bool, scenario->task_count)};
    sp_job *jobs = SP_NEW(plan->arena, sp_job, draft.job_count);
    sp_piece *pieces = SP_NEW(plan->arena, sp_piece, draft.piece_count);
    size_t count = 0;
    settle(&f);
    for (choice next = choose(&f); next.job != SP_NONE; next = choose(&f), count++) {
        jobs[count] = take(&f, next);
        for (size_t p = jobs[count].first_piece; p < jobs[count].end_piece; p++) {
            pieces[p] = layout->pieces[p];
            pieces[p].job = count;
        }
    }
    plan->pieces = pieces;
    plan->piece_count = draft.piece_count;
    plan->jobs = jobs;
    plan->job_count = count;
    return sp_gates_check_all_open(gates, error) ? jobs : NULL;
}
