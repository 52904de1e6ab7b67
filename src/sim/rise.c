#include "sim/rise.h"

#include "material/interval.h"
#include "model/pump.h"
#include "sim/accelerator.h"
#include "sim/pile.h"

/* With no limit given, the nozzle is taken to keep the speed of the process. */
static double omega_of(const sp_scenario *scenario, const sp_rise *rise)
{
    const sp_speeds speeds = sp_pump_speeds(scenario);
    return sp_interval_omega(speeds.least > 0 ? speeds.least : scenario->process.speed,
                             isfinite(speeds.most) ? speeds.most : scenario->process.speed,
                             rise->shortest, rise->longest);
}

static size_t first_layer_of(const sp_piece *piece)
{
    size_t first = SP_NONE;
    for (size_t k = 0; k < piece->stroke_count; k++) {
        first = MIN(first, piece->strokes[k].first_layer);
    }
    return first;
}

static void add_piece(const sp_schedule *schedule, const sp_piece *piece, const sp_pile *pile,
                      sp_rise *rise)
{
    const sp_toolpath *toolpath = &schedule->plan->jobs[piece->job].toolpath;
    const size_t first = first_layer_of(piece);
    const size_t end = sp_piece_end_layer(piece);
    double shortest = INFINITY;
    double longest = 0;
    size_t dosed = 0;
    for (const sp_band *band = toolpath->bands; band < toolpath->bands + toolpath->band_count;
         band++) {
        for (size_t i = MAX(first, band->first_layer); i < MIN(end, band->end_layer); i++) {
            const double rate =
                schedule->scenario->process.layer_height / sp_time_seconds(MAX(pile->paces[i], 1));
            rise->slowest = fmin(rise->slowest, rate);
            rise->fastest = fmax(rise->fastest, rate);
            rise->least_speed = fmin(rise->least_speed, band->speed > 0 ? band->speed : INFINITY);
            shortest = fmin(shortest, band->bead_length);
            longest = fmax(longest, band->bead_length);
            dosed += pile->dosed && pile->dosed[i];
        }
    }
    if (longest > 0 && (rise->layers == 0 || shortest / longest < rise->shortest / rise->longest)) {
        rise->shortest = shortest;
        rise->longest = longest;
    }
    rise->layers = MAX(rise->layers, longest > 0 ? end - first : 0);
    rise->dosed = MAX(rise->dosed, dosed);
}

static void conclude(const sp_schedule *schedule, const sp_element_times *times, sp_rise *rise)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_material *mix = &scenario->material;
    const double height = scenario->process.layer_height;
    rise->omega = omega_of(scenario, rise);
    rise->omega_window = mix->min_layer_time > 0
                             ? sp_interval_omega_prime(rise->omega, (double)mix->min_layer_time,
                                                       (double)mix->max_layer_time)
                             : INFINITY;
    rise->planned = (double)rise->layers * height /
                    sp_time_seconds(MAX(times->last_layer - times->first_layer, 1));
    const sp_paste *paste = sp_rheology_paste(mix);
    const double above = (double)(rise->layers - 1) * height;
    if (paste && above > 0) {
        rise->structuration =
            paste->structuration * sp_fresh_bears_after(*paste, above) / (above / rise->fastest);
    }
}

static void note_cold_limits(const sp_schedule *schedule, sp_rise *rises)
{
    const sp_plan *plan = schedule->plan;
    for (const sp_layer *layer = schedule->layers; layer < schedule->layers + schedule->layer_count;
         layer++) {
        const sp_job *job = &plan->jobs[layer->job];
        for (size_t p = job->first_piece; p < job->end_piece && layer->cold_joints > 0; p++) {
            sp_rise *rise = &rises[plan->pieces[p].element];
            if (layer->number < sp_piece_end_layer(&plan->pieces[p])) {
                rise->cold_after = MIN(rise->cold_after, layer->most);
            }
        }
    }
}

static void remark_on_load(const sp_schedule *schedule, GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_paste *paste = sp_rheology_paste(&scenario->material);
    const char *held = NULL;
    sp_time oldest = SP_RHEOLOGY_OLDEST;
    for (size_t i = 0; i < scenario->element_count && paste; i++) {
        const sp_rise *rise = &schedule->rises[i];
        if (rise->layers < 2) {
            continue;
        }
        const char *id = scenario->elements[i].id;
        const size_t above = rise->layers - 1;
        const sp_time pace = sp_rheology_pace(scenario, false, above);
        const sp_time age = sp_time_from_seconds(
            sp_fresh_bears_after(*paste, (double)above * scenario->process.layer_height));
        if (rise->structuration > paste->structuration && rise->dosed == 0 && age > oldest) {
            oldest = age;
            held = id;
        }
        if (pace > scenario->material.max_layer_time && schedule->elements[i].cold_joints > 0) {
            sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "window-load", id,
                           "The lowest layer of %s bears the rest only if they come %s apart, and "
                           "layers bond for %s. Cold joints are the price of its standing up. Use "
                           "a higher yield-stress, or make it lower.",
                           id, sp_time_words(pace).text,
                           sp_time_words(scenario->material.max_layer_time).text);
        }
    }
    if (held) {
        sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "out-of-range", held,
                       "The lowest layer of %s needs %s to bear the rest, but a steady rise of the "
                       "yield stress is trusted from 0 to %s. A mix that begins to set stiffens "
                       "faster, so the plan may be slower than it need be.",
                       held, sp_time_words(oldest).text, sp_time_words(SP_RHEOLOGY_OLDEST).text);
    }
}

void sp_rise_find(sp_schedule *schedule, GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_plan *plan = schedule->plan;
    if (!scenario->material.rheology || plan->job_count == 0) {
        return;
    }
    sp_rise *rises = SP_NEW(schedule->arena, sp_rise, scenario->element_count);
    for (size_t i = 0; i < scenario->element_count; i++) {
        rises[i] = (sp_rise){
            .slowest = INFINITY, .least_speed = scenario->process.speed, .cold_after = SP_NEVER};
    }
    g_autoptr(sp_arena) scratch = sp_arena_new();
    for (const sp_job *job = plan->jobs; job < plan->jobs + plan->job_count; job++) {
        const sp_pile pile = sp_pile_make(plan, job, scratch);
        for (size_t p = job->first_piece; p < job->end_piece; p++) {
            add_piece(schedule, &plan->pieces[p], &pile, &rises[plan->pieces[p].element]);
        }
    }
    for (size_t i = 0; i < scenario->element_count; i++) {
        if (rises[i].layers > 0) {
            conclude(schedule, &schedule->elements[i], &rises[i]);
        }
    }
    note_cold_limits(schedule, rises);
    schedule->rises = rises;
    remark_on_load(schedule, findings);
}

sp_rise_range sp_rise_range_of(const sp_schedule *schedule)
{
    const sp_scenario *scenario = schedule->scenario;
    const double pace = fmax(sp_rheology_bearing(scenario, false).toll,
                             sp_time_seconds(MAX(scenario->material.min_layer_time, 1)));
    sp_rise_range range = {.slowest = INFINITY, .borne = scenario->process.layer_height / pace};
    for (size_t i = 0; i < scenario->element_count; i++) {
        range.slowest = fmin(range.slowest, schedule->rises[i].slowest);
        range.fastest = fmax(range.fastest, schedule->rises[i].fastest);
        range.structuration = fmax(range.structuration, schedule->rises[i].structuration);
    }
    for (size_t i = 0; i < schedule->layer_count; i++) {
        range.accelerator += sp_accelerator_volume(schedule, &schedule->layers[i]);
    }
    return range;
}
