#include "plan/bound/machine.h"
#include "support/harness.h"

#define SUITE "bound"
#define JOBS 9

TEST(the_machine_is_as_late_as_its_worst_set_of_jobs)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 300; round++) {
        sp_machine_job jobs[JOBS];
        sp_time release = -20;
        for (size_t i = 0; i < JOBS; i++) {
            release += g_rand_int_range(random, 0, 12);
            jobs[i].release = release;
            jobs[i].work = g_rand_int_range(random, 1, 15);
            jobs[i].due = g_rand_int_range(random, 0, 80);
        }
        sp_time worst = -SP_NEVER;
        for (unsigned set = 1; set < 1U << JOBS; set++) {
            sp_machine_job all = {SP_NEVER, 0, -SP_NEVER};
            for (size_t i = 0; i < JOBS; i++) {
                if (set >> i & 1U) {
                    all = (sp_machine_job){MIN(all.release, jobs[i].release),
                                           all.work + jobs[i].work, MAX(all.due, jobs[i].due)};
                }
            }
            worst = MAX(worst, all.release + all.work - all.due);
        }
        ck_assert_int_eq(sp_machine_lateness(jobs, JOBS), worst);
    }
}
