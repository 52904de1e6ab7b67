/* What the parts of the plan writer share. */
#ifndef SP_EXPORT_SCENARIO_WRITER_H
#define SP_EXPORT_SCENARIO_WRITER_H

#include "export/scenario/pen.h"
#include "sim/plan.h"

typedef struct sp_writer {
    sp_pen *pen;
    sp_arena *arena;
    const sp_scenario *scenario;
    /* The user's, then the planner's, with their robots and what they print filled in. */
    const sp_position *positions;
    size_t position_count;
    const size_t *job_positions; /* for each job, its index among those; NULL with no plan */
    GHashTable *ids;             /* from the address of a robot, a wall or the like to its id */
    GHashTable *taken;           /* from each id in use to the next number to try after it */
} sp_writer;

/*
 * Fills `ids`. Each keeps its own, but for those that copying has made too long to be read, or the
 * same as another.
 */
void sp_writer_choose_ids(sp_writer *writer);

/* A valid id that nothing has yet, as like the wanted one as may be. */
const char *sp_writer_claim_id(sp_writer *writer, const char *wanted);

static inline const char *sp_writer_id(const sp_writer *writer, const void *thing)
{
    return g_hash_table_lookup(writer->ids, thing);
}

/* Opens a thing's element, and writes its id. */
void sp_writer_open(sp_writer *writer, sp_tag tag, const void *thing);

/* Appends a thing's id to a list for sp_pen_list. */
void sp_writer_list(const sp_writer *writer, GPtrArray *list, const void *thing);

/* All that is neither building nor choice, from the calendar to the tasks. */
void sp_writer_put_site(sp_writer *writer);
void sp_writer_put_levels(sp_writer *writer);

/* The temperature and the wind, as attributes of the open element. */
void sp_writer_put_weather(sp_pen *pen, const sp_scenario *scenario);

/* The `uses` of the open element. `crane` may be SP_NONE. */
void sp_writer_put_uses(sp_writer *writer, const sp_crew_use *uses, size_t count, size_t crane);

/* Those of a level, or for SP_NONE the poles. */
void sp_writer_put_reflectors(sp_writer *writer, size_t level);

/* The `x` and `y` of the open element. */
void sp_writer_put_point(sp_writer *writer, sp_point point);

/* A curve as an attribute, in the manner of `points`; nothing if it has no segments. */
void sp_writer_put_curve(sp_writer *writer, const char *attribute, const sp_curve *curve);

/* An element with `points` for each of some closed curves. */
void sp_writer_put_areas(sp_writer *writer, sp_tag tag, const sp_curve *areas, size_t count);

/* Opens a `circle` or a `path`, and writes its course. */
void sp_writer_open_shape(sp_writer *writer, const sp_curve *curve);

#endif
