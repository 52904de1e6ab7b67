/* What lies on the handling area fits on it, and the plan reports no less. */
#include "geometry/region/region.h"
#include "verify/hearing.h"

static const char RULE[] = "rule-handling";

/* The outline of a curved prefab may be taken from points 0.1 m apart. In metres. */
static const double CURVE_SLACK = 0.03;

static double extent_along(const GArray *corners, sp_point direction)
{
    double low = INFINITY;
    double high = -INFINITY;
    for (size_t i = 0; i < corners->len; i++) {
        const double along = sp_point_dot(direction, g_array_index(corners, sp_point, i));
        low = fmin(low, along);
        high = fmax(high, along);
    }
    return high - low;
}

/* The least room that a prefab takes, with a side of its rectangle along any side of its hull. */
static double room_for(const sp_hearing *h, size_t element)
{
    const sp_plan *plan = h->schedule->plan;
    const sp_element *prefab = &h->scenario->elements[element];
    g_autoptr(GArray) corners = SP_ARRAY_OF(sp_point);
    double more = h->scenario->process.bead_width;
    for (const sp_piece *piece = plan->pieces; piece < plan->pieces + plan->piece_count; piece++) {
        for (size_t k = 0; piece->element == element && k < piece->stroke_count; k++) {
            const sp_curve *curve = &piece->strokes[k].curve;
            sp_curve_flatten(curve, corners);
            for (size_t i = 0; i < curve->count; i++) {
                more = sp_segment_is_line(curve->segments[i])
                           ? more
                           : h->scenario->process.bead_width - CURVE_SLACK;
            }
        }
    }
    sp_points_keep_hull(corners);
    const double flat = prefab->stance == SP_STANCE_SIDE ? prefab->height : 0;
    const double gap = h->scenario->prefab_gap;
    double least = corners->len > 1 ? INFINITY : 0;
    for (size_t i = 0; i < corners->len && corners->len > 1; i++) {
        const sp_point side = sp_segment_direction(
            sp_segment_line(g_array_index(corners, sp_point, i),
                            g_array_index(corners, sp_point, (i + 1) % corners->len)),
            0);
        const double a = extent_along(corners, side) + more;
        const double b = extent_along(corners, (sp_point){-side.y, side.x}) + more;
        least = fmin(least, (fmax(a, b) + gap) * (fmax(fmin(a, b), flat) + gap));
    }
    return least;
}

/* By trapezoids under the outline's chords. */
static double area_of(const sp_curve *outline)
{
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    sp_curve_flatten(outline, points);
    double area = 0;
    for (size_t i = 1; i < points->len; i++) {
        const sp_point a = g_array_index(points, sp_point, i - 1);
        const sp_point b = g_array_index(points, sp_point, i);
        area += (b.x - a.x) * (a.y + b.y) / 2;
    }
    return fabs(area);
}

typedef struct guest {
    sp_time from, until;
    double room;
} guest;

void sp_judge_handling(const sp_hearing *h)
{
    const sp_curve *outline = &h->scenario->handling.outline;
    const double area = outline->count > 0 ? area_of(outline) : INFINITY;
    g_autoptr(GArray) guests = SP_ARRAY_OF(guest);
    for (size_t i = 0; i < h->schedule->activity_count; i++) {
        const sp_activity *lift = &h->schedule->activities[i];
        if (lift->kind == SP_ACTIVITY_LIFT_PREFAB && lift->to_handling) {
            const guest next = {lift->end, h->parts[lift->element].lifted,
                                room_for(h, lift->element)};
            g_array_append_val(guests, next);
        }
    }
    const guest *all = (void *)guests->data;
    for (size_t i = 0; i < guests->len; i++) {
        const sp_time time = all[i].from;
        double taken = 0;
        for (size_t k = 0; k < guests->len; k++) {
            taken += all[k].from <= time && time <= all[k].until ? all[k].room : 0;
        }
        if (taken > area + SP_SLACK_LENGTH) {
            sp_hearing_breach(h, RULE, time, "prefabs take up %s m² of a handling area of %s m²",
                              sp_text_number(taken, 1).text, sp_text_number(area, 1).text);
        } else if (taken > h->schedule->handling.area + SP_SLACK_LENGTH) {
            sp_hearing_breach(h, RULE, time,
                              "prefabs take up %s m² of the handling area, and the plan reports "
                              "at most %s m²",
                              sp_text_number(taken, 1).text,
                              sp_text_number(h->schedule->handling.area, 1).text);
        }
    }
}
