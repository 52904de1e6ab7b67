/* A scenario with its layout, and a judge that shares no geometry with the layout. */
#ifndef SP_TESTS_PLAN_LAYOUT_FIXTURE_H
#define SP_TESTS_PLAN_LAYOUT_FIXTURE_H

#include "plan/layout/layout.h"
#include "support/harness.h"

typedef struct site {
    sp_scenario *scenario;
    sp_arena *arena;
    GArray *findings;
    sp_layout layout;
    sp_error *error; /* NULL if there is a layout */
} site;

/* `body` goes inside <scenario>, and must load. The layout may fail. */
site *site_try(const char *body);

/* The layout must be made, and must pass site_judge. */
site *site_lay(const char *body, ...) G_GNUC_PRINTF(1, 2);

/* The layout must be refused as impossible. */
site *site_refuse(const char *body, ...) G_GNUC_PRINTF(1, 2);

void site_free(site *laid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(site, site_free)

const char *site_message(const site *laid);

/* The message of the first finding with this code, or NULL. */
const char *site_finding(const site *laid, const char *code);

/* The metres of an element's bead, in all layers, that are printed from a position. */
double site_path(const site *laid, const char *position, const char *element);

/* Asserts all that holds of any layout: reach, height, decks, lists, and no bead lost. */
void site_judge(const site *laid);

/* The least and the greatest distance from a point to an element's beads, from dense samples. */
typedef struct range {
    double nearest, farthest;
} range;
range site_range(const site *laid, size_t element, sp_point from);

#endif
