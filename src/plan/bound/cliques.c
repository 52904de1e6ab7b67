#include "plan/bound/cliques.h"

#include <string.h>

/* The search is cubic in the tasks. Beyond this many it is left out, which only loosens. */
#define MOST_TASKS 400
#define MOST_CLIQUES 8

typedef struct clique {
    size_t *tasks;
    size_t count;
    sp_time length;
} clique;

typedef struct graph {
    const sp_scenario *scenario;
    size_t count;
    bool *follows, *clashes; /* count by count */
    bool *visited;
} graph;

static bool exceed_a_crew(const sp_scenario *scenario, const sp_task *a, const sp_task *b)
{
    for (size_t i = 0; i < a->use_count; i++) {
        const sp_crew_use use = a->uses[i];
        for (size_t k = 0; k < b->use_count; k++) {
            if (b->uses[k].crew == use.crew &&
                (uint64_t)use.count + b->uses[k].count > scenario->crews[use.crew].size) {
                return true;
            }
        }
    }
    return false;
}

static void find_forerunners(const graph *g, size_t index)
{
    if (g->visited[index]) {
        return;
    }
    g->visited[index] = true;
    const sp_task *task = &g->scenario->tasks[index];
    bool *row = &g->follows[index * g->count];
    for (size_t k = 0; k < task->after_count; k++) {
        const size_t before = task->after[k].index;
        if (task->after[k].kind == SP_AFTER_TASK) {
            find_forerunners(g, before);
            row[before] = true;
            for (size_t i = 0; i < g->count; i++) {
                row[i] |= g->follows[before * g->count + i];
            }
        }
    }
}

/* False if no crew keeps two tasks apart, as the cliques are then mere chains. */
static bool find_clashes(const graph *g)
{
    bool any = false;
    for (size_t i = 0; i < g->count; i++) {
        find_forerunners(g, i);
    }
    for (size_t i = 0; i < g->count; i++) {
        const sp_task *a = &g->scenario->tasks[i];
        for (size_t k = 0; k < i; k++) {
            const sp_task *b = &g->scenario->tasks[k];
            const bool crew = exceed_a_crew(g->scenario, a, b);
            any = any || crew;
            g->clashes[i * g->count + k] = g->clashes[k * g->count + i] =
                crew || g->follows[i * g->count + k] || g->follows[k * g->count + i] ||
                (a->crane != SP_NONE && a->crane == b->crane);
        }
    }
    return any;
}

/* Grows a clique from one task, taking the others greedily in the order of `ranked`. */
static clique grow(const graph *g, size_t seed, const size_t *ranked, bool *open, sp_arena *arena)
{
    clique c = {.tasks = SP_NEW(arena, size_t, g->count)};
    memcpy(open, &g->clashes[seed * g->count], g->count);
    for (size_t n = 0; n < g->count; n++) {
        const size_t i = ranked[n];
        if (i == seed || open[i]) {
            c.tasks[c.count++] = i;
            c.length += g->scenario->tasks[i].duration;
            for (size_t k = 0; k < g->count; k++) {
                open[k] &= g->clashes[i * g->count + k];
            }
        }
    }
    return c;
}

static int by_falling_promise(const void *a, const void *b, void *data)
{
    const double *promise = data;
    return SP_COMPARE(promise[*(const size_t *)b], promise[*(const size_t *)a]);
}

static int by_falling_length(const void *a, const void *b, G_GNUC_UNUSED void *data)
{
    return SP_COMPARE(((const clique *)b)->length, ((const clique *)a)->length);
}

/* Long tasks that clash with much come first. */
static size_t *rank(const graph *g, sp_arena *arena)
{
    size_t *ranked = SP_NEW(arena, size_t, g->count);
    double *promise = SP_NEW(arena, double, g->count);
    for (size_t i = 0; i < g->count; i++) {
        double clashing = 0;
        for (size_t k = 0; k < g->count; k++) {
            clashing += g->clashes[i * g->count + k] ? (double)g->scenario->tasks[k].duration : 0;
        }
        ranked[i] = i;
        promise[i] = (double)g->scenario->tasks[i].duration * clashing * clashing;
    }
    g_qsort_with_data(ranked, (gint)g->count, sizeof(size_t), by_falling_promise, promise);
    return ranked;
}

void sp_bound_add_cliques(sp_relaxation *relaxation, const sp_scenario *scenario)
{
    const size_t count = scenario->task_count;
    if (count > MOST_TASKS) {
        return;
    }
    g_autoptr(sp_arena) arena = sp_arena_new();
    const graph g = {scenario, count, SP_NEW(arena, bool, (count * count)),
                     SP_NEW(arena, bool, (count * count)), SP_NEW(arena, bool, count)};
    if (!find_clashes(&g)) {
        return;
    }
    const size_t *ranked = rank(&g, arena);
    bool *open = SP_NEW(arena, bool, count);
    clique *cliques = SP_NEW(arena, clique, count);
    for (size_t i = 0; i < count; i++) {
        cliques[i] = grow(&g, i, ranked, open, arena);
    }
    g_qsort_with_data(cliques, (gint)count, sizeof(clique), by_falling_length, NULL);
    for (size_t i = 0, added = 0; i < count && added < MOST_CLIQUES; i++) {
        const clique *c = &cliques[i];
        if (i > 0 && memcmp(c->tasks, cliques[i - 1].tasks, count * sizeof(size_t)) == 0) {
            continue;
        }
        const size_t pool = sp_relaxation_pool(relaxation, SP_BOUND_CREWS, 1, false);
        for (size_t k = 0; k < c->count; k++) {
            sp_relaxation_load(relaxation, pool, c->tasks[k], scenario->tasks[c->tasks[k]].duration,
                               1);
        }
        added++;
    }
}
