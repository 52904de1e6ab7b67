#include "model/weather.h"

/* Four years, after which months begin on the same days until the year 2100. */
static const sp_time LEAP_CYCLE = (4 * 365 + 1) * SP_DAY;

/* A spell from before the start gives way to any other that begins by then. */
static void add_spell(GArray *spells, sp_time from, double temperature, double wind)
{
    if (from <= 0) {
        g_array_set_size(spells, 0);
    }
    const sp_spell *last = spells->len ? &g_array_index(spells, sp_spell, spells->len - 1) : NULL;
    if (!last || last->temperature != temperature || last->wind != wind) {
        const sp_spell spell = {.from = MAX(from, 0), .temperature = temperature, .wind = wind};
        g_array_append_val(spells, spell);
    }
}

static size_t month_of(sp_date midnight)
{
    g_autoptr(GDateTime) day = g_date_time_new_from_unix_utc(midnight / SP_SECOND);
    return day ? (size_t)g_date_time_get_month(day) - 1 : 0;
}

static void add_climate(GArray *spells, const sp_climate *climate, sp_date start, sp_time period)
{
    const sp_time step = climate->swing > 0 ? SP_HOUR : SP_DAY;
    for (sp_time day = sp_date_midnight(start) - start; day < period; day += SP_DAY) {
        const size_t month = month_of(start + day);
        for (sp_time hour = 0; hour < SP_DAY && day + hour < period; hour += step) {
            const sp_time past_warmest = hour + SP_HOUR / 2 - climate->warmest;
            const double wave = cos(2 * G_PI * (double)past_warmest / (double)SP_DAY);
            add_spell(spells, day + hour, climate->temperatures[month] + climate->swing / 2 * wave,
                      climate->winds[month]);
        }
    }
}

sp_date sp_series_end(const sp_series *series)
{
    return 2 * series->readings[series->count - 1].date - series->readings[series->count - 2].date;
}

/* The means over as much of the 24 hours from `day` as the series covers. */
static sp_reading mean_of_day(const sp_series *series, sp_date day)
{
    sp_reading mean = {0};
    double seconds = 0;
    for (size_t i = 0; i < series->count; i++) {
        const sp_reading *reading = &series->readings[i];
        const sp_date end = i + 1 < series->count ? reading[1].date : sp_series_end(series);
        const double held = sp_time_seconds(MIN(end, day + SP_DAY) - MAX(reading->date, day));
        if (held > 0) {
            seconds += held;
            mean.temperature += (reading->temperature - mean.temperature) * (held / seconds);
            mean.wind += (reading->wind - mean.wind) * (held / seconds);
        }
    }
    return mean;
}

static void add_series(GArray *spells, const sp_series *series, sp_date start)
{
    const sp_reading before = mean_of_day(series, series->readings[0].date);
    const sp_reading after = mean_of_day(series, sp_series_end(series) - SP_DAY);
    add_spell(spells, 0, before.temperature, before.wind);
    for (size_t i = 0; i < series->count; i++) {
        const sp_reading *reading = &series->readings[i];
        add_spell(spells, reading->date - start, reading->temperature, reading->wind);
    }
    add_spell(spells, sp_series_end(series) - start, after.temperature, after.wind);
}

static double maturity_at(const sp_spell *spell, sp_time time)
{
    return spell->maturity + spell->rate * sp_time_seconds(time - spell->from);
}

void sp_weather_lay_out(sp_weather *weather, sp_date start, double activation, sp_arena *arena)
{
    g_autoptr(GArray) list = SP_ARRAY_OF(sp_spell);
    sp_time period = 0;
    if (weather->series.count > 0) {
        add_series(list, &weather->series, start);
    } else {
        period = weather->climate.monthly ? LEAP_CYCLE : SP_DAY;
        add_climate(list, &weather->climate, start, period);
    }
    sp_spell *spells = sp_arena_copy_array(arena, list, &weather->spell_count);
    weather->coldest = weather->warmest = spells[0].temperature;
    for (size_t i = 0; i < weather->spell_count; i++) {
        spells[i].rate = sp_maturity_rate(activation, spells[i].temperature);
        spells[i].maturity = i > 0 ? maturity_at(&spells[i - 1], spells[i].from) : 0;
        weather->coldest = fmin(weather->coldest, spells[i].temperature);
        weather->warmest = fmax(weather->warmest, spells[i].temperature);
    }
    weather->spells = spells;
    weather->period = weather->spell_count > 1 ? period : 0;
    weather->period_maturity =
        weather->period > 0 ? maturity_at(&spells[weather->spell_count - 1], period) : 0;
}

/* The last spell that begins by a time and by a maturity, both within the first period. */
static const sp_spell *last_spell_by(const sp_weather *weather, sp_time time, double maturity)
{
    size_t low = 0;
    for (size_t high = weather->spell_count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        const sp_spell *spell = &weather->spells[middle];
        *(spell->from <= time && spell->maturity <= maturity ? &low : &high) = middle;
    }
    return &weather->spells[low];
}

static sp_time whole_periods(const sp_weather *weather, sp_time time)
{
    return weather->period > 0 && time > 0 ? time / weather->period : 0;
}

static const sp_spell *spell_at(const sp_weather *weather, sp_time time)
{
    return last_spell_by(weather, time - whole_periods(weather, time) * weather->period, INFINITY);
}

double sp_weather_temperature(const sp_scenario *scenario, sp_time time)
{
    return scenario->weather ? spell_at(scenario->weather, time)->temperature
                             : scenario->temperature;
}

double sp_weather_wind(const sp_scenario *scenario, sp_time time)
{
    return scenario->weather ? spell_at(scenario->weather, time)->wind : 0;
}

sp_time sp_weather_next_change(const sp_scenario *scenario, sp_time time)
{
    const sp_weather *weather = scenario->weather;
    if (!weather) {
        return SP_NEVER;
    }
    const sp_spell *next = spell_at(weather, time) + 1;
    const sp_time before = whole_periods(weather, time) * weather->period;
    if (next < weather->spells + weather->spell_count) {
        return MIN(before + next->from, SP_NEVER);
    }
    return weather->period > 0 ? MIN(before + weather->period, SP_NEVER) : SP_NEVER;
}

double sp_weather_maturity(const sp_weather *weather, sp_time time)
{
    const sp_time periods = whole_periods(weather, time);
    return (double)periods * weather->period_maturity +
           maturity_at(spell_at(weather, time), time - periods * weather->period);
}

/* The time by which the weather from the start is worth so many seconds at 20 C. */
static sp_time time_of(const sp_weather *weather, double wanted)
{
    const double periods =
        weather->period > 0 && wanted > 0 ? floor(wanted / weather->period_maturity) : 0;
    const double rest = wanted - periods * weather->period_maturity;
    const sp_spell *spell = last_spell_by(weather, SP_NEVER, rest);
    const double within = fmax((rest - spell->maturity) / spell->rate, -sp_time_seconds(SP_NEVER));
    return sp_time_from_seconds(periods * sp_time_seconds(weather->period)) + spell->from +
           sp_time_from_seconds(within);
}

sp_time sp_weather_matured(const sp_weather *weather, sp_time laid, double seconds)
{
    if (laid >= SP_NEVER || !isfinite(seconds)) {
        return SP_NEVER;
    }
    const sp_time time = time_of(weather, sp_weather_maturity(weather, laid) + seconds);
    /* A frost without end makes the plan too long, which is not the same as a gate that is stuck.
     */
    return MAX(MIN(time, 2 * SP_HORIZON), laid);
}

sp_time sp_weather_laid(const sp_weather *weather, sp_time matured, double seconds)
{
    if (matured >= SP_NEVER) {
        return SP_NEVER;
    }
    const sp_time time = time_of(weather, sp_weather_maturity(weather, matured) - seconds);
    return MIN(time, matured);
}

sp_words sp_weather_celsius(double kelvins)
{
    return sp_text_number(kelvins - SP_MATURITY_COLDEST, 1);
}
