/* Maturity, summed hour by hour or reading by reading from what the user wrote. */
#include "verify/maturity.h"

#include "model/weather.h"
#include "verify/hearing.h"

/* A temperature, and the date until which it holds. */
typedef struct stretch {
    double kelvins;
    sp_date until;
} stretch;

static stretch in_climate(const sp_climate *climate, sp_date date)
{
    const sp_date midnight = sp_date_midnight(date);
    const sp_time hour = (date - midnight) / SP_HOUR;
    const gint64 month = g_ascii_strtoll(sp_date_format(date, "%m").text, NULL, 10);
    const double turn = ((double)hour + 0.5 - (double)climate->warmest / (double)SP_HOUR) / 24;
    return (stretch){climate->temperatures[CLAMP(month, 1, SP_MONTHS) - 1] +
                         0.5 * climate->swing * cos(2 * G_PI * turn),
                     midnight + (climate->swing > 0 ? (hour + 1) * SP_HOUR : SP_DAY)};
}

static stretch within_series(const sp_series *series, sp_date date)
{
    size_t next = 0;
    for (size_t leap = series->count; leap > 0; leap /= 2) {
        while (next + leap <= series->count && series->readings[next + leap - 1].date <= date) {
            next += leap;
        }
    }
    return (stretch){series->readings[next - 1].temperature,
                     next < series->count ? series->readings[next].date : sp_series_end(series)};
}

static double mean_between(const sp_series *series, sp_date from, sp_date to)
{
    double sum = 0;
    for (sp_date date = from; date < to;) {
        const stretch now = within_series(series, date);
        sum += now.kelvins * (double)(MIN(now.until, to) - date);
        date = now.until;
    }
    return sum / (double)(to - from);
}

static stretch in_series(const sp_series *series, sp_date date)
{
    const sp_date first = series->readings[0].date;
    const sp_date end = sp_series_end(series);
    if (date < first) {
        return (stretch){mean_between(series, first, MIN(first + SP_DAY, end)), first};
    }
    return date < end ? within_series(series, date)
                      : (stretch){mean_between(series, MAX(end - SP_DAY, first), end), SP_NEVER};
}

sp_time sp_hearing_cured(const sp_scenario *scenario, sp_cure cure, sp_time laid)
{
    const sp_weather *weather = scenario->weather;
    if (cure.strength == 0 || !weather || laid == SP_NEVER) {
        return laid + cure.age;
    }
    const sp_date start = scenario->calendar.start;
    double lacking = sp_curing_maturity(&scenario->material, cure.strength);
    /* A slip in a warm hour would grow in a cold one, so it is allowed for first. */
    for (sp_date date = start + laid - SP_SLACK_TIME; date - start < SP_HORIZON;) {
        const stretch now = weather->series.count > 0 ? in_series(&weather->series, date)
                                                      : in_climate(&weather->climate, date);
        const double rate = sp_maturity_rate(scenario->material.activation, now.kelvins);
        const double gained = rate * sp_time_seconds(now.until - date);
        if (gained >= lacking) {
            return date - start + sp_time_from_seconds(lacking / rate);
        }
        lacking -= gained;
        date = now.until;
    }
    return SP_NEVER;
}
