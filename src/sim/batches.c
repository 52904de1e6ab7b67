/*
 * Concrete is counted leg by leg, but the time of the stops is taken between layers: before the
 * layer in which they fall or, for a flush that a wait within a layer forces, before the next.
 */
#include "sim/batches.h"

#include "model/pump.h"
#include "sim/arm.h"
#include "sim/pot.h"

typedef struct line {
    sp_site *site;
    size_t robot;
    sp_pot batches;
    double laid;     /* m³ since the last cleaning */
    double wasted;   /* kg */
    sp_time stale;   /* when its batch is flushed before the layer that is planned, or SP_NEVER */
    size_t paid_for; /* the count of flushes up to which their time has been taken */
} line;

struct sp_batches {
    line *lines;
    const double **volumes; /* for each job and leg */
    GArray *waste;
};

static void throw_away(line *own, sp_time time, double volume, bool expired)
{
    const sp_site *site = own->site;
    const sp_waste waste = {time, site->robots[own->robot].job,
                            volume * site->scenario->material.density, expired};
    own->wasted += waste.mass;
    if (site->records_runs && (expired || volume > 0)) {
        g_array_append_val(site->batches->waste, waste);
    }
}

static void note_change(void *listener, sp_pot_change change, double time, double waste)
{
    throw_away(listener, sp_time_from_seconds(time), waste, change == SP_POT_FLUSHED);
}

void sp_batches_prepare(sp_site *site)
{
    const sp_scenario *scenario = site->scenario;
    const sp_pump *pump = scenario->material.pump;
    if (!pump ||
        (pump->batch == 0 && pump->prime == 0 && !(pump->hopper && pump->hopper->refill))) {
        return;
    }
    struct sp_batches *all = site->batches = SP_NEW(site->scratch, struct sp_batches, 1);
    *all = (struct sp_batches){SP_NEW(site->scratch, line, scenario->robot_count),
                               SP_NEW(site->scratch, const double *, site->plan->job_count),
                               SP_ARRAY_OF(sp_waste)};
    for (size_t i = 0; i < scenario->robot_count; i++) {
        all->lines[i] = (line){
            .site = site, .robot = i, .stale = SP_NEVER, .batches = sp_pot_of_batches(scenario)};
        all->lines[i].batches.tell = note_change;
        all->lines[i].batches.listener = &all->lines[i];
    }
    for (size_t i = 0; i < site->plan->job_count; i++) {
        all->volumes[i] =
            sp_pot_volumes(site->scratch, &scenario->process, &site->plan->jobs[i].toolpath);
    }
}

void sp_batches_close(sp_site *site)
{
    if (site->batches) {
        g_array_unref(site->batches->waste);
    }
}

static int by_time(const void *a, const void *b)
{
    return SP_COMPARE(((const sp_waste *)a)->time, ((const sp_waste *)b)->time);
}

const sp_waste *sp_batches_waste(const sp_site *site, size_t *count)
{
    if (!site->batches) {
        return NULL;
    }
    g_array_sort(site->batches->waste, by_time);
    return sp_arena_copy_array(site->arena, site->batches->waste, count);
}

static const double *volumes_of(const line *own)
{
    return own->site->batches->volumes[own->site->robots[own->robot].job];
}

static double layer_volume(const line *own)
{
    const sp_band *band = sp_arm_band(own->site, own->robot);
    return volumes_of(own)[band->leave] - volumes_of(own)[band->body];
}

static void draw_legs(const line *own, sp_pot *pot, size_t first, size_t end, sp_time shift)
{
    const sp_pot_way way = {sp_arm_toolpath(own->site, own->robot)->legs, volumes_of(own), shift};
    sp_pot_draw_legs(pot, way, first, end);
}

/* What a layer would do to a pot, with no wait in it. */
typedef struct forecast {
    size_t renewals, flushes;
    bool stale; /* the batch at hand would not last */
    double mixed;
} forecast;

static void foresee_change(void *listener, sp_pot_change change, double time G_GNUC_UNUSED,
                           double waste G_GNUC_UNUSED)
{
    forecast *seen = listener;
    seen->stale |= change == SP_POT_FLUSHED && seen->renewals == 0;
    seen->renewals += change == SP_POT_RENEWED;
    seen->flushes += change == SP_POT_FLUSHED;
}

static forecast foresee(const line *own, sp_pot pot, sp_time start)
{
    const sp_band *band = sp_arm_band(own->site, own->robot);
    const bool wet = pot.wet;
    forecast seen = {0};
    pot.tell = foresee_change;
    pot.listener = &seen;
    pot.mixed = 0;
    draw_legs(own, &pot, band->body, band->leave,
              start - sp_arm_toolpath(own->site, own->robot)->legs[band->body].offset);
    seen.stale &= wet;
    seen.mixed = pot.mixed;
    return seen;
}

static forecast foresee_afresh(const line *own)
{
    return foresee(own, sp_pot_of_batches(own->site->scenario), 0);
}

/* A slip of a unit must end as a plan that is too long, and not overflow. */
static sp_time times(size_t count, sp_time each)
{
    return (sp_time)fmin((double)count * (double)each, (double)SP_HORIZON);
}

/* The first load is put in during the setup or the restart. */
static size_t refills_for(const sp_scenario *scenario, double volume)
{
    const double loads =
        volume * scenario->material.density / scenario->material.pump->hopper->load;
    return (size_t)fmax(0, ceil(loads - SP_EPSILON) - 1);
}

/* For an arm's layer, after so much was laid. */
static sp_time refilling(const line *own, double laid)
{
    const sp_scenario *scenario = own->site->scenario;
    const sp_hopper *hopper = scenario->material.pump->hopper;
    if (!hopper) {
        return 0;
    }
    return times(refills_for(scenario, laid + layer_volume(own)) - refills_for(scenario, laid),
                 hopper->refill);
}

sp_time sp_batches_plan_layer(sp_site *site, size_t robot, sp_time idle, sp_time ready,
                              sp_time approach)
{
    if (!site->batches) {
        return ready;
    }
    line *own = &site->batches->lines[robot];
    const sp_time flush = site->scenario->material.pump->flush;
    const size_t owed = own->batches.flushes - MIN(own->paid_for, own->batches.flushes);
    const sp_time stops = refilling(own, own->laid) + times(owed, flush);
    sp_time start = MAX(ready, idle + stops);
    const forecast seen = foresee(own, own->batches, start + approach);
    size_t flushes = seen.flushes;
    own->stale = SP_NEVER;
    if (flushes > 0 &&
        (seen.stale ||
         foresee(own, own->batches, start + times(flushes, flush) + approach).stale)) {
        const sp_time expires = sp_time_from_seconds(own->batches.since + own->batches.life);
        own->stale = CLAMP(expires, site->now, start);
        start = MAX(start, MAX(own->stale, site->now + stops) + flush);
        flushes = foresee_afresh(own).flushes;
    }
    own->paid_for = own->batches.flushes + flushes + (own->stale < SP_NEVER);
    return start + times(flushes, flush);
}

sp_time sp_batches_delay_at_restart(const sp_site *site, size_t robot)
{
    if (!site->batches) {
        return 0;
    }
    const line *own = &site->batches->lines[robot];
    return refilling(own, 0) +
           times(foresee_afresh(own).flushes, site->scenario->material.pump->flush);
}

void sp_batches_draw(sp_site *site, size_t robot)
{
    if (!site->batches) {
        return;
    }
    line *own = &site->batches->lines[robot];
    const sp_arm *arm = &site->robots[robot].arm;
    if (own->stale < SP_NEVER) {
        sp_pot_flush(&own->batches, sp_time_seconds(own->stale));
        own->stale = SP_NEVER;
    }
    draw_legs(own, &own->batches, arm->leg, arm->end_leg, arm->shift);
    own->laid += volumes_of(own)[arm->end_leg] - volumes_of(own)[arm->leg];
}

void sp_batches_clean(sp_site *site, size_t robot)
{
    if (site->batches) {
        line *own = &site->batches->lines[robot];
        throw_away(own, site->now, sp_pot_empty(&own->batches), false);
        own->laid = 0;
        own->stale = SP_NEVER;
        own->paid_for = own->batches.flushes;
    }
}

/*
 * The batches that an arm may lose by being held up within its layer: one, and another for each pot
 * life that the mixer needs for a layer of every robot.
 */
static double may_lose(const line *own)
{
    const sp_scenario *scenario = own->site->scenario;
    const double rate = scenario->robots[own->robot].supply->rate;
    if (isinf(own->batches.life) || (scenario->robot_count == 1 && isinf(rate))) {
        return 0;
    }
    return 1 + floor(layer_volume(own) * (double)scenario->robot_count / rate / own->batches.life);
}

sp_batches_need sp_batches_need_of(const sp_site *site, size_t robot)
{
    const line *own = &site->batches->lines[robot];
    const double density = site->scenario->material.density;
    const double layer = foresee_afresh(own).mixed + may_lose(own) * own->batches.batch;
    return (sp_batches_need){density * own->batches.mixed, own->wasted, density * layer};
}
