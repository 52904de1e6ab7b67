/* Prices, in one currency and per the units of the trade. Each is NAN where the user gave none. */
#ifndef SP_MODEL_RATES_H
#define SP_MODEL_RATES_H

#include <stdbool.h>
#include <stddef.h>

/* Of a robot, a gantry or a crane, or of each member of a crew. */
typedef struct sp_tariff {
    const char *id;
    double per_day, per_hour;
    double mobilisation; /* to bring a machine and take it away */
} sp_tariff;

typedef struct sp_rates {
    const char *currency; /* the user's text, or NULL */
    const char *source;   /* likewise */
    double overhead_per_day;
    double concrete_per_m3;
    double accelerator_per_litre;
    double disposal_per_tonne;
    const sp_tariff *tariffs;
    size_t tariff_count;
} sp_rates;

bool sp_tariff_has_price(sp_tariff tariff);

/* The tariff of a machine or a crew, with no price if it has none. `rates` may be NULL. */
sp_tariff sp_rates_tariff(const sp_rates *rates, const char *id);

#endif
