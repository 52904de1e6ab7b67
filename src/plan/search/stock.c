#include "plan/search/stock.h"

#include "model/rheology.h"
#include "plan/search/contacts.h"
#include "sim/reinforcement.h"

#include <string.h>

static size_t first_robot(const sp_station *station)
{
    size_t robot = 0;
    while (!station->suits[robot]) {
        robot++;
    }
    return robot;
}

static sp_plan base_of(const sp_plan *plan, const sp_layout *layout)
{
    sp_job *jobs = SP_NEW(plan->arena, sp_job, layout->station_count);
    for (size_t i = 0; i < layout->station_count; i++) {
        const sp_station *station = &layout->stations[i];
        jobs[i] = (sp_job){.position = station->position,
                           .robot = first_robot(station),
                           .first_piece = station->first_piece,
                           .end_piece = station->end_piece,
                           .team = station->team,
                           .platform = station->platform};
    }
    sp_plan base = *plan;
    base.pieces = layout->pieces;
    base.piece_count = layout->piece_count;
    base.jobs = jobs;
    base.job_count = layout->station_count;
    return base;
}

/* SP_NONE for a position that prints nothing. */
static size_t turn_of(const sp_stock *stock, sp_turn named)
{
    if (named.is_task) {
        return stock->station_count + named.index;
    }
    for (size_t i = 0; i < stock->station_count; i++) {
        if (g_str_equal(stock->base.jobs[i].position.id,
                        stock->scenario->positions[named.index].id)) {
            return i;
        }
    }
    return SP_NONE;
}

static const sp_turn_facts *study_turns(const sp_stock *stock)
{
    const sp_scenario *scenario = stock->scenario;
    sp_turn_facts *turns = SP_NEW(stock->base.arena, sp_turn_facts, stock->turn_count);
    for (size_t i = 0; i < stock->station_count; i++) {
        for (size_t crew = 0; crew < scenario->crew_count; crew++) {
            turns[i].claims |= sp_reinforcement_hands(&stock->base, &stock->base.jobs[i], crew) > 0;
        }
    }
    for (size_t i = 0; i < scenario->task_count; i++) {
        const sp_task *task = &scenario->tasks[i];
        turns[stock->station_count + i].claims = task->use_count > 0 || task->crane != SP_NONE;
    }
    for (size_t i = 0; i < stock->turn_count; i++) {
        turns[i].follows = SP_NONE;
    }
    size_t last = SP_NONE;
    for (size_t i = 0; i < scenario->order_count; i++) {
        const size_t turn = turn_of(stock, scenario->order[i]);
        if (turn != SP_NONE) {
            turns[turn].follows = last;
            turns[turn].ordered = true;
            last = turn;
        }
    }
    return turns;
}

static sp_time rough_duration(const sp_plan *plan, const sp_job *job)
{
    const sp_scenario *scenario = plan->scenario;
    const sp_robot *robot = &scenario->robots[job->robot];
    double path = 0;
    size_t layers = 0;
    for (size_t p = job->first_piece; p < job->end_piece; p++) {
        path += plan->pieces[p].path;
        layers = MAX(layers, sp_piece_end_layer(&plan->pieces[p]));
    }
    const double moving = path / scenario->process.speed +
                          (double)layers * sp_time_seconds(scenario->process.layer_change);
    const sp_time pace = sp_rheology_pace(scenario, sp_rheology_may_dose(scenario), layers);
    const double resting = (double)layers * sp_time_seconds(pace);
    return robot->setup + sp_time_from_seconds(fmax(moving, resting)) + robot->clean;
}

static void find_rivals(const sp_stock *stock, size_t station, sp_station_facts *facts)
{
    const sp_job *own = &stock->base.jobs[station];
    g_autoptr(GArray) rivals = SP_ARRAY_OF(size_t);
    for (size_t i = 0; i < stock->station_count && stock->scenario->robot_count > 1; i++) {
        sp_job other = stock->base.jobs[i];
        if (other.robot == own->robot) {
            other.robot = (own->robot + 1) % stock->scenario->robot_count;
        }
        if (i != station &&
            sp_sequence_allows_both(stock->sequence, &own->position, &other.position) &&
            sp_contacts_foresee_turns(&stock->base, own, &other)) {
            g_array_append_val(rivals, i);
        }
    }
    facts->rivals = sp_arena_copy_array(stock->base.arena, rivals, &facts->rival_count);
}

static void find_near(const sp_stock *stock, size_t station, sp_station_facts *facts)
{
    const sp_scenario *scenario = stock->scenario;
    const sp_position *position = &stock->base.jobs[station].position;
    double reach = 0;
    double height = 0;
    for (size_t r = 0; r < scenario->robot_count; r++) {
        reach = fmax(reach, scenario->robots[r].reach);
        height = fmax(height, scenario->robots[r].height);
    }
    const sp_box around = sp_box_around(position->at, reach + scenario->process.bead_width);
    g_autoptr(GArray) near = SP_ARRAY_OF(size_t);
    for (size_t p = 0; p < stock->base.piece_count; p++) {
        const sp_element *element = &scenario->elements[stock->base.pieces[p].element];
        const double foot =
            scenario->levels[element->level].z - scenario->levels[position->level].z;
        if (stock->base.pieces[p].job != station && foot < height && foot + element->height > 0 &&
            sp_box_overlaps(around, stock->base.pieces[p].box)) {
            g_array_append_val(near, p);
        }
    }
    facts->near = sp_arena_copy_array(stock->base.arena, near, &facts->near_count);
}

static const sp_station_facts *study_stations(const sp_stock *stock)
{
    const sp_plan *base = &stock->base;
    sp_station_facts *facts = SP_NEW(base->arena, sp_station_facts, stock->station_count);
    for (size_t i = 0; i < stock->station_count; i++) {
        facts[i].duration = rough_duration(base, &base->jobs[i]);
        find_rivals(stock, i, &facts[i]);
        find_near(stock, i, &facts[i]);
    }
    return facts;
}

sp_stock sp_stock_make(const sp_plan *plan, const sp_layout *layout)
{
    sp_stock stock = {.scenario = plan->scenario,
                      .layout = layout,
                      .sequence = sp_sequence_new(plan->scenario, plan->arena),
                      .base = base_of(plan, layout),
                      .station_count = layout->station_count,
                      .turn_count = layout->station_count + plan->scenario->task_count};
    stock.turns = study_turns(&stock);
    stock.stations = study_stations(&stock);
    return stock;
}

sp_agenda sp_agenda_new(const sp_stock *stock, sp_arena *arena)
{
    const sp_agenda agenda = {SP_NEW(arena, size_t, stock->turn_count),
                              SP_NEW(arena, size_t, stock->station_count),
                              SP_NEW(arena, bool, stock->station_count)};
    for (size_t i = 0; i < stock->turn_count; i++) {
        agenda.order[i] = i;
    }
    for (size_t i = 0; i < stock->station_count; i++) {
        agenda.robots[i] = SP_NONE;
        agenda.unbroken[i] = stock->base.jobs[i].position.unbroken;
    }
    return agenda;
}

void sp_agenda_copy(const sp_stock *stock, const sp_agenda *from, sp_agenda *to)
{
    memcpy(to->order, from->order, stock->turn_count * sizeof *to->order);
    memcpy(to->robots, from->robots, stock->station_count * sizeof *to->robots);
    memcpy(to->unbroken, from->unbroken, stock->station_count * sizeof *to->unbroken);
}
