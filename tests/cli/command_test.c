/* The built command, from outside. */
#include "cli/runner.h"
#include "sim/fixture.h"

#define SUITE "command"

TEST(results_go_to_standard_output)
{
    g_auto(outcome) done = RUN("simulate", site_file(ONE_ROOM), "--json", "--set", "R1.setup=2 h",
                               "--set", "scenario.name=Dům", "--trace", scratch_path("way.csv"),
                               "--seed", "7", "--threads", "2");
    ck_assert_int_eq(done.code, 0);
    ck_assert_str_eq(done.err, "");
    assert_contains(done.out, "\"makespan_s\": 9800.0");
    assert_contains(done.out, "Dům");
    assert_contains(file_text(scratch_path("way.csv")), "\n7200.000000,R1,P,");
}

/* 2 h to erect, the stay of 6200 s, and 4 h to dismantle. */
TEST(compare_sets_a_gantry_beside_the_robots)
{
    const char *site = site_file(ONE_ROOM);
    g_auto(outcome) done = RUN("compare", site, "--gantry", "--set", "gantry.erect=2 h", "--json");
    ck_assert_int_eq(done.code, 0);
    assert_contains(done.out, "\"label\": \"2 robots\"");
    assert_contains(done.out, "\"makespan_s\": 27800.0");
    assert_contains(done.out, "In place of 1 robot, a gantry loses 6 h");
    g_auto(outcome) both = RUN("simulate", site, "--gantry", "--robots", "2");
    ck_assert_int_eq(both.code, 2);
    assert_contains(both.err, "a gantry works alone");
}

TEST(an_imported_scenario_leaves_the_choices_open_and_takes_as_long)
{
    const char *site = site_file("<order of='P'/><level id='L1' z='0' more-positions='true'>" AT(
        "P", 2, 2) "<repeat count='2' dx='20'>" ROOM("W", 0, 4) "</repeat></level>");
    const char *written = scratch_path("written.xml");
    g_auto(outcome) imported = RUN("import", site, "--robots", "2", "-o", written);
    ck_assert_int_eq(imported.code, 0);
    assert_contains(imported.out, "1 level, 2 walls");
    assert_contains(file_text(written), "more-positions=\"true\"");
    assert_contains(file_text(written), "<order of=\"P\"/>");
    g_auto(outcome) replayed = RUN("simulate", written, "--json");
    assert_contains(replayed.out, "\"makespan_s\": 6200.0");
}

TEST(inspect_suggests_a_command_that_a_shell_can_run)
{
    const char *site = scratch_file("Ann's house.xml", file_text(site_file(ONE_ROOM)));
    g_auto(outcome) done = RUN("inspect", site);
    ck_assert_int_eq(done.code, 0);
    g_auto(GStrv) words = NULL;
    ck_assert(g_shell_parse_argv(strstr(done.out, "seqprint simulate"), NULL, &words, NULL));
    ck_assert_str_eq(words[2], site);
    g_auto(outcome) foreign = RUN("inspect", "house.RVT");
    ck_assert_int_eq(foreign.code, 2);
    assert_contains(foreign.err, "Export it as IFC");
}

TEST(a_written_plan_replays_with_no_search)
{
    const char *site = site_file(GROUND(ROOM("W", 0, 4) ROOM("X", 20, 24)));
    g_auto(outcome) planned =
        RUN("plan", site, "--robots", "2", "--effort", "20", "-o", scratch_path("fixed.xml"));
    ck_assert_int_eq(planned.code, 0);
    assert_contains(planned.out, "1 h 43 min, so no plan is quicker");
    g_auto(outcome) replayed =
        RUN("simulate", scratch_path("fixed.xml"), "--effort", "1", "--json");
    assert_contains(replayed.out, "\"makespan_s\": 6200.0");
}

TEST(check_lists_what_is_impossible_or_risky)
{
    const char *site = site_file(ONE_ROOM);
    g_auto(outcome) risky = RUN("check", site, "--set", "material.max-layer-time=1 s");
    ck_assert_int_eq(risky.code, 0);
    assert_contains(risky.out, "warning: W has 9 cold joints");
    assert_contains(risky.out, "0 errors, 1 warning, 0 notes. The verifier finds no rule");
    g_auto(outcome) short_arm = RUN("check", site, "--set", "robot.reach=2 m", "--json");
    ck_assert_int_eq(short_arm.code, 1);
    assert_contains(short_arm.out, "\"verified\": false");
    assert_contains(short_arm.out, "\"element\": \"W\"");
    g_auto(outcome) no_unit = RUN("check", site, "--set", "robot.reach=2");
    ck_assert_int_eq(no_unit.code, 2);
}

TEST(compare_takes_counts_of_robots_or_several_files)
{
    const char *site = site_file(ONE_ROOM);
    const char *copy = scratch_file("copy.xml", file_text(site));
    g_auto(outcome) robots = RUN("compare", site, "--robots", "1,3", "--json");
    assert_contains(robots.out, "\"label\": \"3 robots\"");
    g_auto(outcome) files = RUN("compare", site, copy);
    assert_contains(files.out, "Against \"site.xml\", \"copy.xml\" saves no time");
}

TEST(failures_have_their_exit_codes_and_keep_earlier_output)
{
    const char *site = site_file(ONE_ROOM);
    const char *pdf = scratch_file("plan.pdf", "earlier");
    g_auto(outcome) short_arm = RUN("render", site, "--set", "robot.reach=2 m", "-o", pdf);
    ck_assert_int_eq(short_arm.code, 1);
    assert_contains(short_arm.err, "site.xml:2: W");
    g_auto(outcome) no_unit = RUN("simulate", site, "--set", "robot.reach=2", "--trace", pdf);
    ck_assert_int_eq(no_unit.code, 2);
    ck_assert_str_eq(no_unit.out, "");
    ck_assert_str_eq(file_text(pdf), "earlier");
}

TEST(a_wrong_sheet_is_refused_before_the_input_is_read)
{
    const char *pdf = scratch_path("plan.pdf");
    g_auto(outcome) drawn = RUN("render", "absent.xml", "--sheets", "plan", "-o", pdf);
    ck_assert_int_eq(drawn.code, 2);
    assert_contains(drawn.err, "plans (P)");
    g_auto(outcome) compared =
        RUN("compare", "absent.xml", "--robots", "1,2", "--sheets", "plans", "-o", pdf);
    ck_assert_int_eq(compared.code, 2);
    assert_contains(compared.err, "comparison (K)");
}

TEST(a_letter_that_no_font_has_gets_a_warning)
{
    g_auto(outcome) done = RUN("render", site_file(ONE_ROOM), "--set", "scenario.name=a\u0378",
                               "-o", scratch_path("plan.png"));
    ck_assert_int_eq(done.code, 0);
    assert_contains(done.err, "warning: no installed font");
}

TEST(bad_usage_is_explained)
{
    const char *site = site_file(ONE_ROOM);
    const struct {
        const char *words[5], *says;
    } cases[] = {
        {{NULL}, "name a command"},
        {{"simulat"}, "no command \"simulat\""},
        {{"simulate"}, "needs a scenario"},
        {{"simulate", site, "--jsno"}, "--jsno"},
        {{"simulate", site, "--robots", "0"}, "--robots needs a whole number"},
        {{"simulate", site, "--robots", "1,2"}, "use compare"},
        {{"simulate", site, "--height", "2.7", "m"}, "in quotes"},
        {{"simulate", site, "--trace", site}, "is the input"},
        {{"simulate", site, "--trace", "/nowhere/way.csv"}, "/nowhere/way.csv"},
        {{"simulate", "absent.xml"}, "absent.xml"},
        {{"compare", site}, "two plans or more"},
        {{"render", site}, "Add -o"},
        {{"plan", site, "-o", site}, "is the input"},
        {{"simulate", site, "--effort", "many"}, "--effort needs a whole number"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *const *w = cases[i].words;
        g_auto(outcome) done = RUN(w[0], w[1], w[2], w[3], w[4]);
        ck_assert_int_eq(done.code, 2);
        ck_assert_str_eq(done.out, "");
        assert_contains(done.err, cases[i].says);
    }
}

TEST(help_lists_the_commands_and_their_options)
{
    g_auto(outcome) all = RUN("--help");
    g_auto(outcome) one = RUN("simulate", "--help");
    ck_assert(all.code == 0 && one.code == 0);
    assert_contains(all.out, "seqprint render");
    assert_contains(one.out, "--trace");
}
