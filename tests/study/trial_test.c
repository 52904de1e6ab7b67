#include "sim/fixture.h"
#include "study/trial.h"

#define SUITE "trial"

#define VARY(key, min, max) "<vary key='" key "' min='" min "' mode='" min "' max='" max "'/>"
#define DAY_SHIFT "<calendar><work from='07:00' to='15:00'/></calendar>"

/* 100 layers of 80 s, with a setup of 1 h and a cleaning of 30 min. */
#define TALL_ROOM                                                                                  \
    GROUND(AT("P", 2, 2) "<wall id='W' height='1 m'><path closed='true' "                          \
                         "points='0,0 4,0 4,4 0,4'/></wall>")

/* The quick run must be the whole one, which must keep every rule. */
static sp_trial_result judged(sp_trial *trial, const sp_trial_draw *draw)
{
    const sp_trial_result result = sp_trial_run(trial, draw);
    g_autoptr(sp_error) error = NULL;
    g_autoptr(sp_schedule) whole = sp_trial_schedule(trial, draw, &error);
    ck_assert_pstr_eq(result.failure, error ? sp_error_cause(error, 0) : NULL);
    if (whole) {
        g_autofree char *fault = judge_schedule(whole);
        ck_assert_msg(!fault, "%s", fault);
        ck_assert_int_eq(result.makespan, whole->makespan);
        ck_assert_uint_eq(result.cold_joints, whole->totals.cold_joints);
    }
    return result;
}

static sp_trial_result run_with(const char *body, const double *values)
{
    g_autoptr(sp_schedule) s = simulated("%s", body);
    g_autoptr(sp_trial) trial = sp_trial_new(s, NULL);
    sp_trial_result result = judged(trial, &(sp_trial_draw){values, 1, 0});
    ck_assert_pstr_eq(result.failure, NULL);
    result.critical = NULL;
    return result;
}

TEST(speeds_and_durations_are_applied)
{
    const char *body = VARY("process.speed", "0.1 m/s", "1 m/s") VARY("R1.setup", "0 s", "2 h")
        VARY("robot.setup", "0 s", "2 h") "<robot id='R1'/>" TALL_ROOM;
    assert_seconds(run_with(body, (double[]){0.4, 600, 7}).makespan, 600 + 100 * 40 + 1800);
    assert_seconds(run_with(body, (double[]){0.1, 0, 7}).makespan, 100 * 160 + 1800);
}

TEST(a_quick_nozzle_waits_for_the_layer_below_and_a_slow_one_leaves_cold_joints)
{
    const char *body =
        VARY("process.speed", "0.1 m/s", "1 m/s") "<material min-layer-time='60 s' "
                                                  "max-layer-time='150 s'/>" TALL_ROOM;
    assert_seconds(run_with(body, (double[]){0.8}).makespan, 5400 + 99 * 60 + 20);
    ck_assert_uint_eq(run_with(body, (double[]){0.1}).cold_joints, 99);
}

/* A side of 4 m from rest to rest takes 4 / v + v / a. */
TEST(ramps_keep_their_acceleration)
{
    const char *body =
        VARY("process.speed", "0.1 m/s", "1 m/s") "<process acceleration='0.1 m/s2'/>" ONE_ROOM;
    assert_seconds(run_with(body, (double[]){0.5}).makespan, 5400 + 40 * (8 + 5));
    assert_seconds(run_with(body, (double[]){0.1}).makespan, 5400 + 40 * (40 + 1));
}

/* 2.1 kg/s at 2100 kg/m³ fills 50 x 10 mm at 2 m/s. */
TEST(the_pump_bounds_the_speed)
{
    const char *body =
        VARY("process.speed", "0.1 m/s", "9 m/s") "<pump flow-max='2.1 kg/s'/>" ONE_ROOM;
    assert_seconds(run_with(body, (double[]){8}).makespan, 5400 + 10 * 8);
}

/* By Arrhenius, with 5000 K. */
TEST(the_temperature_acts_through_maturity)
{
    const char *body = VARY(
        "weather.temperature", "5 C",
        "30 C") "<material><strength age='1 d' value='10 MPa'/></material>"
                "<task id='pour' duration='1 h' wait='10 MPa'/><task id='strip' duration='1 h' "
                "after='pour'/>" ONE_ROOM;
    assert_seconds(run_with(body, (double[]){283.15}).makespan,
                   7200 + 86400 * exp(5000 * (1 / 283.15 - 1 / 293.15)));
}

TEST(a_run_that_is_too_cold_to_print_fails_with_its_cause)
{
    g_autoptr(sp_schedule) s = simulated(
        VARY("weather.temperature", "0 C", "30 C") "<weather print-from='5 C'/>" ONE_ROOM);
    g_autoptr(sp_trial) trial = sp_trial_new(s, NULL);
    ck_assert_ptr_nonnull(judged(trial, &(sp_trial_draw){(double[]){275}, 1, 0}).failure);
    assert_seconds(judged(trial, &(sp_trial_draw){(double[]){290}, 1, 0}).makespan, 6200);
}

TEST(the_longer_of_two_ways_is_critical)
{
    g_autoptr(sp_schedule) s =
        simulated(VARY("T.duration", "1 h", "3 h") "<task id='T' duration='1 h'/>" ONE_ROOM);
    g_autoptr(sp_trial) trial = sp_trial_new(s, NULL);
    const bool *critical = judged(trial, &(sp_trial_draw){(double[]){6100}, 1, 0}).critical;
    ck_assert(critical[0] && !critical[1] && !critical[2]);
    critical = judged(trial, &(sp_trial_draw){(double[]){6300}, 1, 0}).critical;
    ck_assert(!critical[0] && !critical[1] && critical[2]);
}

/* Stops fall in 99 layers of 80 s: on average 7920 / 3600 of one kind and 7920 / 1800 of the other.
 */
TEST(stops_come_at_their_mean_rate_and_cost_their_time)
{
    g_autoptr(sp_schedule) s = simulated("<robot id='R1' breakdown-every='1 h' repair='2 h' "
                                         "blockage-every='30 min' unblock='1 min'/>" TALL_ROOM);
    assert_seconds(s->makespan, 13400);
    g_autoptr(sp_trial) trial = sp_trial_new(s, NULL);
    const uint64_t runs = 4000;
    double breakdowns = 0;
    double blockages = 0;
    double spared = 0;
    for (uint64_t run = 0; run < runs; run++) {
        const sp_trial_draw draw = {NULL, 7, run};
        const sp_trial_result r = run < 10 ? judged(trial, &draw) : sp_trial_run(trial, &draw);
        ck_assert_int_eq(r.stopped, (sp_time)(7200 * r.breakdowns + 60 * r.blockages) * SP_SECOND);
        ck_assert_int_eq(r.makespan, s->makespan + r.stopped);
        ck_assert(r.cold_joints <= r.breakdowns && (r.cold_joints > 0) == (r.breakdowns > 0));
        breakdowns += (double)r.breakdowns / (double)runs;
        blockages += (double)r.blockages / (double)runs;
        spared += (r.breakdowns == 0) / (double)runs;
    }
    /* Four standard errors. */
    ck_assert_double_eq_tol(breakdowns, 2.2, 4 * sqrt(2.2 / (double)runs));
    ck_assert_double_eq_tol(blockages, 4.4, 4 * sqrt(4.4 / (double)runs));
    ck_assert_double_eq_tol(spared, exp(-2.2), 4 * sqrt(0.1 / (double)runs));
}

TEST(two_plans_meet_the_same_stops_and_repairs_take_working_time)
{
    const char *robot = "<robot id='R1' breakdown-every='1 h' repair='9 h'/>";
    g_autoptr(sp_schedule) always = simulated("%s" TALL_ROOM, robot);
    g_autoptr(sp_schedule) by_day = simulated(DAY_SHIFT "%s" TALL_ROOM, robot);
    g_autoptr(sp_trial) first = sp_trial_new(always, NULL);
    g_autoptr(sp_trial) second = sp_trial_new(by_day, NULL);
    size_t breakdowns = 0;
    for (uint64_t run = 0; run < 10; run++) {
        const sp_trial_result a = judged(first, &(sp_trial_draw){NULL, 3, run});
        const sp_trial_result b = judged(second, &(sp_trial_draw){NULL, 3, run});
        ck_assert_uint_eq(a.breakdowns, b.breakdowns);
        ck_assert_int_ge(b.makespan, b.stopped / (8 * SP_HOUR) * SP_DAY);
        breakdowns += a.breakdowns;
    }
    ck_assert_uint_gt(breakdowns, 0);
}

PROPERTY(what_cannot_vary_is_refused_with_its_key, 5)
{
    static const char *const cases[][2] = {
        {VARY("robot.reach", "5 m", "6 m"), "robot.reach: it cannot vary while the plan"},
        {VARY("robot.repair", "1 h", "2 h"), "needs breakdown-every and repair"},
        {VARY("process.layer-change", "1 s", "2 s"), "more than 0 s"},
        {VARY("curing.lift", "5 MPa", "9 MPa"), "ages, not strengths"},
        {VARY("weather.temperature", "5 C", "9 C") "<weather monthly='1 2 3 4 5 6 7 8 9 8 7 6 C'/>",
         "one mean temperature"},
    };
    g_autoptr(sp_schedule) s = simulated("%s" ONE_ROOM, cases[_i][0]);
    g_autoptr(sp_error) error = NULL;
    ck_assert_ptr_null(sp_trial_new(s, &error));
    assert_contains(sp_error_text(error), cases[_i][1]);
}

static const char ALL_VARY[] = VARY("process.speed", "1 mm/s", "9 m/s")
    VARY("process.travel-speed", "1 mm/s", "9 m/s") VARY("robot.setup", "0 s", "9 h")
        VARY("robot.restart", "0 s", "9 h") VARY("robot.clean", "0 s", "9 h")
            VARY("curing.lift", "0 d", "9 d") VARY("curing.stand", "0 d", "99 d");

#define STOPS "breakdown-every='20 min' repair='50 min' blockage-every='10 min' unblock='3 min' "

static void judge_draws(const char *site, guint32 seed)
{
    site_effort = 1;
    g_autoptr(GString) body = g_string_new(site);
    g_string_replace(body, "<robot ", "<robot " STOPS, 0);
    g_string_replace(body, "<gantry ", "<gantry " STOPS, 0);
    g_autoptr(sp_schedule) s = simulated("%s%s", ALL_VARY, body->str);
    g_autoptr(sp_trial) trial = sp_trial_new(s, NULL);
    GRand *dice = g_rand_new_with_seed(seed);
    for (uint64_t run = 0; run < 2; run++) {
        double values[] = {s->scenario->process.speed,
                           s->scenario->process.travel_speed,
                           1800,
                           600,
                           900,
                           86400,
                           86400};
        for (size_t i = 0; i < G_N_ELEMENTS(values); i++) {
            values[i] *= g_rand_double_range(dice, 0.6, 1.6);
        }
        const char *failure = judged(trial, &(sp_trial_draw){values, 1, run}).failure;
        ck_assert_msg(!failure || strstr(failure, "longest working period"), "%s", failure);
    }
    g_rand_free(dice);
}

PROPERTY(random_sites_keep_every_rule_under_random_draws, 60)
{
    g_autofree char *site = random_site((guint32)_i);
    judge_draws(site, (guint32)_i);
}

#define ROUND_WALL                                                                                 \
    "<wall id='W' height='0.3 m'><circle x='0' y='0' r='2'/><path from='0.1 m' to='0.2 m' "        \
    "points='-2,2.5 0,2.6 1,2.9 2,2.5'/></wall>"
#define RAMPS "<process acceleration='0.2 m/s2' layer-change='2 s'/>"
#define WINDOW "<material min-layer-time='70 s' max-layer-time='20 min'/>"
#define PASTE(remedy)                                                                              \
    "<rheology yield-stress='100 Pa' structuration='1 Pa/s' viscosity='10 Pa.s' " remedy "/>"

PROPERTY(every_kind_of_machine_and_mix_keeps_the_rules_under_random_draws, 28)
{
    static const char *const sites[] = {
        WINDOW "<gantry id='G' x-speed='0.22 m/s' y-acceleration='0.1 m/s2' "
               "z-speed='5 mm/s'/>" GROUND(ROUND_WALL),
        RAMPS WINDOW "<robot id='R1'><link length='2 m' speed='5 deg/s'/><link length='2 m' "
                     "speed='8 deg/s'/><link length='2 m'/></robot>" GROUND(ROUND_WALL),
        "<robot id='R1'/><material>" PASTE("too-quick='slow'") "</material>" GROUND(ROUND_WALL),
        RAMPS "<robot id='R1'/><material>" PASTE(
            "too-quick='accelerate' dose='5 l' speed-up='3'") "</material>" GROUND(ROUND_WALL),
        "<robot id='R1'/><pump batch='60 l' prime='5 l' pot-life='30 min'/><supply id='S' x='5' "
        "y='5' mixer-rate='0.3 m3/h' hopper='20 l' silo='500 kg' refill='10 min'/>" GROUND(
            ROUND_WALL),
        WINDOW "<robot id='R1'/><robot id='R2'/>" GROUND(
            "<wall id='W' height='0.3 m' joint='true'><path closed='true' "
            "points='0,0 14,0 14,4 0,4'/></wall>"),
        RAMPS WINDOW "<robot id='R1'/><robot id='R2'/>" GROUND(
            "<wall id='W' height='0.3 m' joint='true'><path closed='true' "
            "points='0,0 14,0 14,4 0,4'/></wall>"),
    };
    const size_t count = G_N_ELEMENTS(sites);
    g_autofree char *site =
        g_strconcat((size_t)_i / count % 2 ? DAY_SHIFT : "", sites[(size_t)_i % count], NULL);
    judge_draws(site, (guint32)_i);
}

PROPERTY(with_the_planned_values_a_run_is_the_plan, 40)
{
    site_effort = 1;
    g_autofree char *body = random_site((guint32)_i + 500);
    g_autoptr(sp_schedule) s =
        simulated("%s%s", _i % 2 ? VARY("process.speed", "1 mm/s", "9 m/s") : "", body);
    g_autoptr(sp_trial) trial = sp_trial_new(s, NULL);
    const sp_trial_result result =
        sp_trial_run(trial, &(sp_trial_draw){&s->scenario->process.speed, 1, 0});
    ck_assert_int_eq(result.makespan, s->makespan);
    ck_assert_uint_eq(result.cold_joints, s->totals.cold_joints);
    const size_t jobs = s->plan->job_count;
    bool *on_chain = g_new0(bool, sp_trial_critical_count(s->plan));
    for (const sp_span *span = s->chain; span < s->chain + s->chain_count; span++) {
        const sp_activity *a = span->activity != SP_NONE ? &s->activities[span->activity] : NULL;
        if (a && a->task != SP_NONE) {
            on_chain[jobs + s->scenario->element_count + a->task] = true;
        } else if (a && (a->element != SP_NONE || a->job != SP_NONE)) {
            on_chain[a->element != SP_NONE ? jobs + a->element : a->job] = true;
        }
    }
    ck_assert_mem_eq(result.critical, on_chain, sp_trial_critical_count(s->plan));
    g_free(on_chain);
}
