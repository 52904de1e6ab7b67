/* Small projects, and their best schedules by trying every order. */
#ifndef SP_TESTS_PLAN_PROJECT_FIXTURE_H
#define SP_TESTS_PLAN_PROJECT_FIXTURE_H

#include "plan/project/project.h"
#include "support/harness.h"

/* `body` goes inside <scenario>, which starts on Monday at 07:00. The caller frees the result. */
sp_scenario *project_load(const char *body);

typedef struct random_project {
    sp_scenario *scenario;
    sp_time *release, *tail; /* or NULL; the scenario owns them */
} random_project;

/*
 * Crews, a crane and tasks. Unless it is `plain`, the seed also decides on odd durations, tasks of
 * no duration, waits, releases, tails, working hours and more crews than fit in one word.
 */
random_project project_draw(guint32 seed, size_t count, bool plain);

/*
 * The last end plus tail if each task starts once it is ready, has its crews and crane, and all
 * earlier ones that share any of them have started. Fails the test on an order that is not one.
 */
sp_time project_replay(const random_project *project, const size_t *order);

/* The least of those over every order. */
sp_time project_optimum(const random_project *project);

#endif
