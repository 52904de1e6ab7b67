/* The temperature and the wind of a written plan, which needs no other file. */
#include "model/weather.h"
#include "export/scenario/spelling.h"
#include "export/scenario/writer.h"

/* A light wind is still spoken of in metres a second. */
static sp_words spell(double value, sp_dimension dimension)
{
    sp_words words = sp_spell_quantity(value, dimension);
    if (dimension == SP_DIMENSION_SPEED && !g_str_has_suffix(words.text, " m/s")) {
        words = sp_spell_number(value);
        g_strlcat(words.text, " m/s", sizeof words.text);
    }
    return words;
}

static void put_means(sp_pen *pen, const char *single, const char *monthly, const double *months,
                      sp_dimension dimension)
{
    g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func(g_free);
    bool alike = true;
    for (size_t i = 0; i < SP_MONTHS; i++) {
        alike &= months[i] == months[0];
        g_ptr_array_add(words, g_strdup(spell(months[i], dimension).text));
    }
    if (alike) {
        sp_pen_number(pen, single, months[0]);
    } else {
        sp_pen_list(pen, monthly, words);
    }
}

static void put_series(sp_pen *pen, const sp_series *series)
{
    g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < series->count; i++) {
        const sp_reading *one = &series->readings[i];
        g_ptr_array_add(
            words,
            g_strdup_printf("%s, %s%s%s;", sp_spell_moment(one->date).text,
                            spell(one->temperature, SP_DIMENSION_TEMPERATURE).text,
                            series->has_wind ? ", " : "",
                            series->has_wind ? spell(one->wind, SP_DIMENSION_SPEED).text : ""));
    }
    sp_pen_list(pen, "readings", words);
}

void sp_writer_put_weather(sp_pen *pen, const sp_scenario *scenario)
{
    const sp_weather *weather = scenario->weather;
    if (!weather) {
        sp_pen_number(pen, "temperature", scenario->temperature);
        return;
    }
    if (weather->series.count > 0) {
        put_series(pen, &weather->series);
        return;
    }
    const sp_climate *climate = &weather->climate;
    put_means(pen, "temperature", "monthly", climate->temperatures, SP_DIMENSION_TEMPERATURE);
    if (climate->swing > 0) {
        sp_pen_text(pen, "swing", sp_spell_quantity(climate->swing, SP_DIMENSION_ACTIVATION).text);
        sp_pen_text(pen, "warmest", sp_spell_time_of_day(climate->warmest).text);
    }
    if (weather->has_wind) {
        put_means(pen, "wind", "monthly-wind", climate->winds, SP_DIMENSION_SPEED);
    }
}
