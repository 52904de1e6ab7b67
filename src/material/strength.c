#include "material/strength.h"

#include "base/units.h"

#include <math.h>

double sp_maturity_rate(double activation, double temperature)
{
    return exp(-activation * (1 / temperature - 1 / SP_MATURITY_REFERENCE));
}

double sp_strength_table_age(const sp_strength *rows, size_t count, double strength)
{
    sp_strength before = {0, 0};
    for (size_t i = 0; i < count; before = rows[i++]) {
        if (rows[i].value >= strength) {
            const double share = (strength - before.value) / (rows[i].value - before.value);
            return sp_time_seconds(before.age) + share * sp_time_seconds(rows[i].age - before.age);
        }
    }
    return INFINITY;
}

double sp_strength_code_value(double at_28_days, double cement, double seconds)
{
    return at_28_days * exp(cement * (1 - sqrt(sp_time_seconds(28 * SP_DAY) / seconds)));
}

double sp_strength_code_age(double at_28_days, double cement, double strength)
{
    const double root = 1 - log(strength / at_28_days) / cement;
    return root > 0 ? sp_time_seconds(28 * SP_DAY) / (root * root) : INFINITY;
}

double sp_strength_cement(const char *class_name)
{
    static const struct {
        const char *name;
        double coefficient;
    } classes[] = {{"R", 0.20}, {"N", 0.25}, {"S", 0.38}};
    for (size_t i = 0; i < G_N_ELEMENTS(classes); i++) {
        if (g_ascii_strcasecmp(class_name, classes[i].name) == 0) {
            return classes[i].coefficient;
        }
    }
    double fitted = 0;
    sp_complaint why;
    const bool read = sp_units_parse_number(class_name, &fitted, &why);
    return read && fitted >= SP_CEMENT_LEAST && fitted <= SP_CEMENT_MOST ? fitted : 0;
}

/* Technical University of Liberec and Klokner Institute, 2022. */
const sp_strength *sp_strength_3d_star(size_t *count)
{
    static const sp_strength rows[] = {
        {1 * SP_DAY, 10e6},    {2 * SP_DAY, 24e6},  {5 * SP_DAY, 37.5e6},
        {7 * SP_DAY, 41.5e6},  {14 * SP_DAY, 54e6}, {21 * SP_DAY, 60e6},
        {28 * SP_DAY, 64.5e6}, {56 * SP_DAY, 73e6}, {90 * SP_DAY, 76.5e6},
    };
    *count = G_N_ELEMENTS(rows);
    return rows;
}
