/* The rises as the summary and the page tell them. */
#include "sim/rise.h"

const char *const *sp_rise_heads(sp_measures measures)
{
    static const char *const heads[][SP_RISE_COLUMNS] = {
        [SP_METRIC] = {"part", "layer, m", "Ω", "Ω′", "free, m/h", "planned, m/h", "nozzle, mm/s",
                       "dosed layers"},
        [SP_US] = {"part", "layer, ft", "Ω", "Ω′", "free, ft/h", "planned, ft/h", "nozzle, in/s",
                   "dosed layers"},
    };
    return heads[measures];
}

static sp_words hourly(sp_measures measures, double rate)
{
    return sp_measure_number(measures, SP_IN_M_H, rate,
                             rate * sp_time_seconds(SP_HOUR) < 0.1 ? 3 : 2);
}

static const char *span(sp_arena *arena, sp_words from, sp_words to)
{
    return g_str_equal(from.text, to.text) ? sp_arena_printf(arena, "%s", to.text)
                                           : sp_arena_printf(arena, "%s to %s", from.text, to.text);
}

const char *const *sp_rise_cells(const sp_schedule *schedule, size_t element, sp_measures measures,
                                 sp_arena *arena)
{
    const sp_rise *rise = &schedule->rises[element];
    const char **cells = SP_NEW(arena, const char *, SP_RISE_COLUMNS);
    cells[0] = schedule->scenario->elements[element].id;
    cells[1] = span(arena, sp_measure_number(measures, SP_IN_M, rise->shortest, 1),
                    sp_measure_number(measures, SP_IN_M, rise->longest, 1));
    cells[2] = sp_arena_printf(arena, "%s", sp_text_number(rise->omega, 2).text);
    cells[3] = isfinite(rise->omega_window)
                   ? sp_arena_printf(arena, "%s", sp_text_number(rise->omega_window, 2).text)
                   : "no limit";
    cells[4] = span(arena, hourly(measures, rise->slowest), hourly(measures, rise->fastest));
    cells[5] = sp_arena_printf(arena, "%s", hourly(measures, rise->planned).text);
    cells[6] = sp_arena_printf(arena, "%s",
                               sp_measure_number(measures, SP_IN_MM_S, rise->least_speed, 0).text);
    cells[7] = rise->dosed > 0 ? sp_arena_printf(arena, "%zu", rise->dosed) : "-";
    return cells;
}

static int by_fastest(const void *a, const void *b, void *data)
{
    const sp_rise *rises = *(const sp_rise *const *)data;
    return SP_COMPARE(rises[*(const size_t *)b].fastest, rises[*(const size_t *)a].fastest);
}

GArray *sp_rise_order(const sp_schedule *schedule)
{
    GArray *order = SP_ARRAY_OF(size_t);
    for (size_t i = 0; i < schedule->scenario->element_count; i++) {
        if (schedule->rises[i].layers > 0) {
            g_array_append_val(order, i);
        }
    }
    const sp_rise *rises = schedule->rises;
    g_array_sort_with_data(order, by_fastest, (void *)&rises);
    return order;
}

const char *sp_rise_words(const sp_schedule *schedule, sp_arena *arena)
{
    static const char *const remedies[] = {
        "the robot waits", "the nozzle slows down, and waits for what is left",
        "it gets accelerator, and the robot waits for what is left"};
    const sp_material *mix = &schedule->scenario->material;
    const sp_rise_range range = sp_rise_range_of(schedule);
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "A layer takes the next from %s to %s after it is laid. ",
                           sp_time_words(mix->min_layer_time).text,
                           sp_time_words(mix->max_layer_time).text);
    g_string_append_printf(
        out,
        "Free of waits, parts would rise at %s m/h; the mix bears %s m/h "
        "at any height. ",
        span(arena, hourly(SP_METRIC, range.slowest), hourly(SP_METRIC, range.fastest)),
        hourly(SP_METRIC, range.borne).text);
    const sp_paste *paste = sp_rheology_paste(mix);
    if (paste && range.structuration > paste->structuration) {
        g_string_append_printf(out, "A structuration of %s Pa/s would bear them all. ",
                               sp_text_number(ceil(100 * range.structuration) / 100, 2).text);
    }
    g_string_append_printf(out, "Where a layer is too quick, %s.", remedies[mix->rheology->remedy]);
    if (range.accelerator > 0) {
        g_string_append_printf(out, " That takes %s l of accelerator.",
                               sp_text_number(1000 * range.accelerator, 1).text);
    }
    return sp_arena_adopt(arena, g_string_free(out, FALSE));
}
