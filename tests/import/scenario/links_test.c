#define SUITE "scenario"
#include "import/scenario/fixture.h"

#define LINK "<link length='2 m'/>"
#define ARM(attributes, links) SITE("<robot id='A' " attributes ">" links "</robot>")

TEST(links_are_read_from_the_base_outwards)
{
    g_autoptr(sp_scenario) scenario =
        loaded(ARM("fold='z' elbow='right'", "<link length='1.5 m' speed='18 deg/s'/>"
                                             "<link length='3 m' speed='3 rpm'/>" LINK));
    const sp_linkage *linkage = scenario->robots[0].linkage;
    ck_assert(linkage->fold == SP_FOLD_Z && !linkage->left);
    assert_near(linkage->lengths[0], 1.5);
    assert_near(linkage->lengths[1], 3);
    assert_near(linkage->speeds[0], G_PI / 10);
    assert_near(linkage->speeds[1], G_PI / 10);
    ck_assert(isinf(linkage->speeds[2]));
}

TEST(robots_that_are_added_have_the_links_of_the_last)
{
    g_autoptr(sp_input) input =
        input_of(ARM("", LINK LINK "<link length='3 m'/>"), "link.speed=1 rad/s");
    sp_input_set_robots(input, 3);
    g_autoptr(sp_scenario) scenario = accepted(input);
    ck_assert_ptr_nonnull(scenario->robots[2].linkage);
    assert_near(scenario->robots[2].linkage->lengths[2], 3);
    assert_near(scenario->robots[2].linkage->speeds[0], 1);
}

static const struct {
    const char *text, *words;
} MISTAKES[] = {
    {ARM("", LINK LINK), "A: its arm has 2 links"},
    {ARM("", LINK LINK LINK LINK), "A: its arm has 4 links"},
    {ARM("fold='Z'", ""), "is given for an arm with no links"},
    {ARM("elbow='left'", ""), "is given for an arm with no links"},
    {ARM("fold='S'", LINK LINK LINK), "Write C or Z."},
    {ARM("elbow='up'", LINK LINK LINK), "Write left or right."},
    {ARM("reach='6.1 m'", LINK LINK LINK), "is more than the 6.000 m that its links add up to"},
    {ARM("fold='Z'", LINK LINK LINK), "is less than the 2.000 m to which its links fold as a Z"},
    {ARM("min-reach='0 m'", LINK LINK LINK), "keeps from its own axis"},
    {ARM("", LINK LINK "<link/>"), "<link> lacks the attribute \"length\""},
    {ARM("", LINK LINK "<link length='2 m' speed='1 m/s'/>"), "deg/s, rad/s or rpm"},
    {ARM("", LINK LINK "<link length='2 m' speed='0 deg/s'/>"), "is too small"},
};

PROPERTY(an_arm_that_cannot_work_is_refused, G_N_ELEMENTS(MISTAKES))
{
    assert_refused(MISTAKES[_i].text, NULL, MISTAKES[_i].words);
}
