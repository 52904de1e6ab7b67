#include "sim/season.h"

#include "model/curing.h"
#include "model/weather.h"

static void remark_on_series(const sp_schedule *schedule, GArray *findings, sp_time outside,
                             const char *side, const char *day)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_series *series = &scenario->weather->series;
    g_autofree char *name =
        series->path ? g_filename_display_basename(series->path) : g_strdup("`readings`");
    g_autofree char *wind =
        series->has_wind
            ? g_strdup_printf(" and %s m/s",
                              sp_text_number(sp_weather_wind(scenario, outside), 1).text)
            : NULL;
    sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "out-of-range", NULL,
                   "The plan %s the weather in %s, which runs from %s to %s. The means of its %s "
                   "day are assumed there: %s C%s. Give a series that covers the plan.",
                   side, name, sp_date_words(series->readings[0].date).text,
                   sp_date_words(sp_series_end(series)).text, day,
                   sp_weather_celsius(sp_weather_temperature(scenario, outside)).text,
                   wind ? wind : "");
}

static void remark_on_temperatures(const sp_schedule *schedule, GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    sp_time first = SP_NEVER;
    sp_time outside = 0;
    for (sp_time time = 0, next = 0; time < schedule->makespan; time = next) {
        const double temperature = sp_weather_temperature(scenario, time);
        next = MIN(sp_weather_next_change(scenario, time), schedule->makespan);
        if (temperature < SP_MATURITY_COLDEST || temperature > SP_MATURITY_WARMEST) {
            first = MIN(first, time);
            outside += next - time;
        }
    }
    if (outside > 0) {
        sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "out-of-range", NULL,
                       "The gates are timed by maturity, which is trusted from 0 to 40 C. The "
                       "weather is outside that for %s of the plan, first on %s at %s C. Shelter "
                       "the concrete, and give its temperature there.",
                       sp_time_words(outside).text,
                       sp_date_words(scenario->calendar.start + first).text,
                       sp_weather_celsius(sp_weather_temperature(scenario, first)).text);
    }
}

void sp_season_remark(const sp_schedule *schedule, GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_weather *weather = scenario->weather;
    if (weather && weather->series.count > 0) {
        const sp_time end = sp_series_end(&weather->series) - scenario->calendar.start;
        if (scenario->calendar.start < weather->series.readings[0].date) {
            remark_on_series(schedule, findings, 0, "starts before", "first");
        }
        if (schedule->makespan > end) {
            remark_on_series(schedule, findings, MAX(end, 0), "outlasts", "last");
        }
    }
    if (sp_curing_varies(scenario)) {
        remark_on_temperatures(schedule, findings);
    }
}
