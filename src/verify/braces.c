/*
 * Tall walls are braced before they are loaded, and until they are closed. Each wall is tested by
 * the plumb line through the middle of each of its segments, and a doubt counts in the plan's
 * favour.
 */
#include "base/text.h"
#include "geometry/region/region.h"
#include "verify/hearing.h"

static const char BRACING[] = "rule-bracing";

/* Metres: the thickest floor between two walls, and the farthest that one holds a wall from. */
static const double FLOOR = 0.5;
static const double GRIP = 0.3;

static size_t curve_count(const sp_element *wall)
{
    return wall->kind == SP_ELEMENT_WALL ? wall->bead_count + wall->line_count : 0;
}

static sp_bead curve_of(const sp_element *wall, size_t index)
{
    if (index < wall->bead_count) {
        return wall->beads[index];
    }
    const sp_centre_line *line = &wall->lines[index - wall->bead_count];
    return (sp_bead){line->curve, line->from, line->to, false};
}

typedef struct column {
    double foot, top;
    bool held;       /* a floor unit is near enough that it may close the wall */
    sp_time covered; /* the last one that lies right on it is in place; 0 with none */
    double free;     /* NAN until known */
} column;

static void add_unit(const sp_hearing *h, const sp_element *wall, size_t unit, column *own)
{
    const sp_curve *covers = &h->scenario->elements[unit].covers;
    g_autoptr(sp_region) area = sp_region_union(covers, 1);
    double grip = GRIP + h->scenario->process.bead_width;
    for (size_t i = 0; i < wall->line_count; i++) {
        grip = fmax(grip, GRIP + wall->lines[i].thickness);
    }
    for (size_t i = 0; i < curve_count(wall) && !sp_region_is_empty(area); i++) {
        const sp_curve curve = curve_of(wall, i).curve;
        for (size_t k = 0; k < curve.count; k++) {
            if (sp_region_depth(area, sp_segment_at(curve.segments[k], 0.5)) > -SP_SLACK_LENGTH) {
                own->held = true;
                own->covered = MAX(own->covered, h->parts[unit].in_place);
            }
            own->held |= sp_region_depth(area, curve.segments[k].from) > 0;
            for (size_t n = 0; n < covers->count && !own->held; n++) {
                own->held = sp_segment_gap(curve.segments[k], covers->segments[n]) <= grip;
            }
        }
    }
}

static column column_of(const sp_hearing *h, const sp_element *wall)
{
    const double z = h->scenario->levels[wall->level].z;
    column own = {.foot = INFINITY, .top = -INFINITY, .free = NAN};
    for (size_t i = 0; i < curve_count(wall); i++) {
        own.foot = fmin(own.foot, z + curve_of(wall, i).from);
        own.top = fmax(own.top, z + curve_of(wall, i).to);
    }
    for (size_t i = 0; i < h->scenario->element_count && curve_count(wall) > 0; i++) {
        const sp_element *unit = &h->scenario->elements[i];
        if (unit->covers.count > 0 && unit->install_on == wall->level) {
            add_unit(h, wall, i, &own);
        }
    }
    return own;
}

/* The middle and both quarter points of some segment are plumb above the lower wall. */
static bool carries(const sp_hearing *h, const column *columns, size_t lower, size_t upper)
{
    const sp_element *below = &h->scenario->elements[lower];
    const sp_element *above = &h->scenario->elements[upper];
    const double gap = columns[upper].foot - columns[lower].top;
    for (size_t i = 0; i < curve_count(above) && gap > -SP_EPSILON && gap <= FLOOR; i++) {
        const sp_curve curve = curve_of(above, i).curve;
        for (size_t k = 0; k < curve.count * curve_count(below); k++) {
            const sp_curve under = curve_of(below, k / curve.count).curve;
            double off = 0;
            for (int quarter = 1; quarter < 4; quarter++) {
                const sp_point at = sp_segment_at(curve.segments[k % curve.count], quarter / 4.0);
                off = fmax(off, sp_curve_distance(&under, at));
            }
            if (off <= h->scenario->process.bead_width / 2) {
                return true;
            }
        }
    }
    return false;
}

static double free_height(const sp_hearing *h, column *columns, size_t wall)
{
    column *own = &columns[wall];
    if (isnan(own->free)) {
        own->free = own->top - own->foot;
        for (size_t i = 0; i < h->scenario->element_count; i++) {
            const bool one_level =
                h->scenario->elements[i].level == h->scenario->elements[wall].level;
            if ((!columns[i].held || one_level) && carries(h, columns, i, wall)) {
                own->free = fmax(own->free, free_height(h, columns, i) + own->top - columns[i].top);
            }
        }
    }
    return own->free;
}

/* No sooner than this is a wall closed. `known` keeps the answers, and starts at 0. */
static sp_time closed_at(const sp_hearing *h, const column *columns, size_t wall, sp_time *known)
{
    if (known[wall] == 0) {
        known[wall] = MAX(columns[wall].covered, h->parts[wall].last_bead);
        for (size_t i = 0; i < h->scenario->element_count && !columns[wall].held; i++) {
            if (carries(h, columns, wall, i)) {
                const sp_time above = closed_at(h, columns, i, known);
                known[wall] = MAX(known[wall], above);
            }
        }
    }
    return known[wall];
}

/* From the first start to the last end of a wall's tasks of one role; SP_NEVER with none. */
static sp_period work_on(const sp_hearing *h, size_t wall, sp_task_role role)
{
    sp_period work = {SP_NEVER, SP_NEVER};
    for (size_t i = 0; i < h->schedule->activity_count; i++) {
        const sp_activity *part = &h->schedule->activities[i];
        const sp_task *task = part->task != SP_NONE ? &h->scenario->tasks[part->task] : NULL;
        if (task && task->role == role && task->after[0].index == wall) {
            work.end = work.start == SP_NEVER ? part->end : MAX(work.end, part->end);
            work.start = MIN(work.start, part->start);
        }
    }
    return work;
}

static sp_time first_load(const sp_hearing *h, size_t level)
{
    sp_time first = SP_NEVER;
    for (size_t i = 0; i < h->scenario->element_count; i++) {
        const sp_element *part = &h->scenario->elements[i];
        const sp_level *own = &h->scenario->levels[part->level];
        first = part->install_on == level ? MIN(first, h->parts[i].lifted) : first;
        for (size_t k = 0; k < own->on_count; k++) {
            first = own->on[k] == level ? MIN(first, h->parts[i].first_bead) : first;
        }
    }
    return first;
}

static double limit_of(const sp_scenario *scenario, const sp_element *wall)
{
    const double limit = wall->brace_above > 0 ? wall->brace_above : scenario->bracing.above;
    return limit > 0 && curve_count(wall) > 0 ? limit : INFINITY;
}

void sp_judge_braces(const sp_hearing *h)
{
    const sp_scenario *scenario = h->scenario;
    size_t count = 0;
    for (size_t i = 0; i < scenario->element_count; i++) {
        count =
            isfinite(limit_of(scenario, &scenario->elements[i])) ? scenario->element_count : count;
    }
    g_autoptr(sp_arena) scratch = sp_arena_new();
    column *columns = SP_NEW(scratch, column, count);
    sp_time *known = SP_NEW(scratch, sp_time, count);
    for (size_t i = 0; i < count; i++) {
        columns[i] = column_of(h, &scenario->elements[i]);
    }
    for (size_t i = 0; i < count; i++) {
        const sp_element *wall = &scenario->elements[i];
        const double limit = limit_of(scenario, wall);
        if (isinf(limit) || free_height(h, columns, i) <= limit + SP_SLACK_LENGTH) {
            continue;
        }
        const sp_period up = work_on(h, i, SP_TASK_BRACES);
        const sp_period down = work_on(h, i, SP_TASK_UNBRACES);
        if (up.end == SP_NEVER) {
            sp_hearing_breach(h, BRACING, h->parts[i].last_bead,
                              "%s stands %s m free, and is never braced", wall->id,
                              sp_text_number(columns[i].free, 2).text);
        } else if (first_load(h, wall->level) < up.end) {
            sp_hearing_breach(h, BRACING, up.end, "%s is loaded before it is braced", wall->id);
        } else if (down.start < MAX(up.end, closed_at(h, columns, i, known))) {
            sp_hearing_breach(h, BRACING, down.start, "%s loses its braces before it is closed",
                              wall->id);
        }
    }
}
