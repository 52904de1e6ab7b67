#include "import/drawing/sample.h"

#define SUITE "hpgl"

/* With a metre for a plotter unit. */
static sp_drawing *read_plot(const char *text, sp_error **error)
{
    const sp_drawing_request request = {.path = scratch_file("plan.hpgl", text), .units = "m"};
    return sp_drawing_read(&request, error);
}

static void assert_plot(const char *text, double length, sp_box box)
{
    g_autoptr(sp_error) error = NULL;
    g_autoptr(sp_drawing) drawing = read_plot(text, &error);
    ck_assert_msg(drawing, "%s: %s", text, sp_error_text(error));
    double sum = 0;
    for (size_t i = 0; i < drawing->layer_count; i++) {
        sum += drawing->layers[i].length;
    }
    ck_assert_msg(fabs(sum - length) < 2e-3, "%s is %g long", text, sum);
    sample_assert_box(drawing->box, box.min.x, box.min.y, box.max.x, box.max.y, 2e-3);
}

#define PLOT(text, length, x0, y0, x1, y1) assert_plot(text, length, (sp_box){{x0, y0}, {x1, y1}})

TEST(moves_are_absolute_or_relative_in_any_spelling)
{
    PLOT("IN;SP1;PU1,1;PD4,1,4,5;PU;", 7, 1, 1, 4, 5);
    PLOT("in sp1 pa 1 1 pd pr 3 0,0+4-3-4 pu\r\n", 12, 1, 1, 4, 5);
    PLOT("PR;PU.5,1.;PD2,0;PA;PD2.5,3;", 4, 0.5, 1, 2.5, 3);
    PLOT("PR5,5;IN;PD1,0,2,0;SP0", 2, 0, 0, 2, 0);
}

TEST(arcs_circles_and_curves)
{
    PLOT("PA5,5;CI2;PD5,6;", 4 * G_PI + 1, 3, 3, 7, 7);
    PLOT("PA2,0;PD;AA0,0,-90;PR0,-1;", G_PI + 1, 0, -3, 2, 0);
    PLOT("PA2,0;AR-2,0,90;PD;AR0,-2,270;", 3 * G_PI, -2, -2, 2, 2);
    PLOT("PA1,0;PD;AT0,1,0,-1;", 1.5 * G_PI, -1, -1, 1, 1);
    PLOT("PA1,1;PD;RT2,0,0,0;", 2 * G_PI, 1, 0, 3, 2);
    PLOT("PD;AT1,0,3,0;", 3, 0, 0, 3, 0);
    PLOT("CI2,60;", 12, -2, -sqrt(3), 2, sqrt(3));
    PLOT("EW2,0,90;", 4 + G_PI, 0, 0, 2, 2);
    PLOT("PA1,1;ER2,3;EA0,0;", 14, 0, 0, 3, 4);
    /* The speed along this cubic is 3 (1 - 2 t + 2 t²), whose mean is 2. */
    PLOT("PA1,0;PD;BR0,1,1,1,1,0;", 2, 1, 0, 2, 0.75);
}

TEST(scaling_maps_user_units_onto_the_scaling_points)
{
    PLOT("IP10,20,30,60;SC0,10,0,10;PA0,0;PD10,0,10,5;", 40, 10, 20, 30, 40);
    PLOT("IP0,0,20,40;SC0,10,0,10,1;PA0,0;PD0,10;", 20, 0, 10, 0, 30);
    PLOT("IP0,0,20,40;SC0,10,0,10,1,0,100;PA0,0;PD0,10;", 20, 0, 20, 0, 40);
    PLOT("SC1,2,0,3,2;PA1,0;PD2,0,2,1;SC;PR1,0;", 6, 0, 0, 3, 3);
    PLOT("IP0,0,10,10;SC10,0,0,10;PA10,0;PD;AA10,1,90;", G_PI / 2, -1, 0, 0, 1);
    PLOT("PS100,50;IR0,0,50,100;SC0,1,0,1;PA0,0;PD1,0,1,1;", 100, 0, 0, 50, 50);
    /* An ellipse of half axes 2 and 1, whose length is 8 E(3/4). */
    PLOT("SC0,2,0,1,2;CI1;", 9.6884, -2, -1, 2, 1);
}

TEST(only_a_plot_that_fixes_its_size_declares_a_unit)
{
    g_autoptr(sp_drawing) plain =
        sp_drawing_read(&(sp_drawing_request){.path = scratch_file("a.plt", "PD40000,0;")}, NULL);
    ck_assert_double_eq_tol(plain->layers[0].length, 1, 1e-12);
    g_autoptr(sp_drawing) scaled = sp_drawing_read(
        &(sp_drawing_request){.path = scratch_file("b.plt", "SC0,9,0,9;PD7,0;")}, NULL);
    ck_assert_int_eq(scaled->unit.source, SP_UNIT_UNKNOWN);
    ck_assert_double_eq_tol(scaled->layers[0].length, 7, 1e-12);
}

/* Twice 10525 is 58 + 8 × 64 + 5 × 64², and 26 + 17 × 32 + 20 × 32². */
TEST(encoded_polylines_in_both_bases)
{
    PLOT("PEyG\xC4\xBF;", 10525, 0, 0, 10525, 0);
    PLOT("PE7YP\ns_;", 10525, 0, 0, 10525, 0);
    /* With one bit of fraction: up to (2, 2), on by (-3, 0), and to (-1, 0). */
    PLOT("PE7>a<=ggl_=d_;", 5, -1, 0, 2, 2);
}

TEST(polygons_are_drawn_when_they_are_edged)
{
    PLOT("PM0;PD4,0,4,3;PM1;PU5,0;PD6,0,6,1,5,1;PM2;EP;", 16, 0, 0, 6, 3);
    PLOT("PM0;PD4,0,4,3;PM2;FP;PD1,0;", 1, 0, 0, 1, 0);
}

TEST(pens_and_pages_are_layers_and_the_rest_is_named)
{
    g_autoptr(sp_drawing) drawing =
        read_plot("\x1B%-12345X@PJL ENTER LANGUAGE=HPGL2\n\x1B"
                  "E\x1B%1B\x1B.I81;;17:BP1,\"a;b\";"
                  "SP2;PD1,0;PE7:ec_;DT#;LBPD9,9;#PU0,0;RA5,5;\x1B%0Atext\x1B*b2W\x1B%\x1B%1B"
                  "PG;PD0,4;",
                  NULL);
    ck_assert_uint_eq(drawing->layer_count, 3);
    ck_assert_double_eq(sp_drawing_find_layer(drawing, "PEN2")->length, 1);
    ck_assert_double_eq(sp_drawing_find_layer(drawing, "PEN3-PAGE2")->length, 4);
    const sp_drawing_layer *third = sp_drawing_find_layer(drawing, "PEN3");
    ck_assert_double_eq(third->length, 2);
    ck_assert_uint_eq(third->omission_count, 2);
    ck_assert(third->omissions[0].annotation);
    ck_assert_str_eq(third->omissions[1].type, "RA");
}

TEST(damage_is_refused_with_its_place)
{
    static const char *const cases[][2] = {
        {"IN;\nPD1,2,3;", "plan.hpgl:2: at byte 4, PD lacks a coordinate"},
        {"PD10,2", "PD is cut off"},
        {"PD10,2;P", "no instruction stands"},
        {"PEyG", "PE is cut off"},
        {"PE7a;", "PE has a broken number"},
        {"PE7?????????????a;", "too large"},
        {"LBword", "cut off in its text"},
        {"PD1.2.3,4;", "broken number"},
        {"PD99999999999,1;", "too large"},
        {"AA1,2;", "AA lacks a parameter"},
        {"IP0,0,1,1;SC0,0,0,1;", "no width or height"},
        {"PM0;PD1,1;", "within a polygon"},
        {"LBa\x03PR;PD1,1;", "from the end of a text"},
        {"PD1,1;SC0,1,0,1;PD2,2;", "mixes plotter units"},
        {"", "no instruction of HP-GL"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(sp_error) error = NULL;
        ck_assert_msg(!read_plot(cases[i][0], &error), "%s", cases[i][0]);
        assert_contains(sp_error_text(error), cases[i][1]);
    }
}
