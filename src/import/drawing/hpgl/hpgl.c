/* What each instruction does. */
#include "import/drawing/hpgl/hpgl.h"

#include "base/infile.h"
#include "geometry/segment.h"
#include "import/drawing/hpgl/pen.h"

#include <string.h>

static const double PLOTTER_UNIT = 25e-6;
static const double DEGREE = G_PI / 180;

/* Degrees. Coarser chords are meant as a polygon, and finer ones as the arc itself. */
static const double COARSE_CHORD = 15;

enum {
    MOST_MEGABYTES = 1000,
    MOST_PARAMETERS = 7,
    END_OF_TEXT = 3,
    LETTERS = 26,
};

typedef struct plotter {
    sp_hpgl_scanner scanner;
    sp_hpgl_pen pen;
    double values[MOST_PARAMETERS];
    size_t count;
    bool relative;
    bool by_deviation; /* chords are given by their distance from the arc */
    unsigned char terminator;
    sp_point sheet;  /* its size; NaN unless the plot gives it */
    sp_point p1, p2; /* the scaling points; NaN where the device chooses */
    double scaling[MOST_PARAMETERS];
    size_t scaling_count;
    bool unsized;  /* the current units depend on the device */
    bool drawn[2]; /* in units that do not, and that do */
    double rotation;
    sp_point polygon_start;
    bool polygon_started;
} plotter;

static sp_point point_of(const plotter *plot, size_t first, bool relative)
{
    const sp_point point = {plot->values[first], plot->values[first + 1]};
    return relative ? sp_point_add(plot->pen.at, point) : point;
}

static bool is_named(const plotter *plot, const char *name)
{
    return strcmp(plot->scanner.name, name) == 0;
}

/* Reads the next few of a list. False at its end, and with a mistake if that is too soon. */
static bool take(plotter *plot, size_t count)
{
    for (plot->count = 0; plot->count < count; plot->count++) {
        if (!sp_hpgl_next_number(&plot->scanner, &plot->values[plot->count])) {
            return plot->count > 0 && sp_hpgl_damaged(&plot->scanner, "lacks a coordinate");
        }
    }
    return true;
}

static void move(plotter *plot, sp_point to, bool down)
{
    if (plot->pen.holding && !plot->polygon_started) {
        down = false; /* the first point of a later ring */
        plot->polygon_start = to;
        plot->polygon_started = true;
    }
    const bool was = plot->pen.down;
    plot->pen.down = down;
    sp_hpgl_pen_move(&plot->pen, to, 0);
    plot->pen.down = was;
}

static void plot_points(plotter *plot)
{
    const char kind = plot->scanner.name[1];
    if (kind == 'U' || kind == 'D') {
        plot->pen.down = kind == 'D';
    } else {
        plot->relative = kind == 'R';
    }
    while (take(plot, 2)) {
        move(plot, point_of(plot, 0, plot->relative), plot->pen.down);
        plot->pen.lost &= plot->relative;
    }
}

static void plot_encoded(plotter *plot)
{
    sp_hpgl_scanner *scanner = &plot->scanner;
    bool seven_bits = false;
    bool up = false;
    bool absolute = false;
    double fraction = 1;
    double *values = plot->values;
    for (char flag = 0; flag != ';' && !scanner->failed;) {
        flag = sp_hpgl_next_flag(scanner, seven_bits);
        seven_bits |= flag == '7';
        up |= flag == '<';
        absolute |= flag == '=';
        if (flag == ':' && sp_hpgl_next_encoded(scanner, seven_bits, values)) {
            sp_hpgl_pen_select(&plot->pen, values[0]);
        } else if (flag == '>' && sp_hpgl_next_encoded(scanner, seven_bits, values)) {
            fraction = exp2(-CLAMP(values[0], -26, 26));
        } else if (flag == 0 && sp_hpgl_next_encoded(scanner, seven_bits, values) &&
                   sp_hpgl_next_encoded(scanner, seven_bits, values + 1)) {
            values[0] *= fraction;
            values[1] *= fraction;
            plot->pen.down = !up;
            move(plot, point_of(plot, 0, !absolute), !up);
            plot->pen.lost &= !absolute;
            up = absolute = false;
        }
    }
}

static void plot_beziers(plotter *plot)
{
    const bool relative = is_named(plot, "BR");
    while (take(plot, 6)) {
        const sp_point controls[] = {point_of(plot, 0, relative), point_of(plot, 2, relative),
                                     point_of(plot, 4, relative)};
        sp_hpgl_pen_bezier(&plot->pen, controls);
    }
}

/* `chord` is the index of the parameter that may give the angle of a chord. */
static void sweep(plotter *plot, sp_point centre, double turn, size_t chord)
{
    const double angle = chord < plot->count && !plot->by_deviation ? fabs(plot->values[chord]) : 0;
    const bool coarse = angle >= COARSE_CHORD;
    const sp_point from = plot->pen.at;
    const double radius = sp_point_distance(centre, from);
    const double start = sp_point_bearing(centre, from);
    const bool whole = fabs(turn) >= 2 * G_PI;
    const double end = start + turn;
    turn = CLAMP(turn, -2 * G_PI, 2 * G_PI);
    const int steps = (int)ceil(fabs(turn) / (coarse ? angle * DEGREE : G_PI) - SP_EPSILON);
    for (int i = 1; i <= steps; i++) {
        const sp_point to =
            whole && i == steps ? from : sp_point_polar(centre, radius, start + turn * i / steps);
        sp_hpgl_pen_move(&plot->pen, to, coarse ? 0 : turn / steps);
    }
    if (whole && fabs(remainder(end - start, 2 * G_PI)) > SP_EPSILON) {
        move(plot, sp_point_polar(centre, radius, end), false);
    }
}

static void plot_arc(plotter *plot)
{
    sweep(plot, point_of(plot, 0, is_named(plot, "AR")), plot->values[2] * DEGREE, 3);
}

static void plot_arc_through(plotter *plot)
{
    const sp_point from = plot->pen.at;
    const sp_point via = point_of(plot, 0, is_named(plot, "RT"));
    const sp_point to = point_of(plot, 2, is_named(plot, "RT"));
    if (sp_point_distance(from, to) == 0) {
        sweep(plot, sp_point_between(from, via, 0.5), 2 * G_PI, 4);
        return;
    }
    const sp_segment arc = {from, to,
                            2 * sp_point_turn(sp_point_sub(via, from), sp_point_sub(to, via))};
    if (sp_segment_is_line(arc) || fabs(arc.turn) > 2 * G_PI - SP_EPSILON) {
        sp_hpgl_pen_move(&plot->pen, to, 0);
    } else {
        sweep(plot, sp_segment_centre(arc), arc.turn, 4);
        plot->pen.at = to;
    }
}

/* CI, and EW with its two radii. The pen ends as it began. */
static void plot_round(plotter *plot)
{
    sp_hpgl_pen *pen = &plot->pen;
    const sp_point centre = pen->at;
    const bool down = pen->down;
    const bool circle = is_named(plot, "CI");
    const double turn = circle ? 2 * G_PI : plot->values[2] * DEGREE;
    const bool radii = fabs(turn) < 2 * G_PI;
    pen->down = radii;
    sp_hpgl_pen_move(
        pen, sp_point_polar(centre, plot->values[0], circle ? 0 : plot->values[1] * DEGREE), 0);
    pen->down = true;
    sweep(plot, centre, turn, circle ? 1 : 3);
    pen->down = radii;
    sp_hpgl_pen_move(pen, centre, 0);
    pen->down = down;
}

static void plot_rectangle(plotter *plot)
{
    const sp_point from = plot->pen.at;
    const sp_point to = point_of(plot, 0, is_named(plot, "ER"));
    const sp_point corners[] = {{to.x, from.y}, to, {from.x, to.y}, from};
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
        move(plot, corners[i], true);
    }
}

static void set_polygon_mode(plotter *plot)
{
    sp_hpgl_pen *pen = &plot->pen;
    const double mode = plot->count > 0 ? plot->values[0] : 0;
    if (mode == 0) {
        g_array_set_size(pen->polygon, 0);
        plot->polygon_start = pen->at;
    } else if (pen->holding && plot->polygon_started) {
        move(plot, plot->polygon_start, pen->down);
    }
    plot->polygon_started = mode == 0;
    pen->holding = mode == 0 || (pen->holding && mode == 1);
    pen->running = false;
}

static void edge_polygon(plotter *plot)
{
    sp_hpgl_pen_edge(&plot->pen);
}

/* The plotter units in a user unit, and where the least user coordinates lie. */
static void fit_scaling(const plotter *plot, sp_point *factor, sp_point *corner)
{
    const double *given = plot->scaling;
    const sp_point range = {given[1] - given[0], given[3] - given[2]};
    const sp_point span = sp_point_sub(plot->p2, plot->p1);
    *factor = (sp_point){span.x / range.x, span.y / range.y};
    if (plot->scaling_count > 4 && given[4] == 1) {
        const double even = fmin(fabs(factor->x), fabs(factor->y));
        const bool placed = plot->scaling_count == MOST_PARAMETERS;
        const sp_point share = {placed ? given[5] / 100 : 0.5, placed ? given[6] / 100 : 0.5};
        *factor = (sp_point){copysign(even, factor->x), copysign(even, factor->y)};
        corner->x += (span.x - factor->x * range.x) * (span.x > 0 ? share.x : 1 - share.x);
        corner->y += (span.y - factor->y * range.y) * (span.y > 0 ? share.y : 1 - share.y);
    }
}

static void rescale(plotter *plot)
{
    const double *given = plot->scaling;
    const bool by_factor = plot->scaling_count > 4 && given[4] == 2;
    plot->unsized = plot->scaling_count > 0 && !by_factor && isnan(plot->p2.x);
    if (plot->scaling_count == 0) {
        sp_hpgl_pen_rescale(&plot->pen, NULL);
        return;
    }
    sp_point factor = {given[1], given[3]};
    sp_point corner = plot->p1;
    if (plot->unsized) {
        factor = (sp_point){copysign(1, given[1] - given[0]), copysign(1, given[3] - given[2])};
        corner = (sp_point){factor.x * given[0], factor.y * given[2]};
    } else if (!by_factor) {
        fit_scaling(plot, &factor, &corner);
    }
    if (!isnormal(factor.x) || !isnormal(factor.y)) {
        sp_hpgl_damaged(&plot->scanner, "makes a scale of no width or height");
        return;
    }
    sp_frame *frame = SP_NEW(plot->pen.dxf->arena, sp_frame, 1);
    *frame = sp_frame_scale(1);
    frame->x.x = factor.x;
    frame->y.y = factor.y;
    frame->origin = (sp_vector){corner.x - factor.x * given[0], corner.y - factor.y * given[2], 0};
    sp_hpgl_pen_rescale(&plot->pen, frame);
}

static void set_scaling(plotter *plot)
{
    if (plot->count > 0 && plot->count < 4) {
        sp_hpgl_damaged(&plot->scanner, "lacks a parameter");
        return;
    }
    memcpy(plot->scaling, plot->values, sizeof plot->scaling);
    plot->scaling_count = plot->count;
    rescale(plot);
}

static void set_scaling_points(plotter *plot)
{
    const bool shares = is_named(plot, "IR");
    const sp_point unit = shares ? sp_point_scale(plot->sheet, 0.01) : (sp_point){1, 1};
    const sp_point first = {plot->values[0] * unit.x, plot->values[1] * unit.y};
    if (plot->count < 2 || isnan(unit.x)) {
        plot->p1 = (sp_point){0, 0};
        plot->p2 = plot->sheet;
    } else {
        plot->p2 = plot->count < 4 ? sp_point_add(plot->p2, sp_point_sub(first, plot->p1))
                                   : (sp_point){plot->values[2] * unit.x, plot->values[3] * unit.y};
        plot->p1 = first;
    }
    rescale(plot);
}

static void set_sheet(plotter *plot)
{
    /* With one number, old plotters choose a paper by its code. */
    if (plot->count >= 2) {
        plot->sheet = point_of(plot, 0, false);
        plot->count = 0;
        set_scaling_points(plot);
    }
}

/* DF, and IN and BP, which reset more. */
static void reset(plotter *plot)
{
    plot->relative = plot->by_deviation = plot->pen.holding = false;
    plot->terminator = END_OF_TEXT;
    plot->scaling_count = 0;
    rescale(plot);
    if (!is_named(plot, "DF")) {
        plot->count = 0;
        set_scaling_points(plot);
        plot->pen.at = (sp_point){0, 0};
        plot->pen.down = plot->pen.lost = false;
    }
}

static void select_pen(plotter *plot)
{
    sp_hpgl_pen_select(&plot->pen, plot->count > 0 ? plot->values[0] : 0);
}

static void turn_page(plotter *plot)
{
    sp_hpgl_pen_turn_page(&plot->pen);
}

static void set_chord_mode(plotter *plot)
{
    plot->by_deviation = plot->count > 0 && plot->values[0] == 1;
}

static void set_window(plotter *plot)
{
    plot->pen.dxf->clipped |= plot->count > 0;
}

/* A plan is read in its own axes, so only a turn between two of its strokes matters. */
static void rotate(plotter *plot)
{
    const double rotation = plot->count > 0 ? plot->values[0] : 0;
    if (rotation != plot->rotation && plot->pen.page_used) {
        sp_hpgl_pen_omit(&plot->pen, false);
    }
    plot->rotation = rotation;
}

static void skip_numbers(plotter *plot)
{
    while (take(plot, 1)) {
    }
}

static void skip_label(plotter *plot)
{
    if (sp_hpgl_skip_label(&plot->scanner, plot->terminator) && is_named(plot, "LB")) {
        sp_hpgl_pen_omit(&plot->pen, true);
        plot->pen.lost = true;
    }
}

static void skip_lettering(plotter *plot)
{
    skip_numbers(plot);
    sp_hpgl_pen_omit(&plot->pen, true);
    plot->pen.lost = true;
}

/* DT and SM, whose first parameter is any one character. */
static void take_character(plotter *plot)
{
    sp_hpgl_scanner *scanner = &plot->scanner;
    const bool given = *scanner->at != ';' && *scanner->at != '\0' && *scanner->at != '\n';
    if (is_named(plot, "DT")) {
        plot->terminator = given ? *scanner->at : END_OF_TEXT;
    }
    scanner->at += given;
    skip_numbers(plot);
}

/* A comment should be in quotes, but some programs write it bare. */
static void skip_comment(plotter *plot)
{
    sp_hpgl_scanner *scanner = &plot->scanner;
    if (scanner->at[strspn((const char *)scanner->at, " ")] == '"') {
        skip_numbers(plot);
    } else {
        sp_hpgl_skip_label(scanner, ';');
    }
}

static void leave_out(plotter *plot)
{
    skip_numbers(plot);
    sp_hpgl_pen_omit(&plot->pen, false);
}

typedef struct instruction {
    const char *names;
    void (*obey)(plotter *plot);
    int fewest; /* of the parameters that are read for it; -1 if it reads its own */
} instruction;

static const instruction INSTRUCTIONS[] = {
    {"PA PR PU PD", plot_points, -1},
    {"PE", plot_encoded, -1},
    {"BZ BR", plot_beziers, -1},
    {"AA AR", plot_arc, 3},
    {"AT RT", plot_arc_through, 4},
    {"CI", plot_round, 1},
    {"EW", plot_round, 3},
    {"EA ER", plot_rectangle, 2},
    {"PM", set_polygon_mode, 0},
    {"EP", edge_polygon, 0},
    {"SC", set_scaling, 0},
    {"IP IR", set_scaling_points, 0},
    {"PS", set_sheet, 0},
    {"IN DF BP", reset, 0},
    {"SP", select_pen, 0},
    {"PG AF AH", turn_page, 0},
    {"CT", set_chord_mode, 0},
    {"IW", set_window, 0},
    {"RO", rotate, 0},
    {"LB BL WD", skip_label, -1},
    {"CP PB UC", skip_lettering, -1},
    {"DT SM", take_character, -1},
    {"CO MG", skip_comment, -1},
    /* How lines, fills and text look, and how the device runs. */
    {"AC AD AP AS CA CC CF CM CR CS CV DC DI DL DP DR DS DV EC ES FI FN FS FT GM IM IV LA LM LO LT "
     "MC "
     "MT NP NR OA OC OD OE OF OH OI OO OP OS OT OW PC PP PT PW QL RF RP SA SB SD SG SI SL SR SS ST "
     "SV TD TL TR UF UL VA VN VS WU XT YT",
     skip_numbers, -1},
};

static size_t slot_of(const char *name)
{
    return (size_t)(name[0] - 'A') * LETTERS + (size_t)(name[1] - 'A');
}

static void obey(plotter *plot, const instruction *known)
{
    if (!known) {
        leave_out(plot);
        return;
    }
    size_t count = 0;
    for (double value = 0; known->fewest >= 0 && sp_hpgl_next_number(&plot->scanner, &value);) {
        if (count < MOST_PARAMETERS) {
            plot->values[count++] = value;
        }
    }
    plot->count = count;
    if ((int)count < known->fewest) {
        sp_hpgl_damaged(&plot->scanner, "lacks a parameter");
    } else if (!plot->scanner.failed) {
        known->obey(plot);
    }
}

static bool run(plotter *plot)
{
    const instruction *table[LETTERS * LETTERS] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(INSTRUCTIONS); i++) {
        for (size_t at = 0; at < strlen(INSTRUCTIONS[i].names); at += strlen("PA ")) {
            table[slot_of(INSTRUCTIONS[i].names + at)] = &INSTRUCTIONS[i];
        }
    }
    sp_hpgl_scanner *scanner = &plot->scanner;
    bool recognised = false;
    while (sp_hpgl_next_instruction(scanner)) {
        const size_t before = plot->pen.dxf->vertices->len;
        const instruction *known = table[slot_of(scanner->name)];
        recognised |= known != NULL;
        obey(plot, known);
        plot->drawn[plot->unsized] |= plot->pen.dxf->vertices->len > before;
        if (plot->drawn[0] && plot->drawn[1]) {
            sp_hpgl_refuse(scanner, "mixes plotter units with a scale that depends on the plotter",
                           "Add an IP instruction before SC, with the corners of the sheet.");
        }
    }
    if (plot->pen.holding) {
        sp_hpgl_damaged(scanner, "ends the plot within a polygon");
    } else if (!recognised) {
        scanner->name[0] = '\0';
        sp_hpgl_damaged(scanner, "the file ends with no instruction of HP-GL");
    }
    return !scanner->failed;
}

bool sp_hpgl_is_named(const char *path)
{
    const char *dot = strrchr(path, '.');
    g_autofree char *extension = g_ascii_strdown(dot ? dot + 1 : "", -1);
    g_auto(GStrv) known = g_strsplit(SP_HPGL_EXTENSIONS, " ", -1);
    return g_strv_contains((const char *const *)known, extension);
}

sp_dxf *sp_hpgl_read(const char *path, sp_origin origin, sp_drawing_unit *unit, sp_error **error)
{
    size_t size = 0;
    g_autofree char *text = sp_infile_read_text(path, "plot", MOST_MEGABYTES, origin, &size, error);
    if (!text) {
        return NULL;
    }
    const unsigned char *bytes = (const unsigned char *)text;
    g_autoptr(sp_dxf) dxf = sp_dxf_new();
    g_autoptr(GArray) polygon = SP_ARRAY_OF(sp_dxf_entity);
    plotter plot = {
        .scanner = {bytes, bytes + size, {path, 1}, bytes, bytes, "", error, false},
        .pen = {.dxf = dxf, .number = 1, .layer = SP_NONE, .polygon = polygon},
        .terminator = END_OF_TEXT,
        .sheet = {NAN, NAN},
        .p2 = {NAN, NAN},
    };
    plot.pen.scanner = &plot.scanner;
    dxf->place = (sp_dxf_place){path, 0, false};
    if (!run(&plot)) {
        return NULL;
    }
    *unit = plot.drawn[1] ? sp_drawing_unit_declared(0)
                          : (sp_drawing_unit){SP_UNIT_DECLARED, "0.025 mm", PLOTTER_UNIT};
    return g_steal_pointer(&dxf);
}
