/* Temperature and wind as spells in which neither changes. Times count from the scenario's start.
 */
#ifndef SP_MODEL_WEATHER_H
#define SP_MODEL_WEATHER_H

#include "model/scenario.h"

#define SP_MONTHS 12

/* Means, and a day about them. */
typedef struct sp_climate {
    bool monthly;                   /* otherwise all months are alike */
    double temperatures[SP_MONTHS]; /* K, from January */
    double winds[SP_MONTHS];        /* m/s */
    double swing;                   /* K from the coldest moment of a day to the warmest */
    sp_time warmest;                /* since midnight */
} sp_climate;

/* One row of a series. It holds until the next. */
typedef struct sp_reading {
    sp_date date;
    double temperature, wind;
} sp_reading;

typedef struct sp_series {
    const char *path;           /* NULL where the scenario holds the readings */
    const sp_reading *readings; /* by rising date: two or more, or none where there is no series */
    size_t count;
    bool has_wind; /* otherwise it is 0 */
} sp_series;

typedef struct sp_spell {
    sp_time from;
    double temperature, wind;
    double rate;     /* of maturity */
    double maturity; /* the seconds at 20 C that the time before `from` is worth */
} sp_spell;

typedef struct sp_weather {
    sp_origin origin;
    sp_climate climate;
    sp_series series; /* in place of the climate */
    bool has_wind;    /* the user gave one; otherwise it is 0 */

    /* Set by sp_weather_lay_out. */
    const sp_spell *spells; /* the first is from 0 */
    size_t spell_count;
    sp_time period; /* after which the spells repeat; 0 where the last has no end */
    double period_maturity;
    double coldest, warmest;
} sp_weather;

/*
 * Makes the spells. A daily cycle is a cosine, taken at the middle of each hour. Before a series
 * the means of its first day hold, and after it those of its last.
 */
void sp_weather_lay_out(sp_weather *weather, sp_date start, double activation, sp_arena *arena);

/* When the last reading ends: it lasts as long as the one before it. */
sp_date sp_series_end(const sp_series *series);

/* These three also serve a scenario with no `weather`. In K and m/s. */
double sp_weather_temperature(const sp_scenario *scenario, sp_time time);
double sp_weather_wind(const sp_scenario *scenario, sp_time time);

/* The first time after `time` at which either may change, or SP_NEVER. */
sp_time sp_weather_next_change(const sp_scenario *scenario, sp_time time);

/* Whether the temperature does. False for NULL. */
static inline bool sp_weather_varies(const sp_weather *weather)
{
    return weather && weather->coldest < weather->warmest;
}

/* When concrete laid at `laid` is as mature as after `seconds` at 20 C. At most SP_NEVER. */
sp_time sp_weather_matured(const sp_weather *weather, sp_time laid, double seconds);

/* The reverse: the time at which it was laid, which may be before the start. */
sp_time sp_weather_laid(const sp_weather *weather, sp_time matured, double seconds);

/* "8.5", for a temperature in kelvins. */
sp_words sp_weather_celsius(double kelvins);

/* The seconds at 20 C that the time from the start is worth. */
double sp_weather_maturity(const sp_weather *weather, sp_time time);

#endif
