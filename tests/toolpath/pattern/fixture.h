/* Centre lines and their beads, for the tests of the patterns. */
#ifndef SP_TESTS_PATTERN_FIXTURE_H
#define SP_TESTS_PATTERN_FIXTURE_H

#include "support/harness.h"
#include "toolpath/pattern/pattern.h"

#define BEAD 0.05

typedef struct wall {
    sp_arena *arena;
    sp_centre_line line;
    GArray *beads;
    sp_error *error;
} wall;

static inline void wall_clear(wall *w)
{
    sp_arena_free(w->arena);
    g_array_unref(w->beads);
    sp_error_free(w->error);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(wall, wall_clear)

/* 3 m high, and still without its curve. */
static inline wall wall_of(sp_pattern pattern, double thickness)
{
    const sp_centre_line line = {
        .origin = {"house.xml", 7}, .to = 3, .thickness = thickness, .pattern = pattern};
    return (wall){sp_arena_new(), line, SP_ARRAY_OF(sp_bead), NULL};
}

#define THROUGH(w, closed, ...)                                                                    \
    ((w).line.curve =                                                                              \
         sp_curve_from_points((w).arena, (sp_point[]){__VA_ARGS__},                                \
                              sizeof((sp_point[]){__VA_ARGS__}) / sizeof(sp_point), (closed)))

/* Each is {id, at, width, sill, head}. They last to the end of the block. */
#define OPENINGS(w, ...)                                                                           \
    ((w).line.openings = (sp_opening[]){__VA_ARGS__},                                              \
     (w).line.opening_count = sizeof((sp_opening[]){__VA_ARGS__}) / sizeof(sp_opening))

static inline bool wall_make(wall *w)
{
    const sp_process process = {.bead_width = BEAD, .layer_height = 0.01};
    return sp_pattern_beads(&w->line, &process, "W", w->arena, w->beads, &w->error);
}

static inline const sp_bead *bead_of(const wall *w, size_t index)
{
    ck_assert_uint_lt(index, w->beads->len);
    return &g_array_index(w->beads, sp_bead, index);
}

#endif
