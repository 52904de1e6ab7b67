#include "render/margins.h"

#include "render/dates.h"
#include "render/type.h"

static const double NAME_WIDTH = 66;

enum {
    MOST_LEVELS_NAMED = 3
};

/* "21 used; at least 19 are needed (L1 has 3 for 2, L4 has 3 for 2)" */
static const char *positions_words(const sp_canvas *canvas, const sp_plan *plan)
{
    g_autoptr(GString) levels = g_string_new(NULL);
    size_t least = 0;
    size_t above = 0;
    for (size_t i = 0; plan->counts && i < plan->scenario->level_count; i++) {
        const sp_position_count *count = &plan->counts[i];
        least += count->at_least;
        if (count->used > count->at_least && ++above <= MOST_LEVELS_NAMED) {
            g_string_append_printf(levels, "%s%s has %zu for %zu", above > 1 ? ", " : ": ",
                                   sp_type_brief(canvas, plan->scenario->levels[i].id), count->used,
                                   count->at_least);
        }
    }
    if (least == 0) {
        return NULL;
    }
    if (above == 0) {
        return SP_SAY(canvas, "%zu used, the fewest possible", plan->job_count);
    }
    return SP_SAY(canvas, "%zu used, and no plan has fewer than %zu%s", plan->job_count, least,
                  above <= MOST_LEVELS_NAMED && plan->scenario->level_count > 1 ? levels->str : "");
}

static const char *reflectors_words(const sp_canvas *canvas, const sp_schedule *schedule)
{
    if (!schedule->sightings || schedule->plan->job_count == 0) {
        return NULL;
    }
    size_t served = 0;
    size_t mended = 0;
    for (size_t i = 0; i < schedule->plan->job_count; i++) {
        served += sp_fix_holds(schedule->sightings[i].fix);
        mended += sp_fix_holds(schedule->sightings[i].mended);
    }
    const char *now = SP_SAY(canvas, "enough in sight at %zu of %s", served,
                             sp_text_count(schedule->plan->job_count, "position").text);
    return mended == served ? now
                            : SP_SAY(canvas, "%s; at %zu with the %zu proposed", now, mended,
                                     schedule->proposal_count);
}

void sp_margins_draw(const sp_canvas *canvas, sp_rect *rest, const sp_schedule *schedule)
{
    const struct {
        const char *name, *words;
    } lines[] = {
        {"Positions", positions_words(canvas, schedule->plan)},
        {"Reflectors", reflectors_words(canvas, schedule)},
    };
    bool headed = false;
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        if (!lines[i].words) {
            continue;
        }
        if (!headed) {
            sp_type_heading(canvas, rest, "The plan against its limits");
            headed = true;
        }
        sp_rect row = sp_rect_cut_top(rest, SP_ROW);
        sp_type_left(canvas, SP_FONT_QUIET, sp_rect_cut_left(&row, NAME_WIDTH), lines[i].name);
        sp_type_left(canvas, SP_FONT_BODY, row, lines[i].words);
    }
    sp_rect_cut_top(rest, headed ? SP_GAP / 2 : 0);
}
