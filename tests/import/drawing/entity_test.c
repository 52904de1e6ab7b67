#include "import/drawing/sample.h"

#define SUITE "dxf-entity"

#define ROOT_2 1.4142135623730951

/* Lengths and boxes by arithmetic. Lines and arcs are exact; the rest is flattened. */
static const struct {
    const char *entity;
    double length, x0, y0, x1, y1;
    bool exact;
} SHAPES[] = {
    {"0 LINE 10 1 20 1 30 0 11 4 21 5 31 7 ", 5, 1, 1, 4, 5, true},
    {"0 LINE 10 1 11 4 20 1 21 5 230 -1 ", 5, 1, 1, 4, 5, true},
    {"0 CIRCLE 10 5 20 1 40 2 ", 4 * G_PI, 3, -1, 7, 3, true},
    {"0 ARC 10 5 20 0 40 2 50 0 51 90 ", G_PI, 5, 0, 7, 2, true},
    {"0 ARC 10 5 20 0 40 2 50 270 51 180 ", 3 * G_PI, 3, -2, 7, 2, true},
    {"0 ARC 10 5 20 0 40 2 50 -90 51 270 ", 4 * G_PI, 3, -2, 7, 2, true},
    /* Seen from below, the object's x axis is the world's -x. */
    {"0 ARC 10 5 20 0 40 2 50 0 51 90 210 0 220 0 230 -1 ", G_PI, -7, 0, -5, 2, true},
    /* Upright and facing +x: its x axis is the world's y, and its elevation the world's x. */
    {"0 CIRCLE 10 5 20 9 30 3 40 2 210 1 220 0 230 0 ", 8, 3, 3, 3, 7, false},
    {"0 LWPOLYLINE 90 3 70 1 10 0 20 0 10 4 20 0 10 4 20 3 ", 12, 0, 0, 4, 3, true},
    {"0 LWPOLYLINE 90 2 10 0 20 0 42 1 10 4 20 0 42 1 ", 2 * G_PI, 0, -2, 4, 0, true},
    {"0 LWPOLYLINE 90 2 70 1 10 0 20 0 10 4 20 0 42 1 ", 4 + 2 * G_PI, 0, 0, 4, 2, true},
    /* A bulge of tan(270 / 4 degrees), clockwise, and seen from below. */
    {"0 LWPOLYLINE 10 3 20 0 42 -2.414213562373095 10 2 20 1 230 -1 ", 1.5 * G_PI, -3, -1, -1, 1,
     true},
    {"0 POLYLINE 66 1 70 1 230 -1 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 4 20 0 0 SEQEND ",
     4 + 2 * G_PI, -4, -2, 0, 0, true},
    {"0 POLYLINE 70 8 230 -1 0 VERTEX 10 0 20 0 30 1 0 VERTEX 10 3 20 4 30 9 0 SEQEND ", 5, 0, 0, 3,
     4, true},
    {"0 POLYLINE 70 4 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 0 20 0 70 8 0 VERTEX 10 3 20 4 70 8 "
     "0 SEQEND ",
     5, 0, 0, 3, 4, true},
    /* The perimeter for half axes of 2 and 1 is 8 E(3/4), a complete elliptic integral. */
    {"0 ELLIPSE 10 1 20 1 11 0 21 2 40 0.5 41 0 42 6.2832 ", 9.688448, 0, -1, 2, 3, false},
    {"0 ELLIPSE 10 1 20 1 11 2 21 0 40 0.5 41 0 42 1.5707963268 230 -1 ", 9.688448 / 4, 1, 0, 3, 1,
     false},
    {"0 ELLIPSE 10 0 20 0 11 2 21 0 40 1 41 0 42 3.141592653589793 ", 2 * G_PI, -2, 0, 2, 2, true},
    /* A quarter circle as a rational parabola. */
    {"0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 3 20 0 41 1 10 3 20 3 41 0.70710678 10 0 20 3 "
     "41 1 ",
     1.5 * G_PI, 0, 0, 3, 3, false},
    {"0 SPLINE 71 1 40 0 40 0 40 1 40 2 40 2 10 0 20 0 10 1 20 1 10 2 20 0 ", 2 * ROOT_2, 0, 0, 2,
     1, true},
    {"0 SPLINE 74 3 11 0 21 0 11 0 21 0 11 3 21 4 ", 5, 0, 0, 3, 4, true},
};

PROPERTY(each_entity_has_the_length_and_box_of_its_shape, G_N_ELEMENTS(SHAPES))
{
    g_autofree char *groups = g_strdup_printf(ENTITIES("%s"), SHAPES[_i].entity);
    g_autoptr(sp_drawing) drawing = sample_read(groups);
    const double length = SHAPES[_i].length;
    ck_assert_uint_eq(drawing->layer_count, 1);
    ck_assert_double_eq_tol(drawing->layers[0].length, length,
                            SHAPES[_i].exact ? 1e-9 : length * 1e-3);
    sample_assert_box(drawing->box, SHAPES[_i].x0, SHAPES[_i].y0, SHAPES[_i].x1, SHAPES[_i].y1,
                      SHAPES[_i].exact ? 1e-9 : 2 * SP_CHORD_TOLERANCE);
}

static double distance_to(const sp_drawing_layer *layer, sp_point point)
{
    double least = INFINITY;
    for (size_t i = 0; i < layer->segment_count; i++) {
        least = fmin(least, sp_segment_distance(layer->segments[i], point));
    }
    return least;
}

TEST(the_tolerance_is_in_metres_whatever_the_unit)
{
    const char *path = sample_file(ENTITIES("0 ELLIPSE 10 0 20 0 11 8000 21 0 40 0.5 "));
    g_autoptr(sp_drawing) drawing =
        sp_drawing_read(&(sp_drawing_request){.path = path, .units = "mm"}, NULL);
    ck_assert_uint_le(drawing->layers[0].segment_count, 600);
    for (int i = 0; i < 500; i++) {
        ck_assert_double_le(distance_to(drawing->layers, (sp_point){8 * cos(i), 4 * sin(i)}),
                            SP_CHORD_TOLERANCE);
    }
}

/* Cox and de Boor's recursion, which the reader does not use. */
static double basis(const double *knots, int degree, double t)
{
    if (degree == 0) {
        return knots[0] <= t && t < knots[1];
    }
    const double rise = knots[degree] - knots[0];
    const double fall = knots[degree + 1] - knots[1];
    return (rise > 0 ? (t - knots[0]) / rise * basis(knots, degree - 1, t) : 0) +
           (fall > 0 ? (knots[degree + 1] - t) / fall * basis(knots + 1, degree - 1, t) : 0);
}

enum {
    CONTROLS = 9
};

typedef struct nurbs {
    int degree;
    double knots[2 * CONTROLS], weights[CONTROLS];
    sp_point points[CONTROLS];
} nurbs;

static sp_point nurbs_at(const nurbs *spline, double t)
{
    sp_point sum = {0, 0};
    double total = 0;
    for (int i = 0; i < CONTROLS; i++) {
        const double share = spline->weights[i] * basis(spline->knots + i, spline->degree, t);
        sum = sp_point_add(sum, sp_point_scale(spline->points[i], share));
        total += share;
    }
    return sp_point_scale(sum, 1 / total);
}

PROPERTY(a_random_spline_follows_its_basis_functions, 15)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    nurbs spline = {.degree = 1 + _i % 5};
    g_autoptr(GString) groups = g_string_new(NULL);
    g_string_printf(groups, "0 SECTION 2 ENTITIES 0 SPLINE 71 %d 40 0 ", spline.degree);
    for (int i = 1; i <= CONTROLS + spline.degree; i++) {
        const bool may_repeat = spline.degree > 1 && i % 2 == 0;
        spline.knots[i] = spline.knots[i - 1] + g_rand_int_range(random, may_repeat ? 0 : 1, 4);
        g_string_append_printf(groups, "40 %g ", spline.knots[i]);
    }
    for (int i = 0; i < CONTROLS; i++) {
        spline.points[i].x = g_rand_int_range(random, -9, 9);
        spline.points[i].y = g_rand_int_range(random, -9, 9);
        spline.weights[i] = g_rand_int_range(random, 1, 4);
        g_string_append_printf(groups, "10 %g 20 %g 41 %g ", spline.points[i].x, spline.points[i].y,
                               spline.weights[i]);
    }
    g_autoptr(sp_drawing) drawing = sample_read(g_string_append(groups, "0 ENDSEC 0 EOF ")->str);
    const double from = spline.knots[spline.degree];
    const double span = spline.knots[CONTROLS] - from - 1e-9;
    double length = 0;
    sp_point last = nurbs_at(&spline, from);
    for (int i = 1; i <= 5000; i++) {
        const sp_point next = nurbs_at(&spline, from + span * i / 5000);
        length += sp_point_distance(last, next);
        last = next;
        if (i % 50 == 0) {
            ck_assert_double_le(distance_to(drawing->layers, next), SP_CHORD_TOLERANCE);
        }
    }
    ck_assert_double_eq_tol(drawing->layers[0].length, length, length * 2e-3);
}

TEST(a_spline_through_fit_points_is_the_natural_cubic)
{
    /* Over the first of two equal chords, y = 4 (3 s - s^3) / 2 with x = 3 s. */
    g_autoptr(sp_drawing) drawing =
        sample_read(ENTITIES("0 SPLINE 11 0 21 0 11 3 21 4 11 6 21 0 "));
    ck_assert_double_le(distance_to(drawing->layers, (sp_point){1.5, 2.75}), SP_CHORD_TOLERANCE);
    ck_assert_double_le(distance_to(drawing->layers, (sp_point){4.5, 2.75}), SP_CHORD_TOLERANCE);
}

TEST(fit_points_obey_their_end_tangents)
{
    /* Hermite's cubic rises by an eighth of the chord times the difference of the slopes. */
    g_autoptr(sp_drawing) drawing =
        sample_read(ENTITIES("0 SPLINE 12 0 22 1 13 0 23 -1 11 0 21 0 11 8 21 0 "));
    sample_assert_box(drawing->box, 0, 0, 8, 2, SP_CHORD_TOLERANCE);
}

TEST(a_closed_spline_through_points_of_a_circle_is_round_at_its_seam)
{
    g_autoptr(GString) groups = g_string_new("0 SECTION 2 ENTITIES 0 SPLINE 70 1 ");
    for (int i = 0; i < 24; i++) {
        const double angle = (i + 0.1 * (i % 2)) * G_PI / 12;
        g_string_append_printf(groups, "11 %.9f 21 %.9f ", 5 * cos(angle), 5 * sin(angle));
    }
    g_autoptr(sp_drawing) drawing = sample_read(g_string_append(groups, "0 ENDSEC 0 EOF ")->str);
    for (int i = 0; i < 300; i++) {
        ck_assert_double_le(distance_to(drawing->layers, (sp_point){5 * cos(i), 5 * sin(i)}), 1e-3);
    }
}

TEST(paper_space_hidden_entities_and_the_data_of_applications_are_not_curves)
{
    g_autoptr(sp_drawing) drawing = sample_read(ENTITIES(
        "0 LINE 102 {APP 10 99 8 B 102 } 10 0 20 0 999 note 11 3 21 0 1001 APP 1010 7 101 Embedded "
        "10 50 0 CIRCLE 67 1 10 0 20 0 40 9 0 CIRCLE 60 1 10 0 20 0 40 9 "
        "0 POLYLINE 67 1 0 VERTEX 10 0 20 0 0 VERTEX 10 9 20 9 0 SEQEND "));
    ck_assert_uint_eq(drawing->layer_count, 1);
    sample_assert_box(drawing->box, 0, 0, 3, 0, 0);
}
