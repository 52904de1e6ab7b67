#include "study/batch/study.h"

#include <math.h>

/* Jansson writes 17 digits, which tell all doubles apart. JSON has no number for the others. */
json_t *sp_exact_new(double value)
{
    if (isinf(value)) {
        return json_string(value > 0 ? "inf" : "-inf");
    }
    return isnan(value) ? json_null() : json_real(value);
}

double sp_exact_value(const json_t *value)
{
    if (json_is_number(value)) {
        return json_number_value(value);
    }
    if (g_strcmp0(json_string_value(value), "inf") == 0) {
        return INFINITY;
    }
    return g_strcmp0(json_string_value(value), "-inf") == 0 ? -INFINITY : NAN;
}
