#include "plan/bound/lag.h"

#include "model/weather.h"

/* Seconds of maturity, so that rounding cannot make the way back longer than the way there. */
static const double ROUNDING = 1e-3;

sp_lag sp_lag_of(const sp_scenario *scenario, sp_cure cure, sp_time lead)
{
    if (cure.strength > 0 && sp_weather_varies(scenario->weather)) {
        return (sp_lag){sp_curing_maturity(&scenario->material, cure.strength), -lead};
    }
    return (sp_lag){0, MAX(cure.age - lead, 0)};
}

sp_time sp_lag_pass(const struct sp_weather *weather, sp_lag lag, sp_time time, bool backward)
{
    if (lag.maturity == 0) {
        return time + lag.time;
    }
    const sp_time passed =
        backward ? -sp_weather_laid(weather, 1 - time - lag.time, lag.maturity - ROUNDING)
                 : sp_weather_matured(weather, time, lag.maturity) + lag.time;
    return MAX(passed, time);
}
