#include "plan/search/assemble.h"

#include "base/parallel.h"
#include "plan/search/contacts.h"
#include "plan/search/routes.h"
#include "plan/search/seams.h"

typedef struct assembly {
    const sp_stock *stock;
    const sp_plan *plan;
    const size_t *stations; /* of each job */
    sp_toolpath *toolpaths;
} assembly;

static void route_job(size_t job, void *data)
{
    const assembly *work = data;
    work->toolpaths[job] = sp_routes_find(work->stock, work->plan, work->stations[job], job);
}

sp_plan sp_assemble(const sp_stock *stock, const sp_agenda *agenda, sp_arena *arena,
                    unsigned threads)
{
    sp_plan plan = stock->base;
    sp_job *jobs = SP_NEW(arena, sp_job, plan.job_count);
    sp_piece *pieces = SP_NEW(arena, sp_piece, plan.piece_count);
    sp_turn *order = SP_NEW(arena, sp_turn, stock->turn_count);
    size_t *stations = SP_NEW(arena, size_t, plan.job_count);
    for (size_t place = 0, job = 0; place < stock->turn_count; place++) {
        const size_t turn = agenda->order[place];
        if (turn >= stock->station_count) {
            order[place] = (sp_turn){true, turn - stock->station_count};
            continue;
        }
        stations[job] = turn;
        jobs[job] = stock->base.jobs[turn];
        jobs[job].robot = agenda->robots[turn];
        jobs[job].position.unbroken = agenda->unbroken[turn];
        for (size_t p = jobs[job].first_piece; p < jobs[job].end_piece; p++) {
            pieces[p] = stock->base.pieces[p];
            pieces[p].job = job;
        }
        order[place] = (sp_turn){false, job++};
    }
    plan.arena = arena;
    plan.jobs = jobs;
    plan.pieces = pieces;
    plan.order = order;
    plan.order_count = stock->turn_count;

    assembly work = {stock, &plan, stations, SP_NEW(arena, sp_toolpath, plan.job_count)};
    sp_parallel_for(plan.job_count, threads, route_job, &work);
    for (size_t job = 0; job < plan.job_count; job++) {
        jobs[job].toolpath = work.toolpaths[job];
    }
    sp_contacts_find(&plan, stock->sequence);
    sp_seams_find(&plan);
    return plan;
}
