#include "model/rates.h"

#include <math.h>
#include <string.h>

bool sp_tariff_has_price(sp_tariff tariff)
{
    return !isnan(tariff.per_day) || !isnan(tariff.per_hour) || !isnan(tariff.mobilisation);
}

sp_tariff sp_rates_tariff(const sp_rates *rates, const char *id)
{
    for (size_t i = 0; rates && i < rates->tariff_count; i++) {
        if (strcmp(rates->tariffs[i].id, id) == 0) {
            return rates->tariffs[i];
        }
    }
    return (sp_tariff){id, NAN, NAN, NAN};
}
