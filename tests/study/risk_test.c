#define SUITE "risk"

#include "cli/runner.h"
#include "study/risk/tally.h"
#include "support/harness.h"

#include <string.h>

#define SITE(body) "<scenario version='1' name='S' start='2027-04-05T07:00'>" body "</scenario>"
#define VARY(key, min, mode, max)                                                                  \
    "<vary key='" key "' min='" min "' mode='" mode "' max='" max "'/>"

/* 10 layers of 80 s, and 30 min of cleaning: 2600 s after the setup. */
#define ROOM                                                                                       \
    "<level id='L' z='0'><position id='P' x='2' y='2'/><wall id='W' height='0.1 m'>"               \
    "<path points='0,0 4,0 4,4 0,4' closed='true'/></wall></level>"

#define SETUP "robot.setup=1000 s..2000 s..6000 s"

static const char *room(void)
{
    return scratch_file("room.xml", SITE(ROOM));
}

static json_t *result_of(outcome done)
{
    ck_assert_msg(done.code == 0, "%s", done.err);
    json_t *result = json_loads(done.out, 0, NULL);
    outcome_clear(&done);
    ck_assert_ptr_nonnull(result);
    return result;
}

#define RISK(...) result_of(RUN("risk", "--json", __VA_ARGS__))

/* By a path such as "plans 1 difference pairs". */
static const json_t *at(const json_t *value, const char *path)
{
    g_auto(GStrv) steps = g_strsplit(path, " ", -1);
    for (size_t i = 0; steps[i]; i++) {
        value = json_is_array(value) ? json_array_get(value, g_ascii_strtoull(steps[i], NULL, 10))
                                     : json_object_get(value, steps[i]);
    }
    return value;
}

static void assert_near(const json_t *result, const char *path, double wanted, double slack)
{
    const json_t *value = at(result, path);
    ck_assert_msg(json_is_number(value) && fabs(json_number_value(value) - wanted) <= slack,
                  "%s is %g, not %g", path, json_number_value(value), wanted);
}

#define assert_text(result, path, wanted)                                                          \
    ck_assert_pstr_eq(json_string_value(at(result, path)), wanted)

/* Past its mode the setup is over x with the chance (6000 - x)² / (5000 x 4000). */
TEST(dates_and_chances_follow_the_triangle)
{
    json_auto_t *result =
        RISK(room(), "--vary", SETUP, "--runs", "10000", "--deadline", "6600 s", "--verify", "7");
    assert_near(result, "makespan_s mean", 2600 + 3000, 45);
    assert_near(result, "makespan_s p50", 8600 - sqrt(0.5 * 2e7), 65);
    assert_near(result, "makespan_s p80", 8600 - sqrt(0.2 * 2e7), 80);
    assert_near(result, "makespan_s p95", 8600 - sqrt(0.05 * 2e7), 90);
    assert_near(result, "deadline chance", 0.8, 0.016);
    assert_near(result, "planned chance", 1 - 2400.0 * 2400 / 2e7, 0.018);
    assert_near(result, "inputs 0 correlation", 1, 1e-6);
    assert_near(result, "verified_runs", 7, 0);
    assert_near(result, "rejected runs", 0, 0);
    assert_text(result, "deadline finish", "2027-04-05T08:50:00");
}

/* A takes over 3 h, as B does, in 1/8 of the runs; C is never the last. */
TEST(criticality_and_influence_are_those_of_a_race)
{
    const char *path = scratch_file(
        "race.xml",
        SITE("<task id='A' duration='2 h'/><task id='B' duration='3 h'/>"
             "<task id='C' duration='1 h'/><task id='D' duration='1 h' after='A B C'/>" VARY(
                 "C.duration", "1 h", "1 h", "2 h") VARY("A.duration", "0 h", "2 h", "4 h")));
    json_auto_t *result = RISK(path, "--runs", "4000");
    const char *const ids[] = {"D", "B", "A", "C"};
    const double shares[] = {1, 0.875, 0.125, 0};
    for (size_t i = 0; i < G_N_ELEMENTS(ids); i++) {
        const json_t *row = json_array_get(at(result, "criticality"), i);
        assert_text(row, "id", ids[i]);
        assert_near(row, "share", shares[i], i % 3 ? 0.021 : 0);
    }
    /* With the lowest 7/8 tied, Spearman's coefficient is sqrt(1 - (7/8)³). */
    assert_text(result, "inputs 0 key", "A.duration");
    assert_near(result, "inputs 0 correlation", sqrt(1 - pow(0.875, 3)), 0.04);
    assert_near(result, "inputs 1 correlation", 0, 0.065);
}

/* Below 0.16 m/s a layer of 16 m takes over 100 s, and then nine layers are late. */
TEST(cold_joints_are_expected_as_often_as_the_nozzle_is_slow)
{
    json_auto_t *result = RISK(room(), "--set", "material.max-layer-time=100 s", "--runs", "3000",
                               "--vary", "process.speed=120 mm/s..200 mm/s..220 mm/s");
    const double slow = 40.0 * 40 / (100 * 80);
    assert_near(result, "cold_joints chance", slow, 0.03);
    assert_near(result, "cold_joints mean", 9 * slow, 0.27);
    assert_near(result, "inputs 0 correlation", -1, 1e-6);
}

TEST(compared_plans_share_their_draws)
{
    const char *slower = scratch_file(
        "slower.xml",
        SITE("<robot id='R1' clean='40 min'/>" VARY("robot.restart", "1 s", "2 s", "3 s") ROOM));
    json_auto_t *result = RISK(room(), slower, "--vary", SETUP, "--runs", "200");
    assert_near(result, "plans 1 difference makespan_s mean_low", 600, 1e-5);
    assert_near(result, "plans 1 difference makespan_s mean_high", 600, 1e-5);
    assert_near(result, "plans 1 difference longer", 1, 0);
    assert_contains(json_string_value(at(result, "plans 1 verdict")), "10 min longer");
}

/* A setup of over 8 h fits no working day: that is 1/8 of them. */
TEST(runs_that_fail_count_as_late)
{
    const char *path = scratch_file(
        "shift.xml",
        SITE("<calendar><work days='Mon-Fri' from='07:00' to='15:00'/></calendar>" ROOM));
    const char *vary = "robot.setup=2 h..6 h..10 h";
    json_auto_t *result = RISK(path, "--vary", vary, "--runs", "2000", "--deadline", "2030-01-01");
    const double failed = json_number_value(at(result, "failed runs"));
    assert_near(result, "failed runs", 250, 60);
    assert_near(result, "deadline chance", 1 - failed / 2000, 1e-6);
    ck_assert_ptr_nonnull(at(result, "finish p80"));
    ck_assert_ptr_null(at(result, "finish p95"));
    g_auto(outcome) text = RUN("risk", path, "--vary", vary, "-o", scratch_path("some.pdf"));
    assert_contains(text.out, "cannot be finished");
    assert_contains(text.out, "never");
    g_auto(outcome) none =
        RUN("risk", path, "--vary", "robot.setup=9 h..9 h..10 h", "-o", scratch_path("none.pdf"));
    ck_assert_int_eq(none.code, 1);
    assert_contains(none.out, "1000 of 1000 runs cannot be finished");
}

TEST(threads_and_shards_change_nothing_and_the_seed_does)
{
#define STUDY "risk", room(), "--robots", "1,2", "--vary", SETUP, "--runs", "301"
    g_auto(outcome) one = RUN(STUDY, "--json", "--threads", "1");
    g_auto(outcome) three = RUN(STUDY, "--json", "--threads", "3");
    g_auto(outcome) first = RUN(STUDY, "--shard", "1/2", "-o", scratch_path("1.shard"));
    g_auto(outcome) second = RUN(STUDY, "--shard", "2/2", "-o", scratch_path("2.shard"));
    g_auto(outcome) merged =
        RUN("merge", scratch_path("2.shard"), scratch_path("1.shard"), "--json");
    ck_assert_int_eq(one.code + first.code + second.code, 0);
    ck_assert(g_str_equal(one.out, three.out));
    ck_assert(g_str_equal(one.out, merged.out));
    json_auto_t *usual = json_loads(one.out, 0, NULL);
    json_auto_t *other = result_of(RUN(STUDY, "--json", "--seed", "2"));
    ck_assert(!json_equal(at(usual, "makespan_s"), at(other, "makespan_s")));
}

TEST(nothing_uncertain_is_said)
{
    g_auto(outcome) done = RUN("risk", room(), "--runs", "1", "-o", scratch_path("risk.pdf"));
    assert_contains(done.out, "Nothing is uncertain");
    ck_assert(g_str_has_prefix(file_text(scratch_path("risk.pdf")), "%PDF"));
    json_auto_t *result = RISK(room(), "--runs", "5", "--deadline", "2027-04-05");
    ck_assert(json_is_false(at(result, "uncertain")));
    assert_near(result, "makespan_s p95", 6200, 0);
    assert_text(result, "deadline finish", "2027-04-05T23:59:59");
}

TEST(a_flag_replaces_its_row_and_a_setting_under_a_range_is_warned_of)
{
    const char *path = scratch_file("row.xml", SITE(VARY("robot.setup", "5 h", "6 h", "7 h") ROOM));
    json_auto_t *result = RISK(path, "--runs", "3", "--vary", "robot.setup=1 s..1 s..1 s");
    assert_near(result, "makespan_s mean", 2601, 0);
    g_auto(outcome) done = RUN("risk", path, "--set", "R1.setup=2 h", "--set", "R1.clean=2 h");
    assert_contains(done.err, "R1.setup");
    ck_assert_ptr_null(strstr(done.err, "R1.clean"));
}

static const struct {
    const char *words[2], *named, *cause;
} REFUSALS[] = {
    {{"--vary", "robot.setup=2 h..1 h..3 h"}, "robot.setup", "is less than"},
    {{"--vary", "robot.setup=1..2..3"}, "robot.setup", "unit"},
    {{"--vary", "robot.setup=1 h..3 h"}, "robot.setup", "MIN..MODE..MAX"},
    {{"--vary", ""}, "--vary", "MIN..MODE..MAX"},
    {{"--vary", "process.speed=0 mm/s..1 mm/s..2 mm/s"}, "process.speed", "too small"},
    {{"--vary", "robot.reach=5 m..6 m..7 m"}, "robot.reach", "plan"},
    {{"--vary", "curing.lift=1 MPa..2 MPa..3 MPa"}, "curing.lift", "strength"},
    {{"--runs", "0"}, "--runs", "whole number"},
    {{"--deadline", "soon"}, "--deadline", "not a date"},
    {{"--deadline", "2027-04-04"}, "--deadline", "not after the start"},
    {{"-o", "risk.html"}, "risk.html", ".pdf"},
};

PROPERTY(what_makes_no_sense_is_refused_by_name, G_N_ELEMENTS(REFUSALS))
{
    const char *const *words = REFUSALS[_i].words;
    g_auto(outcome) done = RUN("risk", room(), words[0], words[1]);
    ck_assert_int_eq(done.code, 2);
    assert_contains(done.err, REFUSALS[_i].named);
    assert_contains(done.err, REFUSALS[_i].cause);
}

TEST(a_key_has_one_range)
{
    const char *path = scratch_file("twice.xml", SITE(VARY("R1.setup", "1 h", "2 h", "3 h") VARY(
                                                     "R1.setup", "1 h", "1 h", "2 h") ROOM));
    g_auto(outcome) done = RUN("risk", path);
    ck_assert_int_eq(done.code, 2);
    assert_contains(done.err, "R1.setup: it has two ranges");
}

static bool take_text(sp_risk *risk, const char *text)
{
    g_autoptr(sp_error) error = NULL;
    json_auto_t *record = json_loads(text, 0, NULL);
    return sp_tally_take(risk, record, &error);
}

TEST(a_breach_is_reported_and_a_damaged_record_refused)
{
    json_auto_t *heading = json_pack("{si ss s[{ss ss si si}]}", "runs", 2, "seed", "1", "plans",
                                     "label", "A", "scenario", "S", "start", 0, "planned", 1);
    g_autoptr(sp_risk) risk = sp_tally_begin(heading, NULL);
    ck_assert(!take_text(risk, "[]"));
    ck_assert(!take_text(risk, "[[-1, 0, 0, 0, 0, \"\", null]]"));
    ck_assert(!take_text(risk, "[[1, 0, 0, 0, 0, \"1\", null]]"));
    ck_assert(take_text(risk, "[[1000000, 0, 0, 0, 0, \"\", \"\"]]"));
    ck_assert(take_text(risk, "[[3000000, 0, 0, 0, 0, \"\", \"arms meet\"]]"));
    sp_risk_conclude(risk);
    ck_assert(!sp_risk_is_sound(risk));
    ck_assert_double_eq(sp_risk_quantile_s(risk, 0, 0.8), 3);
    g_autofree char *summary = sp_risk_summary(risk);
    assert_contains(summary, "rejects 1 of the 2 runs");
    assert_contains(summary, "arms meet");
}
