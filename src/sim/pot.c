#include "sim/pot.h"

#include "model/pump.h"

/* Sums of legs are not exact, so less than this is nothing. */
static const double DROP = 1e-9;

sp_pot sp_pot_of_batches(const sp_scenario *scenario)
{
    const sp_pump *pump = scenario->material.pump;
    return (sp_pot){.batch = pump->batch,
                    .prime = pump->prime,
                    .life = pump->pot_life < SP_NEVER ? sp_time_seconds(pump->pot_life) : INFINITY};
}

sp_pot sp_pot_of_loads(const sp_scenario *scenario)
{
    const sp_hopper *hopper = scenario->material.pump->hopper;
    return (sp_pot){.batch = hopper ? hopper->load / scenario->material.density : 0,
                    .life = INFINITY};
}

static void tell(const sp_pot *pot, sp_pot_change change, double time, double waste)
{
    if (pot->tell) {
        pot->tell(pot->listener, change, time, waste);
    }
}

double sp_pot_empty(sp_pot *pot)
{
    const double left = pot->left > DROP ? pot->left : 0;
    pot->wet = false;
    pot->left = 0;
    return left;
}

void sp_pot_flush(sp_pot *pot, double time)
{
    pot->flushes++;
    tell(pot, SP_POT_FLUSHED, time, sp_pot_empty(pot));
}

static void mix(sp_pot *pot, double time)
{
    const double waste = pot->wet ? 0 : pot->prime;
    tell(pot, pot->wet ? SP_POT_RENEWED : SP_POT_PRIMED, time, waste);
    pot->renewals += pot->wet;
    pot->mixed += fmax(pot->batch, waste);
    pot->left = fmax(0, pot->batch - waste);
    pot->since = time;
    pot->wet = true;
}

void sp_pot_draw(sp_pot *pot, double from, double to, double volume)
{
    if (pot->batch == 0 && volume > 0) {
        if (!pot->wet) {
            mix(pot, from);
        }
        pot->mixed += volume;
        return;
    }
    while (volume > DROP) {
        if (pot->wet && from >= pot->since + pot->life) {
            sp_pot_flush(pot, from);
        }
        if (pot->left <= DROP) {
            mix(pot, from);
        }
        double share = fmin(1, pot->left / volume);
        double until = from + share * (to - from);
        if (until > pot->since + pot->life) {
            until = pot->since + pot->life;
            share = (until - from) / (to - from);
        }
        pot->left -= share * volume;
        pot->oldest = fmax(pot->oldest, until - pot->since);
        volume -= share * volume;
        from = until;
    }
}

/* The end of the legs from `first` on that the batch at hand surely serves. */
static size_t served_until(const sp_pot *pot, sp_pot_way way, size_t first, size_t end)
{
    const double enough = way.volumes[first] + (pot->batch > 0 ? pot->left - DROP : INFINITY);
    size_t low = first;
    for (size_t high = pot->wet ? end : first; low < high;) {
        const size_t middle = high - (high - low) / 2;
        if (way.volumes[middle] < enough &&
            sp_time_seconds(way.legs[middle].offset + way.shift) < pot->since + pot->life) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    return low;
}

void sp_pot_draw_legs(sp_pot *pot, sp_pot_way way, size_t first, size_t end)
{
    while (first < end) {
        const size_t next = MAX(first + 1, served_until(pot, way, first, end));
        sp_pot_draw(pot, sp_time_seconds(way.legs[first].offset + way.shift),
                    sp_time_seconds(way.legs[next].offset + way.shift),
                    way.volumes[next] - way.volumes[first]);
        first = next;
    }
}

const double *sp_pot_volumes(sp_arena *arena, const sp_process *process,
                             const sp_toolpath *toolpath)
{
    const double section = sp_process_section(process);
    double *volumes = SP_NEW(arena, double, toolpath->leg_count + 1);
    for (size_t i = 0; i < toolpath->leg_count; i++) {
        const sp_leg *leg = &toolpath->legs[i];
        double length = 0;
        for (size_t k = leg->first_move; leg->piece != SP_NONE && k < leg->end_move; k++) {
            length += sp_segment_length(toolpath->moves[k].segment);
        }
        volumes[i + 1] = volumes[i] + length * section;
    }
    return volumes;
}
