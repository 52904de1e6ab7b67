#include "render/floor_notes.h"

#include "render/placer.h"
#include "render/type.h"
#include "sim/stay.h"

static const double WIDEST_LABEL = 130;
static const double LABEL_PADDING = 1.5;
static const double LABEL_CLEARANCE = 4;
static const double MARKER_RADIUS = 3.5;
static const double EDGE_INSET = 5; /* of an arrow that points off the sheet */
static const double POINTER_LENGTH = 24;

static const sp_pen DRIVE = {SP_INK, 1, 0, 0};
static const sp_pen ROBOT_LIFT = {SP_VERMILION, 1, 5, 2.5};
static const sp_pen PREFAB_LIFT = {SP_PREFAB_COLOUR, 0.5, 1, 1.5};

/* Labels are placed in this order, so the last are the first to be dropped. */
typedef enum rank {
    RANK_ROBOT,
    RANK_MACHINE,
    RANK_PREFAB,
    RANK_WALL,
    RANK_BACKGROUND,
    RANK_COUNT,
} rank;

typedef struct note {
    rank rank;
    const char *text;
    sp_font font;
    sp_point anchor;
    double clear; /* the radius of the symbol at the anchor, or 0 */
} note;

typedef struct sheet {
    const sp_canvas *canvas;
    const sp_view *view;
    sp_floor floor;
    const sp_plan *plan;
    const sp_scenario *scenario;
    sp_placer *placer;
    GArray *notes, *keys;
} sheet;

static void add_note(const sheet *page, note item)
{
    if (sp_rect_holds(page->view->rect, item.anchor)) {
        g_array_append_val(page->notes, item);
        if (item.clear > 0) {
            sp_placer_block(page->placer,
                            sp_rect_around(item.anchor, 2 * item.clear, 2 * item.clear));
        }
    }
}

static sp_font small(sp_colour colour)
{
    return (sp_font){SP_FONT_SMALL.size, false, colour};
}

static sp_point job_point(const sheet *page, size_t job)
{
    return sp_view_point(page->view, page->plan->jobs[job].position.at);
}

static double job_radius(const sheet *page, size_t job)
{
    return sp_floor_robot_radius(page->view, &page->scenario->robots[page->plan->jobs[job].robot]);
}

/* Where the straight way from a point on the sheet towards another ends or leaves the sheet. */
static sp_point towards(const sheet *page, sp_point from, sp_point to)
{
    const sp_rect inside = sp_rect_inset(page->view->rect, EDGE_INSET, EDGE_INSET);
    const sp_point edge = sp_rect_nearest(inside, to);
    const double across = edge.x == to.x ? 1 : (edge.x - from.x) / (to.x - from.x);
    const double down = edge.y == to.y ? 1 : (edge.y - from.y) / (to.y - from.y);
    return sp_point_between(from, to, fmax(0, fmin(across, down)));
}

/* An arrow that stops `short_by` before `to`. False if there is no room for it. */
static bool draw_arrow(const sheet *page, sp_point from, sp_point to, double short_by, sp_pen pen)
{
    if (sp_point_distance(from, to) < short_by + LABEL_CLEARANCE) {
        return false;
    }
    const double back = sp_point_bearing(to, from);
    const sp_point tip = sp_point_polar(to, short_by, back);
    sp_canvas_line(page->canvas, from, sp_point_polar(tip, LABEL_CLEARANCE, back), pen);
    sp_canvas_arrowhead(page->canvas, from, tip, pen);
    sp_placer_shun(page->placer, from, tip);
    return true;
}

static void draw_drive(const sheet *page, const sp_activity *drive)
{
    const sp_point end = job_point(page, page->floor.job);
    const double radius = job_radius(page, page->floor.job);
    sp_point from = sp_view_point(page->view, drive->route[0]);
    cairo_move_to(page->canvas->cr, from.x, from.y);
    for (size_t i = 1; i + 1 < drive->route_count; i++) {
        const sp_point to = sp_view_point(page->view, drive->route[i]);
        if (sp_point_distance(to, end) > radius + LABEL_CLEARANCE) {
            cairo_line_to(page->canvas->cr, to.x, to.y);
            sp_placer_shun(page->placer, from, to);
            from = to;
        }
    }
    sp_canvas_stroke(page->canvas, DRIVE);
    draw_arrow(page, from, end, radius, DRIVE);
    sp_legend_add(page->keys, sp_key_arrow("robot drives", DRIVE));
}

static void note_arrival(const sheet *page)
{
    const sp_stay stay = sp_stay_of(page->floor.schedule, page->floor.job);
    if (stay.arrival == SP_NONE) {
        return;
    }
    const sp_activity *move = &page->floor.schedule->activities[stay.arrival];
    const sp_point here = job_point(page, page->floor.job);
    if (move->route_count >= 2) {
        draw_drive(page, move);
    }
    if (stay.origin == SP_NONE) {
        return;
    }
    const sp_point origin = job_point(page, stay.origin);
    const sp_point from = towards(page, here, origin);
    const bool lifted = move->kind == SP_ACTIVITY_LIFT_ROBOT;
    if (lifted && draw_arrow(page, from, here, job_radius(page, page->floor.job), ROBOT_LIFT)) {
        sp_legend_add(page->keys, sp_key_arrow("robot is lifted", ROBOT_LIFT));
    }
    const bool seen = sp_rect_holds(page->view->rect, origin);
    if (sp_point_distance(from, here) > job_radius(page, page->floor.job) && (seen || lifted)) {
        const sp_colour colour = lifted ? ROBOT_LIFT.colour : DRIVE.colour;
        const char *text =
            SP_SAY(page->canvas, "from %s", page->plan->jobs[stay.origin].position.id);
        if (seen) {
            sp_canvas_marker(page->canvas, from, SP_MARKER_DOT, 2, colour);
        }
        add_note(page, (note){RANK_MACHINE, text, small(colour), from, 2});
    }
}

static void note_cranes(const sheet *page)
{
    const sp_point base = page->plan->jobs[page->floor.job].position.at;
    const sp_point here = job_point(page, page->floor.job);
    for (size_t i = 0; i < page->scenario->crane_count; i++) {
        const sp_crane *crane = &page->scenario->cranes[i];
        if (!crane->fixed) {
            continue;
        }
        const sp_point mast = sp_view_point(page->view, crane->mast);
        sp_point at = towards(page, here, mast);
        if (sp_point_distance(at, mast) > SP_EPSILON) {
            const sp_point tip = at;
            at = sp_point_polar(tip, POINTER_LENGTH, sp_point_bearing(mast, here));
            draw_arrow(page, at, tip, 0, SP_PEN(SP_VERMILION, 1));
        } else {
            sp_canvas_marker(page->canvas, at, SP_MARKER_MAST, 1.4 * MARKER_RADIUS, SP_VERMILION);
        }
        const char *text = SP_SAY(page->canvas, "crane %s, %s m away", crane->id,
                                  sp_text_number(sp_point_distance(base, crane->mast), 1).text);
        add_note(page, (note){RANK_MACHINE, text, small(SP_VERMILION), at, 1.4 * MARKER_RADIUS});
    }
}

static void note_robots(const sheet *page)
{
    for (size_t i = 0; i < page->plan->job_count; i++) {
        const bool own = i == page->floor.job;
        if (own || sp_floor_shows(page->floor, i)) {
            const sp_job *job = &page->plan->jobs[i];
            const char *text = SP_SAY(page->canvas, "%s at %s",
                                      page->scenario->robots[job->robot].id, job->position.id);
            const sp_font font = {own ? 9 : 7.5, true, own ? SP_NOW_COLOUR : SP_MEANWHILE_COLOUR};
            add_note(page, (note){own ? RANK_ROBOT : RANK_MACHINE, text, font, job_point(page, i),
                                  job_radius(page, i)});
        }
    }
}

/* The middle of the piece's longest outer bead. */
static sp_point piece_point(const sheet *page, const sp_piece *piece)
{
    const sp_curve *longest = &piece->strokes[0].curve;
    double most = 0;
    for (size_t i = 0; i < piece->stroke_count; i++) {
        const double length = sp_curve_length(&piece->strokes[i].curve);
        if (!piece->strokes[i].inner && length > most) {
            most = length;
            longest = &piece->strokes[i].curve;
        }
    }
    /* Half way round a closed bead is its far corner or end, where its neighbour begins. */
    const double share = longest->closed ? 0.2 : 0.5;
    return sp_view_point(page->view, sp_curve_at(longest, share * sp_curve_length(longest)));
}

static void shun_piece(const sheet *page, const sp_piece *piece)
{
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    for (size_t i = 0; i < piece->stroke_count; i++) {
        g_array_set_size(points, 0);
        if (!piece->strokes[i].inner) {
            sp_curve_flatten(&piece->strokes[i].curve, points);
        }
        for (size_t k = 1; k < points->len; k++) {
            sp_placer_shun(page->placer,
                           sp_view_point(page->view, g_array_index(points, sp_point, k - 1)),
                           sp_view_point(page->view, g_array_index(points, sp_point, k)));
        }
    }
}

static void note_prefab(const sheet *page, const sp_piece *piece)
{
    const sp_element *prefab = &page->scenario->elements[piece->element];
    const sp_point from = sp_view_point(page->view, page->plan->quantities[piece->element].centre);
    const sp_point target = sp_view_point(page->view, prefab->install_at);
    draw_arrow(page, from, towards(page, from, target), MARKER_RADIUS, PREFAB_LIFT);
    if (sp_rect_holds(page->view->rect, target)) {
        sp_canvas_marker(page->canvas, target, SP_MARKER_DIAMOND, MARKER_RADIUS,
                         PREFAB_LIFT.colour);
        add_note(page,
                 (note){RANK_WALL, prefab->id, small(PREFAB_LIFT.colour), target, MARKER_RADIUS});
    }
    const char *text =
        SP_SAY(page->canvas, "%s → %s", prefab->id, page->scenario->levels[prefab->install_on].id);
    add_note(page, (note){RANK_PREFAB, text, (sp_font){SP_FONT_SMALL.size, true, SP_PREFAB_COLOUR},
                          piece_point(page, piece), 0});
}

static void note_pieces(const sheet *page)
{
    bool prefabs = false;
    for (size_t i = 0; i < page->plan->piece_count; i++) {
        const sp_piece *piece = &page->plan->pieces[i];
        const sp_element *element = &page->scenario->elements[piece->element];
        const sp_progress progress = sp_floor_progress(page->floor, i);
        const bool prefab = element->kind == SP_ELEMENT_PREFAB;
        if (progress < SP_PROGRESS_BEFORE ||
            !sp_box_overlaps(sp_piece_box(piece), sp_view_box(page->view))) {
            continue;
        }
        shun_piece(page, piece);
        if (progress == SP_PROGRESS_PREFAB_NOW) {
            note_prefab(page, piece);
            prefabs = true;
        } else if (progress == SP_PROGRESS_NOW || prefab) {
            add_note(page,
                     (note){prefab ? RANK_BACKGROUND : RANK_WALL, element->id,
                            small(prefab ? SP_MUTED : SP_NOW_COLOUR), piece_point(page, piece), 0});
        }
    }
    if (prefabs) {
        sp_legend_add(page->keys,
                      sp_key_marker("where a prefab goes", SP_MARKER_DIAMOND, PREFAB_LIFT.colour));
    }
}

static void write_note(const sheet *page, const note *item)
{
    const double width = fmin(WIDEST_LABEL, sp_type_width(page->canvas, item->font, item->text));
    const sp_label label = {item->anchor, item->clear > 0 ? item->clear + 1 : LABEL_CLEARANCE,
                            width + 2 * LABEL_PADDING, item->font.size + 2 * LABEL_PADDING};
    sp_rect place;
    if (!sp_placer_place(page->placer, label, &place)) {
        return;
    }
    const sp_point end = sp_rect_nearest(place, item->anchor);
    const sp_point start =
        sp_point_polar(item->anchor, item->clear, sp_point_bearing(item->anchor, end));
    sp_canvas_line(page->canvas, start, end, SP_PEN(item->font.colour, 0.35));
    sp_canvas_trace_rect(page->canvas, place);
    cairo_set_source_rgba(page->canvas->cr, 1, 1, 1, 0.85);
    cairo_fill(page->canvas->cr);
    sp_type_centre(page->canvas, item->font, sp_rect_inset(place, LABEL_PADDING, 0), item->text);
}

void sp_floor_annotate(const sp_canvas *canvas, const sp_view *view, sp_floor floor,
                       const GArray *taken, GArray *keys)
{
    g_autoptr(sp_placer) placer = sp_placer_new(sp_rect_inset(view->rect, 2, 2));
    g_autoptr(GArray) notes = SP_ARRAY_OF(note);
    const sheet page = {canvas, view,  floor, floor.schedule->plan, floor.schedule->scenario,
                        placer, notes, keys};
    for (size_t i = 0; i < taken->len; i++) {
        sp_placer_block(placer, g_array_index(taken, sp_rect, i));
    }
    sp_canvas_clip(canvas, view->rect);
    note_robots(&page);
    note_pieces(&page);
    note_arrival(&page);
    note_cranes(&page);
    for (rank turn = 0; turn < RANK_COUNT; turn++) {
        for (size_t i = 0; i < notes->len; i++) {
            if (g_array_index(notes, note, i).rank == turn) {
                write_note(&page, &g_array_index(notes, note, i));
            }
        }
    }
    cairo_restore(canvas->cr);
}
