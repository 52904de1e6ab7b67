#include "plan/bound/tasks.h"
#include "plan/project/fixture.h"

#include <string.h>

#define SUITE "project"

typedef struct watcher {
    size_t calls, stop_at, done;
    sp_time best;
    GThread *thread;
} watcher;

static bool watch(size_t done, sp_time best, void *data)
{
    watcher *w = data;
    ck_assert_ptr_eq(g_thread_self(), w->thread);
    ck_assert_uint_gt(done, w->done);
    ck_assert(w->calls == 0 || best <= w->best);
    w->done = done;
    w->best = best;
    return ++w->calls != w->stop_at;
}

static sp_project_request request_for(const random_project *project, size_t evaluations, watcher *w)
{
    if (w) {
        w->thread = g_thread_self();
    }
    return (sp_project_request){.scenario = project->scenario,
                                .release = project->release,
                                .tail = project->tail,
                                .evaluations = evaluations,
                                .seed = 1,
                                .threads = 1,
                                .progress = w ? watch : NULL,
                                .data = w};
}

PROPERTY(finds_what_trying_every_order_finds, 40)
{
    for (guint32 seed = 8 * (guint32)_i; seed < 8 * (guint32)_i + 8; seed++) {
        const random_project project = project_draw(seed, 1 + seed % 8, false);
        g_autoptr(sp_scenario) scenario = project.scenario;
        const sp_project_request request =
            request_for(&project, sp_project_evaluations(scenario), NULL);
        size_t order[8];
        sp_project_order(&request, order);
        const sp_time optimum = project_optimum(&project);
        ck_assert_int_eq(project_replay(&project, order), optimum);
        ck_assert_int_le(sp_bound_tasks(scenario, project.release, project.tail).time, optimum);
    }
}

PROPERTY(the_order_replays_to_the_reported_length, 20)
{
    const random_project project = project_draw((guint32)_i, 50, false);
    g_autoptr(sp_scenario) scenario = project.scenario;
    watcher w = {0};
    const sp_project_request request = request_for(&project, 500, &w);
    size_t order[50];
    sp_project_order(&request, order);
    const sp_time length = project_replay(&project, order);
    const sp_time bound = sp_bound_tasks(scenario, project.release, project.tail).time;
    ck_assert_int_ge(length, bound);
    /* A task of no duration is searched as one microsecond. */
    const sp_time reported = w.calls > 0 ? w.best : bound + 50;
    ck_assert_int_le(length, reported);
    ck_assert_int_ge(length, reported - 50);
}

PROPERTY(threads_do_not_change_the_order, 3)
{
    const random_project project = project_draw((guint32)_i, 100, _i == 0);
    g_autoptr(sp_scenario) scenario = project.scenario;
    sp_project_request request = request_for(&project, 6000, NULL);
    size_t alone[100];
    size_t together[100];
    sp_project_order(&request, alone);
    for (request.threads = 2; request.threads < 20; request.threads *= 3) {
        sp_project_order(&request, together);
        ck_assert_mem_eq(alone, together, sizeof alone);
    }
}

TEST(stops_with_the_best_so_far)
{
    const random_project project = project_draw(2, 100, true);
    g_autoptr(sp_scenario) scenario = project.scenario;
    watcher w = {.stop_at = 2};
    sp_project_request request = request_for(&project, SIZE_MAX, &w);
    request.threads = 2;
    size_t order[100];
    sp_project_order(&request, order);
    ck_assert_uint_eq(w.calls, 2);
    ck_assert_int_eq(project_replay(&project, order), w.best);
}

TEST(keeps_to_its_evaluations)
{
    const random_project project = project_draw(2, 100, true);
    g_autoptr(sp_scenario) scenario = project.scenario;
    watcher w = {0};
    const sp_project_request request = request_for(&project, 1000, &w);
    size_t order[100];
    sp_project_order(&request, order);
    /* Each of 8 islands may finish a child, which takes up to 3 schedules. */
    ck_assert(w.done >= 1000 && w.done <= 1000 + 8 * 2);
}

TEST(does_not_search_if_no_tasks_compete)
{
    g_autoptr(sp_scenario) scenario =
        project_load("<crew id='K' size='2'/><task id='A' duration='2 h' uses='K' after='C'/>"
                     "<task id='B' duration='3 h' uses='K'/><task id='C' duration='0 h'/>");
    const random_project project = {scenario, NULL, NULL};
    watcher w = {0};
    const sp_project_request request = request_for(&project, SIZE_MAX, &w);
    size_t order[3];
    sp_project_order(&request, order);
    ck_assert_uint_eq(w.calls, 0);
    ck_assert_int_eq(project_replay(&project, order), 3 * SP_HOUR);
}

/* Longest first gives 3 + 2 + 2 h on one of the two; the best is 3 + 3 beside 2 + 2 + 2. */
TEST(stops_at_the_bound)
{
    g_autoptr(sp_scenario) scenario = project_load(
        "<crew id='K' size='2'/><task id='A' duration='3 h' uses='K'/>"
        "<task id='B' duration='3 h' uses='K'/><task id='C' duration='2 h' uses='K'/>"
        "<task id='D' duration='2 h' uses='K'/><task id='E' duration='2 h' uses='K'/>");
    const random_project project = {scenario, NULL, NULL};
    watcher w = {0};
    const sp_project_request request = request_for(&project, SIZE_MAX, &w);
    size_t order[5];
    sp_project_order(&request, order);
    ck_assert_uint_eq(w.calls, 1);
    ck_assert_int_eq(project_replay(&project, order), 6 * SP_HOUR);
}

TEST(no_tasks_leave_the_order_alone)
{
    const random_project project = project_draw(1, 0, true);
    g_autoptr(sp_scenario) scenario = project.scenario;
    const sp_project_request request = request_for(&project, 100, NULL);
    size_t order = 7;
    sp_project_order(&request, &order);
    ck_assert_uint_eq(order, 7);
}
