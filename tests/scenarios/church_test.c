#define SUITE "church"

#include "scenarios/shipped.h"
#include "sim/fixture.h"

static bool overlap_in_time(const sp_schedule *s, size_t a, size_t b)
{
    return s->jobs[a].setup < s->jobs[b].done && s->jobs[b].setup < s->jobs[a].done;
}

static bool can_meet(const sp_plan *plan, size_t first, size_t second)
{
    bool found = false;
    for (size_t i = 0; i < plan->contact_count; i++) {
        found |= plan->contacts[i].jobs[0] == first && plan->contacts[i].jobs[1] == second;
    }
    return found;
}

TEST(two_robots_work_in_all_three_ways_and_keep_every_rule)
{
    g_autoptr(sp_schedule) church = shipped_simulate("church.xml", 0, NULL);
    g_autofree char *fault = judge_schedule(church);
    ck_assert_msg(!fault, "%s", fault);
    const sp_job *jobs = church->plan->jobs;
    size_t apart = 0;
    size_t overlapping = 0;
    size_t joint = 0;
    for (size_t b = 0; b < church->plan->job_count; b++) {
        ck_assert((jobs[b].platform != NULL) ==
                  (church->scenario->levels[jobs[b].position.level].z > 0));
        for (size_t a = 0; a < b; a++) {
            if (overlap_in_time(church, a, b)) {
                const bool team = jobs[a].team > 0 && jobs[a].team == jobs[b].team;
                *(team ? &joint : can_meet(church->plan, a, b) ? &overlapping : &apart) += 1;
            }
        }
    }
    ck_assert_uint_gt(apart, 0);
    ck_assert_uint_gt(overlapping, 0);
    /* The tower has seven lifts, and waits six times for 5 d. */
    ck_assert_uint_eq(joint, 7);
    ck_assert_int_gt(church->lower_bound, 30 * SP_DAY);
    ck_assert_uint_eq(church->totals.cold_joints, 0);
}
