#include "study/quantities.h"

#include "sim/accelerator.h"
#include "sim/hire.h"

typedef struct tally {
    const sp_schedule *schedule;
    sp_amounts *days, *levels;
    double **laid;  /* for each job, the length of bead before each leg */
    double **doses; /* for each job, the accelerator in a metre of each layer */
    /* For each level, the volume of a metre of bead. It makes the days add up to the parts. */
    double *sections;
} tally;

static size_t job_of(const sp_schedule *schedule, const sp_run *run)
{
    return schedule->activities[run->activity].job;
}

static size_t level_of(const sp_schedule *schedule, size_t job)
{
    return schedule->plan->jobs[job].position.level;
}

static double *bead_before_legs(const sp_toolpath *toolpath, sp_arena *arena)
{
    double *laid = SP_NEW(arena, double, toolpath->leg_count + 1);
    for (size_t i = 0; i < toolpath->leg_count; i++) {
        const sp_leg *leg = &toolpath->legs[i];
        laid[i + 1] = laid[i];
        for (size_t k = leg->first_move; leg->piece != SP_NONE && k < leg->end_move; k++) {
            laid[i + 1] += sp_segment_length(toolpath->moves[k].segment);
        }
    }
    return laid;
}

static void measure_jobs(tally *sums, sp_arena *scratch)
{
    const sp_schedule *schedule = sums->schedule;
    const sp_plan *plan = schedule->plan;
    sums->laid = SP_NEW(scratch, double *, plan->job_count);
    sums->doses = SP_NEW(scratch, double *, plan->job_count);
    for (size_t i = 0; i < plan->job_count; i++) {
        const sp_toolpath *toolpath = &plan->jobs[i].toolpath;
        sums->laid[i] = bead_before_legs(toolpath, scratch);
        sums->doses[i] =
            SP_NEW(scratch, double, toolpath->bands[toolpath->band_count - 1].end_layer + 1);
    }
    for (size_t i = 0; i < schedule->layer_count; i++) {
        const sp_layer *layer = &schedule->layers[i];
        const double length = plan->jobs[layer->job].toolpath.bands[layer->band].bead_length;
        sums->doses[layer->job][layer->number] =
            length > 0 ? sp_accelerator_volume(schedule, layer) / length : 0;
    }
    const size_t levels = schedule->scenario->level_count;
    double *lengths = SP_NEW(scratch, double, levels);
    for (const sp_run *run = schedule->runs; run < schedule->runs + schedule->run_count; run++) {
        const size_t job = job_of(schedule, run);
        const double *laid = sums->laid[job];
        lengths[level_of(schedule, job)] += laid[run->end_leg] - laid[run->first_leg];
    }
    sums->sections = SP_NEW(scratch, double, levels);
    for (size_t i = 0; i < levels; i++) {
        sums->sections[i] = lengths[i] > 0 ? sums->levels[i].volume / lengths[i] : 0;
    }
}

/* The length of bead that a run has laid at a time before its end. */
static double laid_by(const tally *sums, const sp_run *run, sp_time time)
{
    const size_t job = job_of(sums->schedule, run);
    const sp_toolpath *toolpath = &sums->schedule->plan->jobs[job].toolpath;
    const double *laid = sums->laid[job];
    /* On the toolpath's own clock, as the run may have been slowed. */
    double left = (double)sp_toolpath_time(toolpath, run->first_leg, run->end_leg) *
                  (double)(time - run->start) / (double)(run->end - run->start);
    double length = 0;
    for (size_t leg = run->first_leg; leg < run->end_leg && left > 0; leg++) {
        const double takes = (double)sp_toolpath_time(toolpath, leg, leg + 1);
        length += (laid[leg + 1] - laid[leg]) * (left < takes ? left / takes : 1);
        left -= takes;
    }
    return length;
}

static void add_run(tally *sums, const sp_run *run)
{
    const sp_schedule *schedule = sums->schedule;
    const size_t job = job_of(schedule, run);
    const size_t level = level_of(schedule, job);
    const double whole = sums->laid[job][run->end_leg] - sums->laid[job][run->first_leg];
    const sp_date start = schedule->scenario->calendar.start;
    const size_t last = sp_hire_day(schedule, MAX(run->start, run->end - 1));
    double before = 0;
    for (size_t day = MIN(last, sp_hire_day(schedule, run->start)); day <= last && whole > 0;
         day++) {
        const sp_time midnight = sp_date_midnight(start) + (sp_time)(day + 1) * SP_DAY - start;
        const double after = day == last ? whole : fmin(whole, laid_by(sums, run, midnight));
        const double volume = (after - before) * sums->sections[level];
        const double accelerator = (after - before) * sums->doses[job][run->layer];
        sums->days[day].volume += volume;
        sums->days[day].mass += volume * schedule->scenario->material.density;
        sums->days[day].accelerator += accelerator;
        sums->levels[level].accelerator += accelerator;
        before = after;
    }
}

sp_quantities sp_quantities_of(const sp_schedule *schedule, sp_arena *arena)
{
    const sp_scenario *scenario = schedule->scenario;
    const size_t day_count = sp_hire_site_days(schedule);
    tally sums = {.schedule = schedule,
                  .days = SP_NEW(arena, sp_amounts, day_count),
                  .levels = SP_NEW(arena, sp_amounts, scenario->level_count)};
    for (size_t i = 0; i < scenario->element_count; i++) {
        sp_amounts *level = &sums.levels[scenario->elements[i].level];
        level->volume += schedule->plan->quantities[i].volume;
        level->mass += schedule->plan->quantities[i].mass;
    }
    g_autoptr(sp_arena) scratch = sp_arena_new();
    measure_jobs(&sums, scratch);
    for (size_t i = 0; i < schedule->run_count; i++) {
        add_run(&sums, &schedule->runs[i]);
    }
    for (size_t i = 0; i < schedule->waste_count; i++) {
        const sp_waste *waste = &schedule->waste[i];
        sums.days[MIN(sp_hire_day(schedule, waste->time), day_count - 1)].waste += waste->mass;
        sums.levels[level_of(schedule, waste->job)].waste += waste->mass;
    }
    sp_amounts total = {.volume = schedule->totals.volume, .mass = schedule->totals.mass};
    for (size_t i = 0; i < scenario->level_count; i++) {
        total.waste += sums.levels[i].waste;
        total.accelerator += sums.levels[i].accelerator;
    }
    return (sp_quantities){total, sums.days, day_count, sp_date_midnight(scenario->calendar.start),
                           sums.levels};
}
