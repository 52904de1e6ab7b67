#include "render/panel.h"

#include "render/type.h"
#include "render/uses.h"
#include "sim/stay.h"

static const double NAME_WIDTH = 66;
static const double STACK_HEIGHT = 12;
static const double LONGEST_PARAGRAPH = 54;
static const double PART_ROW = 10;
static const double LAYERS_WIDTH = 27;
static const double MASS_WIDTH = 36;
static const double TARGET_WIDTH = 84;

static void fact(const sp_canvas *canvas, sp_rect *rest, const char *name, const char *value)
{
    sp_rect row = sp_rect_cut_top(rest, SP_ROW);
    sp_type_left(canvas, SP_FONT_QUIET, sp_rect_cut_left(&row, NAME_WIDTH), name);
    sp_type_left(canvas, SP_FONT_BODY, row, value);
}

static void date_fact(const sp_canvas *canvas, sp_rect *rest, const char *name,
                      const sp_schedule *schedule, sp_time time)
{
    fact(canvas, rest, name, sp_date_words(schedule->scenario->calendar.start + time).text);
}

static void paragraph(const sp_canvas *canvas, sp_rect *rest, const char *text)
{
    sp_rect room = {rest->x, rest->y, rest->width, fmin(rest->height, LONGEST_PARAGRAPH)};
    sp_type_paragraph(canvas, SP_FONT_BODY, &room, text);
    sp_rect_cut_top(rest, room.y - rest->y + SP_GAP / 3);
}

static const char *arrival_words(const sp_canvas *canvas, const sp_schedule *schedule,
                                 const sp_stay *stay)
{
    if (stay->arrival == SP_NONE) {
        return "starts here";
    }
    const sp_activity *move = &schedule->activities[stay->arrival];
    const char *origin = stay->origin == SP_NONE ? "off the building"
                                                 : schedule->plan->jobs[stay->origin].position.id;
    if (move->kind == SP_ACTIVITY_LIFT_ROBOT) {
        return SP_SAY(canvas, "by crane %s from %s", schedule->scenario->cranes[move->crane].id,
                      origin);
    }
    return SP_SAY(canvas, "drives from %s in %s", origin,
                  sp_time_words(move->end - move->start).text);
}

static void draw_dates(const sp_canvas *canvas, sp_rect *rest, sp_floor floor, const sp_stay *stay)
{
    const sp_schedule *schedule = floor.schedule;
    const sp_job *job = &schedule->plan->jobs[floor.job];
    const sp_job_times *times = &schedule->jobs[floor.job];
    sp_type_heading(canvas, rest,
                    SP_SAY(canvas, "Robot %s", schedule->scenario->robots[job->robot].id));
    fact(canvas, rest, "x, y, z",
         SP_SAY(canvas, "%s, %s, %s m", sp_text_number(job->position.at.x, 2).text,
                sp_text_number(job->position.at.y, 2).text,
                sp_text_number(schedule->scenario->levels[job->position.level].z, 2).text));
    fact(canvas, rest, "Arrives", arrival_words(canvas, schedule, stay));
    date_fact(canvas, rest, "Setup", schedule, times->setup);
    date_fact(canvas, rest, "First layer", schedule, times->first_layer);
    date_fact(canvas, rest, "Last layer ends", schedule, times->last_layer);
    date_fact(canvas, rest, "Cleaned", schedule, times->done);
    sp_rect_cut_top(rest, SP_GAP / 2);
}

static void draw_time(const sp_canvas *canvas, sp_rect *rest, sp_floor floor, const sp_stay *stay)
{
    const sp_job_times *times = &floor.schedule->jobs[floor.job];
    const sp_time whole = times->done - times->setup;
    sp_type_heading(canvas, rest, SP_SAY(canvas, "%s at this position", sp_time_words(whole).text));
    sp_uses_draw_stack(canvas, sp_rect_cut_top(rest, STACK_HEIGHT), &stay->time, whole);
    sp_rect_cut_top(rest, SP_GAP / 4);
    g_autoptr(GArray) keys = SP_ARRAY_OF(sp_key);
    for (sp_use use = 0; use < SP_USE_COUNT; use++) {
        if (stay->time.time[use] > 0) {
            const char *text =
                SP_SAY(canvas, "%s %s", sp_use_name(use), sp_time_words(stay->time.time[use]).text);
            sp_legend_add(keys, sp_key_fill(text, sp_use_fill(use)));
        }
    }
    sp_legend_draw(canvas, keys,
                   sp_rect_cut_top(rest, sp_legend_height(canvas, keys, rest->width)));
    sp_rect_cut_top(rest, SP_GAP / 4);
    fact(canvas, rest, "Layers", SP_SAY(canvas, "%zu", stay->layers));
    if (stay->shortest != SP_NEVER) {
        const sp_words shortest = sp_time_words(stay->shortest);
        const sp_words longest = sp_time_words(stay->longest);
        fact(canvas, rest, "Layer time",
             g_str_equal(shortest.text, longest.text)
                 ? shortest.text
                 : SP_SAY(canvas, "%s to %s", shortest.text, longest.text));
    }
    fact(canvas, rest, "Cold joints",
         stay->cold_joints > 0 ? SP_SAY(canvas, "%zu", stay->cold_joints) : "none");
    sp_rect_cut_top(rest, SP_GAP / 2);
}

static bool shares_zones(sp_floor floor, size_t other)
{
    const sp_plan *plan = floor.schedule->plan;
    for (size_t i = 0; i < plan->contact_count; i++) {
        if (sp_floor_partner(floor, &plan->contacts[i]) == other) {
            return true;
        }
    }
    return false;
}

static void draw_others(const sp_canvas *canvas, sp_rect *rest, sp_floor floor)
{
    const sp_plan *plan = floor.schedule->plan;
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < plan->job_count; i++) {
        if (sp_floor_meanwhile(floor, i)) {
            const sp_position *position = &plan->jobs[i].position;
            g_string_append_printf(text, "%s%s at %s", text->len > 0 ? "; " : "",
                                   plan->scenario->robots[plan->jobs[i].robot].id, position->id);
            if (position->level != plan->jobs[floor.job].position.level) {
                g_string_append_printf(text, " on %s", plan->scenario->levels[position->level].id);
            }
            g_string_append(text, shares_zones(floor, i) ? ", sharing zones" : "");
        }
    }
    if (text->len > 0) {
        sp_type_heading(canvas, rest, "Meanwhile");
        paragraph(canvas, rest, SP_SAY(canvas, "%s.", text->str));
    }
}

static double piece_mass(const sp_plan *plan, const sp_piece *piece)
{
    const sp_quantity *whole = &plan->quantities[piece->element];
    return whole->mass * piece->path / whole->path;
}

static size_t piece_layers(const sp_piece *piece)
{
    size_t first = SIZE_MAX;
    size_t end = 0;
    for (size_t i = 0; i < piece->stroke_count; i++) {
        first = MIN(first, piece->strokes[i].first_layer);
        end = MAX(end, piece->strokes[i].end_layer);
    }
    return end - first;
}

static const char *target_words(const sp_canvas *canvas, const sp_schedule *schedule, size_t index)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_element *element = &scenario->elements[index];
    const size_t lift = schedule->elements[index].lift;
    if (lift == SP_NONE) {
        const size_t pieces = schedule->plan->quantities[index].piece_count;
        return pieces > 1 ? SP_SAY(canvas, "wall, 1 of %zu sections", pieces) : "wall";
    }
    const sp_date date = scenario->calendar.start + schedule->activities[lift].start;
    return SP_SAY(canvas, "→ %s, %s", scenario->levels[element->install_on].id,
                  sp_date_format(date, "%-d %b").text);
}

static void part_row(const sp_canvas *canvas, sp_rect *rest, sp_font font,
                     const char *const cells[4])
{
    sp_rect row = sp_rect_cut_top(rest, PART_ROW);
    sp_type_right(canvas, font, sp_rect_cut_right(&row, MASS_WIDTH), cells[3]);
    sp_type_right(canvas, font, sp_rect_cut_right(&row, LAYERS_WIDTH), cells[2]);
    sp_type_left(canvas, font, sp_rect_cut_right(&row, TARGET_WIDTH), cells[1]);
    sp_rect_cut_right(&row, SP_GAP / 3);
    sp_type_left(canvas, font, row, cells[0]);
}

static void draw_parts(const sp_canvas *canvas, sp_rect *rest, sp_floor floor)
{
    static const sp_element_kind order[] = {SP_ELEMENT_PREFAB, SP_ELEMENT_WALL};
    const sp_plan *plan = floor.schedule->plan;
    const sp_job *job = &plan->jobs[floor.job];
    sp_type_heading(canvas, rest, "What it prints");
    part_row(canvas, rest, SP_FONT_NOTE, (const char *[]){"Part", "Goes to", "Layers", "kg"});
    size_t left = job->end_piece - job->first_piece;
    double total = 0;
    double unlisted = 0;
    /* Prefabs first, since a long list is cut short and they are what the crane's crew needs. */
    for (size_t turn = 0; turn < G_N_ELEMENTS(order); turn++) {
        for (size_t i = job->first_piece; i < job->end_piece; i++) {
            const sp_piece *piece = &plan->pieces[i];
            const sp_element *element = &plan->scenario->elements[piece->element];
            if (element->kind != order[turn]) {
                continue;
            }
            const double mass = piece_mass(plan, piece);
            total += mass;
            if (rest->height < (left == 1 ? 2 : 3) * PART_ROW) {
                unlisted += mass;
                continue;
            }
            left--;
            part_row(canvas, rest, SP_FONT_SMALL,
                     (const char *[]){
                         element->id, target_words(canvas, floor.schedule, piece->element),
                         SP_SAY(canvas, "%zu", piece_layers(piece)), sp_text_number(mass, 0).text});
        }
    }
    if (left > 0) {
        part_row(canvas, rest, SP_FONT_NOTE,
                 (const char *[]){SP_SAY(canvas, "and %zu more", left), "", "",
                                  sp_text_number(unlisted, 0).text});
    }
    sp_canvas_underline(canvas, sp_rect_cut_top(rest, 0), SP_HAIRLINE);
    part_row(canvas, rest, (sp_font){SP_FONT_SMALL.size, true, SP_INK},
             (const char *[]){sp_text_count(job->end_piece - job->first_piece, "part").text, "", "",
                              sp_text_number(total, 0).text});
}

void sp_panel_draw(const sp_canvas *canvas, sp_rect rest, sp_floor floor)
{
    const sp_stay stay = sp_stay_of(floor.schedule, floor.job);
    draw_dates(canvas, &rest, floor, &stay);
    sp_type_heading(canvas, &rest, "Why not sooner");
    paragraph(canvas, &rest, sp_stay_reason(canvas->arena, floor.schedule, &stay));
    draw_others(canvas, &rest, floor);
    draw_time(canvas, &rest, floor, &stay);
    draw_parts(canvas, &rest, floor);
}
