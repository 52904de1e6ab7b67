/* A scenario with its resolution, and a judge that shares no geometry with the planner. */
#ifndef SP_TESTS_PLAN_PREFABS_FIXTURE_H
#define SP_TESTS_PLAN_PREFABS_FIXTURE_H

#include "plan/layout/layout.h"
#include "support/harness.h"

typedef struct works {
    sp_scenario *asked;
    sp_scenario *made; /* NULL if it was refused */
    sp_error *error;
    sp_arena *arena;
    sp_layout layout; /* of `made` */
} works;

/* The file must load. What is made must pass the judge. */
works *works_of_file(const char *path);

/* Likewise for what goes inside <scenario>. */
works *works_try(const char *body);

/* It must not be refused. */
works *works_make(const char *body, ...) G_GNUC_PRINTF(1, 2);

/* It must be refused as impossible. Returns the message, which is not to be freed. */
const char *works_refusal(const char *body, ...) G_GNUC_PRINTF(1, 2);

void works_free(works *done);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(works, works_free)

/* The index of an element that must exist. */
size_t works_index(const works *done, const char *id);
const sp_element *works_element(const works *done, const char *id);

/* How many elements were added. */
size_t works_added(const works *done);

/* The message of the first finding with this code, or NULL. */
const char *works_finding(const works *done, const char *code);

/* The judge's parts. */
void works_judge_floors(const works *done);
void works_judge_nesting(const works *done);

/* Appends to an array of sp_point points of a curve that are at most `step` apart. */
void works_sample(const sp_curve *curve, double step, GArray *points);

/* By the winding number. */
bool works_inside(const sp_curve *outline, sp_point point);

#define assert_close(value, expected) ck_assert_double_eq_tol(value, expected, 1e-6)

#endif
