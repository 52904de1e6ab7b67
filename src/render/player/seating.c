#include "render/player/seating.h"

/* A wall that only touches a prefab does not carry it, in metres. */
static const double LEAST_BEARING = 0.03;

/* A heading must be better by this many metres to replace an earlier one. */
static const double LEAST_GAIN = 0.02;

typedef struct support {
    sp_segment chord;
    double top; /* above its level */
} support;

static void add_chords(GArray *chords, const sp_plan *plan, const sp_piece *piece)
{
    g_autoptr(GArray) own = SP_ARRAY_OF(sp_segment);
    for (const sp_stroke *stroke = piece->strokes; stroke < piece->strokes + piece->stroke_count;
         stroke++) {
        sp_chords_append(g_array_set_size(own, 0), &stroke->curve);
        for (size_t i = 0; i < own->len; i++) {
            const support one = {g_array_index(own, sp_segment, i),
                                 (double)stroke->end_layer * plan->scenario->process.layer_height};
            g_array_append_val(chords, one);
        }
    }
}

static sp_box box_along(GArray *chords, double heading)
{
    sp_box box = sp_box_empty();
    for (size_t i = 0; i < chords->len; i++) {
        const sp_segment chord = g_array_index(chords, support, i).chord;
        box = sp_box_with(sp_box_with(box, sp_point_rotated(chord.from, -heading)),
                          sp_point_rotated(chord.to, -heading));
    }
    return box;
}

/* The narrowest box, to the nearest of some bearings: that of the longest chord, and every 5°. */
static sp_seating measure(GArray *chords, double bead_width)
{
    const int steps = 36;
    double heading = 0;
    double longest = 0;
    for (size_t i = 0; i < chords->len; i++) {
        const sp_segment chord = g_array_index(chords, support, i).chord;
        if (sp_segment_length(chord) > longest) {
            longest = sp_segment_length(chord);
            heading = sp_point_bearing(chord.from, chord.to);
        }
    }
    sp_box box = box_along(chords, heading);
    for (int i = 0; i < steps; i++) {
        const sp_box other = box_along(chords, i * G_PI / steps);
        if (other.max.y - other.min.y < box.max.y - box.min.y - LEAST_GAIN) {
            box = other;
            heading = i * G_PI / steps;
        }
    }
    return (sp_seating){.middle = sp_point_rotated(sp_box_centre(box), heading),
                        .printed_heading = heading,
                        .length = box.max.x - box.min.x + bead_width,
                        .width = box.max.y - box.min.y + bead_width};
}

static sp_segment axis_of(sp_point centre, double heading, double length)
{
    return sp_segment_line(sp_point_polar(centre, -length / 2, heading),
                           sp_point_polar(centre, length / 2, heading));
}

static double distance_to(GArray *walls, sp_point point)
{
    double least = INFINITY;
    for (size_t i = 0; i < walls->len; i++) {
        least = fmin(least, sp_segment_distance(g_array_index(walls, support, i).chord, point));
    }
    return least;
}

/* The edge of a floor unit's outline along which that is as long as the unit. */
static double heading_over(const sp_curve *covers, double length)
{
    g_autoptr(GArray) edges = SP_ARRAY_OF(support);
    for (size_t i = 0; i < covers->count; i++) {
        g_array_append_vals(edges, &(support){covers->segments[i], 0}, 1);
    }
    double best = 0;
    double least = INFINITY;
    for (size_t i = 0; i < covers->count; i++) {
        const double heading = sp_point_bearing(covers->segments[i].from, covers->segments[i].to);
        const sp_box box = box_along(edges, heading);
        const double misfit = fabs(box.max.x - box.min.x - length);
        best = misfit < least ? heading : best;
        least = fmin(least, misfit);
    }
    return best;
}

/* Along the nearest wall or across it; as it was printed where that does as well. */
static double heading_among(GArray *walls, sp_point centre, const sp_seating *seating, bool flat)
{
    double along = seating->printed_heading;
    double least = INFINITY;
    for (size_t i = 0; i < walls->len; i++) {
        const sp_segment chord = g_array_index(walls, support, i).chord;
        /* A web's short chords say less about a wall's direction than a skin's long ones. */
        const double score =
            sp_segment_distance(chord, centre) - fmin(sp_segment_length(chord), 1) / 2;
        along = score < least ? sp_point_bearing(chord.from, chord.to) : along;
        least = fmin(least, score);
    }
    const double headings[] = {seating->printed_heading, seating->printed_heading + G_PI_2, along,
                               along + G_PI_2};
    double best = headings[0];
    least = INFINITY;
    for (size_t i = 0; i < G_N_ELEMENTS(headings); i++) {
        const sp_segment axis = axis_of(centre, headings[i], seating->length);
        /* A skin lies to one side of a wall's middle, so the ends need come no nearer than that. */
        const double near = flat ? 0 : seating->width / 2;
        const double gap =
            fmax(near, distance_to(walls, axis.from)) + fmax(near, distance_to(walls, axis.to));
        if (gap < least - LEAST_GAIN) {
            best = headings[i];
            least = gap;
        }
    }
    return best;
}

/*
 * Thin prefabs that are installed side by side, their own height apart, make a floor, whatever
 * their `pose`. This is the heading that they then have, or else NAN.
 */
static double heading_in_floor(const sp_scenario *scenario, const sp_element *part,
                               const sp_seating *seating)
{
    const double widest_joint = 0.1;
    const bool thin = part->height > 3 * seating->width && seating->length > 1.5 * part->height;
    for (size_t i = 0; thin && i < scenario->element_count; i++) {
        const sp_element *other = &scenario->elements[i];
        const double joint = sp_point_distance(part->install_at, other->install_at) -
                             (part->height + other->height) / 2;
        if (other != part && other->install_on == part->install_on && joint > -LEAST_GAIN &&
            joint < widest_joint && fabs(other->height - part->height) < part->height / 4) {
            return sp_point_bearing(part->install_at, other->install_at) + G_PI_2;
        }
    }
    return NAN;
}

/* With no wall under it, it lies at the top of the highest. */
static double rest_height(GArray *walls, sp_point centre, const sp_seating *seating, double width)
{
    const double radius = fmin(width, seating->length) / 2;
    const sp_segment axis =
        axis_of(centre, seating->heading,
                fmax(seating->length - 2 * (radius + LEAST_BEARING), LEAST_BEARING));
    double highest = 0;
    double under = 0;
    for (size_t i = 0; i < walls->len; i++) {
        const support *wall = &g_array_index(walls, support, i);
        highest = fmax(highest, wall->top);
        if (wall->top > under && sp_segment_gap(axis, wall->chord) <= radius) {
            under = wall->top;
        }
    }
    return under > 0 ? under : highest;
}

sp_seating sp_seating_of(const sp_plan *plan, size_t prefab)
{
    const sp_scenario *scenario = plan->scenario;
    const sp_element *part = &scenario->elements[prefab];
    g_autoptr(GArray) own = SP_ARRAY_OF(support);
    g_autoptr(GArray) walls = SP_ARRAY_OF(support);
    for (const sp_piece *piece = plan->pieces; piece < plan->pieces + plan->piece_count; piece++) {
        const sp_element *element = &scenario->elements[piece->element];
        if (element == part) {
            add_chords(own, plan, piece);
        } else if (element->kind == SP_ELEMENT_WALL && element->level == part->install_on) {
            add_chords(walls, plan, piece);
        }
    }
    sp_seating seating = measure(own, scenario->process.bead_width);
    seating.heading = part->covers.count > 0 ? heading_over(&part->covers, seating.length)
                                             : heading_in_floor(scenario, part, &seating);
    const bool flat =
        part->stance == SP_STANCE_SIDE || (part->covers.count == 0 && !isnan(seating.heading));
    if (isnan(seating.heading)) {
        seating.heading = heading_among(walls, part->install_at, &seating, flat);
    }
    seating.roll = flat ? G_PI_2 : (part->stance == SP_STANCE_INVERTED ? G_PI : 0);
    seating.z = scenario->levels[part->install_on].z +
                rest_height(walls, part->install_at, &seating, flat ? part->height : seating.width);
    return seating;
}
