/* The runs of a study of risk, as numbered units. Their records are described in tally.h. */
#include "base/json.h"
#include "study/comparison.h"
#include "study/risk/options.h"
#include "study/risk/tally.h"
#include "study/trial.h"
#include "verify/verify.h"

typedef struct subject {
    const sp_schedule *schedule;
    sp_spread *spreads;
    size_t *activities; /* their places among a trial's flags; walls have no lifts */
    size_t activity_count;
} subject;

typedef struct work {
    const sp_risk_options *options;
    subject *subjects;
    size_t count;
    sp_risk *risk;
} work;

/* What one thread has for one plan. A NULL `values` ends a list of them. */
typedef struct bench {
    sp_trial *trial;
    double *values;
    char *letters;
} bench;

static void add_activity(json_t *list, subject *plan, size_t place, const char *const words[3])
{
    json_t *row = json_array();
    for (size_t i = 0; i < 3 && words[i]; i++) {
        json_array_append_new(row, sp_json_text(words[i]));
    }
    json_array_append_new(list, row);
    plan->activities[plan->activity_count++] = place;
}

static void put_activities(json_t *list, subject *plan)
{
    const sp_scenario *scenario = plan->schedule->scenario;
    size_t place = 0;
    for (size_t i = 0; i < plan->schedule->plan->job_count; i++, place++) {
        const sp_job *job = &plan->schedule->plan->jobs[i];
        add_activity(
            list, plan, place,
            (const char *[]){"position", job->position.id, scenario->robots[job->robot].id});
    }
    for (size_t i = 0; i < scenario->element_count; i++, place++) {
        if (plan->schedule->elements[i].lift != SP_NONE) {
            add_activity(list, plan, place,
                         (const char *[]){"prefab", scenario->elements[i].id, NULL});
        }
    }
    for (size_t i = 0; i < scenario->task_count; i++, place++) {
        add_activity(list, plan, place, (const char *[]){"task", scenario->tasks[i].id, NULL});
    }
}

static void put_variations(json_t *list, const subject *plan)
{
    const sp_scenario *scenario = plan->schedule->scenario;
    for (size_t i = 0; i < scenario->variation_count; i++) {
        const sp_spread *spread = &plan->spreads[i];
        json_t *row = sp_json_add_object(list);
        sp_json_put_text(row, "key", scenario->variations[i].key);
        sp_json_put_text(row, "min", scenario->variations[i].min);
        sp_json_put_text(row, "mode", scenario->variations[i].mode);
        sp_json_put_text(row, "max", scenario->variations[i].max);
        json_object_set_new(row, "triangle",
                            json_pack("[ooo]", sp_exact_new(spread->min),
                                      sp_exact_new(spread->mode), sp_exact_new(spread->max)));
    }
}

static bool put_deadline(json_t *object, const sp_risk_options *options, sp_date start,
                         sp_error **error)
{
    const sp_time deadline = options->deadline - (options->dated ? start : 0);
    if (deadline <= 0) {
        sp_error_add(error, SP_BAD_INPUT, (sp_origin){"--deadline", 0}, NULL,
                     "it is not after the start, %s", sp_date_words(start).text);
        return sp_error_remedy(error, "Give a later date, or a time from the start: \"70 d\".");
    }
    json_object_set_new(object, "deadline", json_integer(deadline));
    return true;
}

static bool prepare(subject *plan, const sp_compared *given, const sp_risk_options *options,
                    json_t *object, sp_arena *arena, sp_error **error)
{
    const sp_schedule *schedule = given->schedule;
    const sp_scenario *scenario = schedule->scenario;
    *plan = (subject){schedule, SP_NEW(arena, sp_spread, scenario->variation_count),
                      SP_NEW(arena, size_t, sp_trial_critical_count(schedule->plan)), 0};
    if (!sp_draw_spreads(scenario, options->seed, plan->spreads, error)) {
        return false;
    }
    g_autoptr(sp_trial) trial = sp_trial_new(schedule, error);
    sp_json_put_text(object, "label", given->label);
    sp_json_put_text(object, "scenario", scenario->name);
    json_object_set_new(object, "start", json_integer(scenario->calendar.start));
    json_object_set_new(object, "planned", json_integer(schedule->makespan));
    put_variations(sp_json_put_list(object, "vary"), plan);
    put_activities(sp_json_put_list(object, "activities"), plan);
    return trial && (!options->has_deadline ||
                     put_deadline(object, options, scenario->calendar.start, error));
}

static void *begin(void *data)
{
    const work *all = data;
    bench *benches = g_new0(bench, all->count + 1);
    for (size_t i = 0; i < all->count; i++) {
        const subject *plan = &all->subjects[i];
        g_autoptr(sp_error) none = NULL; /* as `prepare` has made one */
        benches[i] = (bench){sp_trial_new(plan->schedule, &none),
                             g_new(double, plan->schedule->scenario->variation_count + 1),
                             g_new0(char, plan->activity_count + 1)};
    }
    return benches;
}

static void end(void *own)
{
    for (bench *at = own; at->values; at++) {
        sp_trial_free(at->trial);
        g_free(at->values);
        g_free(at->letters);
    }
    g_free(own);
}

/* The run is made again in full, and must also come to what was counted. */
static json_t *verdict_on(const sp_trial *trial, const sp_trial_draw *draw,
                          const sp_trial_result *result)
{
    g_autoptr(sp_error) error = NULL;
    g_autoptr(sp_schedule) schedule = sp_trial_schedule(trial, draw, &error);
    if (!schedule) {
        return sp_json_text(sp_error_cause(error, 0));
    }
    if (schedule->makespan != result->makespan ||
        schedule->totals.cold_joints != result->cold_joints) {
        return sp_json_text("made in full, it has another finish or other cold joints");
    }
    g_autoptr(sp_arena) arena = sp_arena_new();
    g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
    sp_verify(schedule, arena, findings);
    return sp_json_text(findings->len > 0 ? g_array_index(findings, sp_finding, 0).message : "");
}

static json_t *run_plan(const subject *plan, const bench *own, const sp_risk_options *options,
                        uint64_t run)
{
    for (size_t i = 0; i < plan->schedule->scenario->variation_count; i++) {
        own->values[i] = sp_draw(&plan->spreads[i], run);
    }
    const sp_trial_draw draw = {own->values, options->seed, run};
    const sp_trial_result result = sp_trial_run(own->trial, &draw);
    if (result.failure) {
        return sp_json_text(result.failure);
    }
    for (size_t i = 0; i < plan->activity_count; i++) {
        own->letters[i] = result.critical[plan->activities[i]] ? '1' : '0';
    }
    /* The first are as random as any, and being neighbours they are judged side by side. */
    const bool judged = run < options->verified;
    return json_pack("[IIIIIso]", (json_int_t)result.makespan, (json_int_t)result.cold_joints,
                     (json_int_t)result.breakdowns, (json_int_t)result.blockages,
                     (json_int_t)result.stopped, own->letters,
                     judged ? verdict_on(own->trial, &draw, &result) : json_null());
}

static json_t *run_unit(size_t unit, void *own, void *data, sp_error **error G_GNUC_UNUSED)
{
    const work *all = data;
    const bench *benches = own;
    json_t *record = json_array();
    for (size_t i = 0; i < all->count; i++) {
        json_array_append_new(record, run_plan(&all->subjects[i], &benches[i], all->options, unit));
    }
    return record;
}

static bool take(size_t unit G_GNUC_UNUSED, const json_t *record, void *data, sp_error **error)
{
    const work *all = data;
    return sp_tally_take(all->risk, record, error);
}

sp_risk *sp_risk_run(const sp_comparison *plans, const sp_risk_options *options,
                     const sp_batch *batch, sp_error **error)
{
    if (plans->count == 0) {
        sp_error_add(error, SP_BAD_INPUT, (sp_origin){0}, NULL, "there is no plan to run");
        sp_error_remedy(error, "Add a schedule to the comparison first.");
        return NULL;
    }
    g_autoptr(sp_arena) arena = sp_arena_new();
    work all = {options, SP_NEW(arena, subject, plans->count), plans->count, NULL};
    json_auto_t *heading = json_object();
    sp_json_put_count(heading, "runs", options->runs);
    sp_json_put_count(heading, "verify", options->verified);
    sp_json_put_text(heading, "seed", sp_arena_printf(arena, "%" G_GUINT64_FORMAT, options->seed));
    json_t *list = sp_json_put_list(heading, "plans");
    for (size_t i = 0; i < plans->count; i++) {
        if (!prepare(&all.subjects[i], &plans->plans[i], options, sp_json_add_object(list), arena,
                     error)) {
            return NULL;
        }
    }
    g_autoptr(sp_risk) risk = sp_tally_begin(heading, error);
    all.risk = risk;
    const sp_study study = {"risk", heading, options->runs, begin, end, run_unit, take, &all};
    if (!risk || !sp_batch_run(batch, &study, error) || (batch && sp_batch_is_shard(batch))) {
        return NULL;
    }
    sp_risk_conclude(risk);
    return g_steal_pointer(&risk);
}
