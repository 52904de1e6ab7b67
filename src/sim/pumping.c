#include "sim/pumping.h"

#include "base/text.h"
#include "model/pump.h"
#include "sim/pot.h"

#define MM(metres) sp_text_number(1000 * (metres), 1).text

/* A bead that is off its planned width by more than this share is worth a warning. */
static const double WIDTH_TOLERANCE = 0.1;

/* One print activity, gone through again. */
typedef struct replay {
    const sp_schedule *schedule;
    const sp_activity *print;
    sp_pot batches, loads;
    size_t waste; /* the first that is not past */
    GArray *refills;
    const double **volumes; /* for each job */
    sp_time stopped;        /* the end of the last run */
} replay;

static void note_refill(void *listener, sp_pot_change change, double time,
                        double waste G_GNUC_UNUSED)
{
    const replay *r = listener;
    const sp_hopper_refill refill = {sp_time_from_seconds(time), r->print->robot};
    if (change == SP_POT_RENEWED) {
        g_array_append_val(r->refills, refill);
    }
}

static void replay_run(replay *r, const sp_run *run)
{
    const sp_schedule *schedule = r->schedule;
    const sp_toolpath *toolpath = &schedule->plan->jobs[r->print->job].toolpath;
    for (; r->waste < schedule->waste_count && schedule->waste[r->waste].time <= run->start;
         r->waste++) {
        const sp_waste *waste = &schedule->waste[r->waste];
        if (waste->expired && waste->job == r->print->job && waste->time >= r->stopped) {
            sp_pot_empty(&r->batches);
        }
    }
    r->stopped = run->end;
    const sp_pot_way way = {toolpath->legs, r->volumes[r->print->job],
                            run->start - toolpath->legs[run->first_leg].offset};
    sp_pot_draw_legs(&r->batches, way, run->first_leg, run->end_leg);
    sp_pot_draw_legs(&r->loads, way, run->first_leg, run->end_leg);
}

static int by_time(const void *a, const void *b)
{
    return SP_COMPARE(((const sp_hopper_refill *)a)->time, ((const sp_hopper_refill *)b)->time);
}

/* Without batches, each load is mixed as it is needed. */
static void follow_loads(const sp_schedule *schedule, sp_arena *arena, sp_pumping *pumping)
{
    g_autoptr(GArray) refills = SP_ARRAY_OF(sp_hopper_refill);
    replay r = {schedule,
                NULL,
                sp_pot_of_batches(schedule->scenario),
                sp_pot_of_loads(schedule->scenario),
                0,
                refills,
                SP_NEW(arena, const double *, schedule->plan->job_count),
                0};
    for (size_t i = 0; i < schedule->plan->job_count; i++) {
        r.volumes[i] =
            sp_pot_volumes(arena, &schedule->scenario->process, &schedule->plan->jobs[i].toolpath);
    }
    r.loads.tell = note_refill;
    r.loads.listener = &r;
    for (const sp_run *run = schedule->runs; run < schedule->runs + schedule->run_count; run++) {
        if (r.print != &schedule->activities[run->activity]) {
            r.print = &schedule->activities[run->activity];
            r.waste = 0;
            r.stopped = run->start;
            sp_pot_empty(&r.batches);
            sp_pot_empty(&r.loads);
        }
        replay_run(&r, run);
    }
    g_array_sort(refills, by_time);
    pumping->refills = sp_arena_copy_array(arena, refills, &pumping->refill_count);
    pumping->oldest = r.batches.batch > 0 ? r.batches.oldest : r.loads.oldest;
}

static void find_widths(const sp_scenario *scenario, sp_pumping *pumping)
{
    const sp_hopper *hopper = scenario->material.pump->hopper;
    pumping->stiffest = sp_flow_fluidity(hopper->mix, pumping->oldest);
    const double mean = hopper->load * sp_flow_share(hopper->mean, pumping->stiffest);
    const double peak = fmax(mean, hopper->load * sp_flow_share(hopper->peak, pumping->stiffest));
    pumping->fresh_load = 1 / sp_flow_share(hopper->mean, hopper->mix.fresh);
    pumping->aged_load = mean > 0 ? hopper->load / mean : INFINITY;
    pumping->aged_width = sp_pump_bead_width(scenario, mean);
    pumping->narrowest = sp_pump_bead_width(scenario, sp_flow_within_load(mean, peak, 1));
    pumping->fresh_width =
        sp_pump_bead_width(scenario, hopper->load * sp_flow_share(hopper->mean, hopper->mix.fresh));
    pumping->widest =
        sp_pump_bead_width(scenario, hopper->load * sp_flow_share(hopper->peak, hopper->mix.fresh));
}

sp_pumping sp_pumping_of(const sp_schedule *schedule, sp_arena *arena)
{
    sp_pumping pumping = {0};
    for (size_t i = 0; i < schedule->waste_count; i++) {
        pumping.waste += schedule->waste[i].mass;
        pumping.flushes += schedule->waste[i].expired;
    }
    if (schedule->scenario->material.pump->hopper) {
        follow_loads(schedule, arena, &pumping);
        find_widths(schedule->scenario, &pumping);
    }
    return pumping;
}

static void remark_on_flushes(const sp_schedule *schedule, const sp_pumping *pumping,
                              GArray *findings)
{
    const sp_pump *pump = schedule->scenario->material.pump;
    const sp_waste *first = NULL;
    double mass = 0;
    for (size_t i = 0; i < schedule->waste_count; i++) {
        if (schedule->waste[i].expired) {
            first = first ? first : &schedule->waste[i];
            mass += schedule->waste[i].mass;
        }
    }
    if (first) {
        sp_finding_add(
            findings, schedule->arena, SP_SEVERITY_WARNING, "pot-life", NULL,
            "Concrete outlasts its pot life of %s and is flushed %s, first at %s on %s. That "
            "throws away %s kg, and takes %s each time. Mix smaller batches, or shorten the waits.",
            sp_time_words(pump->pot_life).text, sp_text_count(pumping->flushes, "time").text,
            schedule->plan->jobs[first->job].position.id,
            sp_date_words(schedule->scenario->calendar.start + first->time).text,
            sp_text_number(mass, 0).text, sp_time_words(pump->flush).text);
    }
    if (pumping->waste > 0) {
        sp_finding_add(findings, schedule->arena, SP_SEVERITY_NOTE, "waste", NULL,
                       "Priming, flushing and cleaning throw away %s kg of concrete.",
                       sp_text_number(pumping->waste, 0).text);
    }
}

/* Stops are taken between layers, so they hardly age a batch that is smaller than a layer. */
static void remark_on_stops(const sp_schedule *schedule, GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_pump *pump = scenario->material.pump;
    const double laying =
        pump->batch / sp_process_section(&scenario->process) / scenario->process.speed;
    const double refills = floor(pump->batch * scenario->material.density / pump->hopper->load);
    const double standing = refills * sp_time_seconds(pump->hopper->refill);
    if (standing > 0 && pump->pot_life < SP_NEVER &&
        laying + standing > sp_time_seconds(pump->pot_life)) {
        sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "batch-too-large", NULL,
                       "With the hopper's refills a batch takes %s min to lay, and its pot life is "
                       "%s. The plan may count too few flushes. Mix smaller batches.",
                       sp_text_number((laying + standing) / 60, 1).text,
                       sp_time_words(pump->pot_life).text);
    }
}

static void remark_on_range(const sp_schedule *schedule, const sp_pumping *pumping,
                            GArray *findings)
{
    const sp_hopper *hopper = schedule->scenario->material.pump->hopper;
    const double threshold = sp_flow_threshold(hopper->mean);
    if (pumping->stiffest <= threshold) {
        sp_finding_add(
            findings, schedule->arena, SP_SEVERITY_WARNING, "hopper-stalls", NULL,
            "Nothing flows from the hopper below a fluidity of %s mm, which the mix reaches after "
            "%s, and the plan lays it up to %s old. Give the <pump> a shorter pot-life.",
            MM(threshold),
            sp_time_words(sp_time_from_seconds(sp_flow_age_at(hopper->mix, threshold))).text,
            sp_time_words(sp_time_from_seconds(pumping->oldest)).text);
    }
    if (pumping->stiffest < hopper->stiffest - SP_EPSILON ||
        hopper->mix.fresh > hopper->runniest + SP_EPSILON) {
        sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "out-of-range", NULL,
                       "The mix is laid at a fluidity of %s to %s mm, and the hopper's law was "
                       "fitted to %s to %s mm.",
                       MM(pumping->stiffest), MM(hopper->mix.fresh), MM(hopper->stiffest),
                       MM(hopper->runniest));
    }
    if (hopper->load < hopper->least_load - SP_EPSILON ||
        hopper->load > hopper->most_load + SP_EPSILON) {
        sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "out-of-range", NULL,
                       "The hopper takes %s kg, and its law was fitted to loads of %s to %s kg.",
                       sp_text_number(hopper->load, 1).text,
                       sp_text_number(hopper->least_load, 1).text,
                       sp_text_number(hopper->most_load, 1).text);
    }
}

static void remark_on_widths(const sp_schedule *schedule, const sp_pumping *pumping,
                             GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_hopper *hopper = scenario->material.pump->hopper;
    const double planned = scenario->process.bead_width;
    sp_finding_add(
        findings, schedule->arena, SP_SEVERITY_NOTE, "hopper", NULL,
        "The hopper is refilled %s, for %s each. As the fluidity falls from %s to %s mm, "
        "the bead narrows from %s to %s mm; within a load it may be %s to %s mm wide.",
        sp_text_count(pumping->refill_count, "time").text, sp_time_words(hopper->refill).text,
        MM(hopper->mix.fresh), MM(pumping->stiffest), MM(pumping->fresh_width),
        MM(pumping->aged_width), MM(pumping->narrowest), MM(pumping->widest));
    if (fmax(pumping->fresh_width - planned, planned - pumping->aged_width) >
        WIDTH_TOLERANCE * planned) {
        const double middle = (hopper->mix.fresh + pumping->stiffest) / 2;
        const double flow = hopper->load * sp_flow_share(hopper->mean, middle);
        sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "bead-width", NULL,
                       "The hopper's flow makes a bead %s to %s mm wide, but times and quantities "
                       "are for %s mm. Half-way through that range, the flow suits %s mm/s.",
                       MM(pumping->aged_width), MM(pumping->fresh_width), MM(planned),
                       MM(sp_flow_speed(flow, scenario->material.density,
                                        sp_process_section(&scenario->process))));
    }
}

void sp_pumping_remark(const sp_schedule *schedule, GArray *findings)
{
    const sp_pump *pump = schedule->scenario->material.pump;
    if (!pump || schedule->run_count == 0) {
        return;
    }
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sp_pumping pumping = sp_pumping_of(schedule, scratch);
    remark_on_flushes(schedule, &pumping, findings);
    if (pump->hopper) {
        remark_on_stops(schedule, findings);
        remark_on_range(schedule, &pumping, findings);
        remark_on_widths(schedule, &pumping, findings);
    }
}
