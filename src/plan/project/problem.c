#include "plan/project/problem.h"

#define WORD_BITS 64

/* Where a crew or a crane lies among the words. */
typedef struct lane {
    uint64_t size, asked;
    size_t word;
    unsigned shift;
} lane;

/* The crews, then the cranes. */
static lane *lanes_of(const sp_scenario *scenario, sp_arena *arena)
{
    lane *lanes = SP_NEW(arena, lane, scenario->crew_count + scenario->crane_count);
    for (size_t i = 0; i < scenario->crew_count + scenario->crane_count; i++) {
        lanes[i].size = i < scenario->crew_count ? scenario->crews[i].size : 1;
    }
    for (size_t i = 0; i < scenario->task_count; i++) {
        const sp_task *task = &scenario->tasks[i];
        for (size_t k = 0; k < task->use_count; k++) {
            lanes[task->uses[k].crew].asked += task->uses[k].count;
        }
        if (task->crane != SP_NONE) {
            lanes[scenario->crew_count + task->crane].asked++;
        }
    }
    return lanes;
}

/* False if there is enough for all tasks at once, so that the lane is left out. */
static bool demand(uint64_t *words, const lane *from, uint64_t count)
{
    if (from->asked <= from->size || count == 0) {
        return false;
    }
    words[from->word] |= MIN(count, from->size) << from->shift;
    return true;
}

static void pack(sp_project_problem *problem, const sp_scenario *scenario, sp_arena *arena)
{
    const size_t lane_count = scenario->crew_count + scenario->crane_count;
    lane *lanes = lanes_of(scenario, arena);
    uint64_t *sizes = SP_NEW(arena, uint64_t, lane_count + 1);
    uint64_t *guards = SP_NEW(arena, uint64_t, lane_count + 1);
    size_t word = 0;
    unsigned used = 0;
    for (size_t i = 0; i < lane_count; i++) {
        const unsigned bits = g_bit_storage(lanes[i].size);
        if (lanes[i].asked <= lanes[i].size) {
            continue;
        }
        if (used + bits >= WORD_BITS) {
            word++;
            used = 0;
        }
        lanes[i].word = word;
        lanes[i].shift = used;
        guards[word] |= UINT64_C(1) << (used + bits);
        sizes[word] |= lanes[i].size << used | guards[word];
        used += bits + 1;
    }
    problem->words = word + 1;
    problem->sizes = sizes;
    problem->guards = guards;

    uint64_t *demands = SP_NEW(arena, uint64_t, problem->count * problem->words);
    sp_time *durations = SP_NEW(arena, sp_time, problem->count);
    for (size_t i = 0; i < problem->count; i++) {
        const sp_task *task = &scenario->tasks[i];
        uint64_t *own = &demands[i * problem->words];
        bool competes =
            task->crane != SP_NONE && demand(own, &lanes[scenario->crew_count + task->crane], 1);
        for (size_t k = 0; k < task->use_count; k++) {
            competes |= demand(own, &lanes[task->uses[k].crew], task->uses[k].count);
        }
        /* Even a task of no duration needs its crews for a moment. */
        durations[i] = competes ? MAX(task->duration, 1) : task->duration;
        problem->slack += durations[i] - task->duration;
    }
    problem->demands = demands;
    problem->durations = durations;
}

static sp_time scaled(sp_time time, double share)
{
    return share < 1 ? (sp_time)((double)time * share) : time;
}

/* `share` of each wait counts. */
static void link_view(sp_project_view *view, const sp_scenario *scenario, sp_direction direction,
                      double share, sp_arena *arena)
{
    const size_t count = scenario->task_count;
    uint32_t *first = SP_NEW(arena, uint32_t, count + 2);
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k < scenario->tasks[i].after_count; k++) {
            const sp_after after = scenario->tasks[i].after[k];
            if (after.kind == SP_AFTER_TASK) {
                first[(direction == SP_FORWARD ? i : after.index) + 2]++;
            }
        }
    }
    for (size_t i = 0; i <= count; i++) {
        first[i + 1] += first[i];
    }
    sp_project_link *links = SP_NEW(arena, sp_project_link, first[count + 1]);
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k < scenario->tasks[i].after_count; k++) {
            const sp_after after = scenario->tasks[i].after[k];
            if (after.kind == SP_AFTER_TASK) {
                const size_t waiting = direction == SP_FORWARD ? i : after.index;
                const size_t awaited = direction == SP_FORWARD ? after.index : i;
                links[first[waiting + 1]++] = (sp_project_link){
                    (uint32_t)awaited, scaled(scenario->tasks[after.index].wait, share)};
            }
        }
    }
    view->links = links;
    view->first_link = first;
}

static void set_clock(sp_project_problem *problem, const sp_project_request *request,
                      sp_arena *arena)
{
    const sp_scenario *scenario = request->scenario;
    sp_time last_release = 0;
    sp_time work = problem->slack;
    for (size_t i = 0; i < problem->count; i++) {
        const sp_task *task = &scenario->tasks[i];
        last_release = MAX(last_release, request->release ? request->release[i] : 0);
        work = MIN(work + task->duration + task->wait, SP_NEVER);
        problem->clocked |= task->wait > 0 || (request->tail && request->tail[i] > 0);
    }
    problem->clock = sp_workclock_make(&scenario->calendar, last_release + work, arena);
    problem->clocked &= problem->clock.count > 0;
}

static double working_share(const sp_workclock *clock)
{
    const sp_break *last = clock->count > 0 ? &clock->breaks[clock->count - 1] : NULL;
    return last ? (double)last->worked / (double)last->to : 1;
}

sp_project_problem sp_project_problem_make(const sp_project_request *request, sp_arena *arena)
{
    const sp_scenario *scenario = request->scenario;
    sp_project_problem problem = {.count = scenario->task_count};
    pack(&problem, scenario, arena);
    set_clock(&problem, request, arena);
    const double share = working_share(&problem.clock);
    sp_time *release = SP_NEW(arena, sp_time, problem.count);
    sp_time *tail = SP_NEW(arena, sp_time, problem.count);
    sp_time *worked_release = SP_NEW(arena, sp_time, problem.count);
    sp_time *worked_tail = SP_NEW(arena, sp_time, problem.count);
    for (size_t i = 0; i < problem.count; i++) {
        release[i] = request->release ? request->release[i] : 0;
        tail[i] = request->tail ? request->tail[i] : 0;
        worked_release[i] = sp_workclock_worked(&problem.clock, release[i]);
        worked_tail[i] = scaled(tail[i], share);
    }
    problem.views[SP_FORWARD] =
        (sp_project_view){.release = problem.clocked ? release : worked_release, .tail = tail};
    problem.views[SP_BACKWARD] = (sp_project_view){.release = worked_tail, .tail = worked_release};
    link_view(&problem.views[SP_FORWARD], scenario, SP_FORWARD, 1, arena);
    link_view(&problem.views[SP_BACKWARD], scenario, SP_BACKWARD, share, arena);
    return problem;
}
