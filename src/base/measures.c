#include "base/measures.h"

#include <math.h>

/* Exact, by the international yard and pound. */
#define INCH 0.0254
#define FOOT (12 * INCH)
#define YARD (3 * FOOT)
#define MILE (5280 * FOOT)
#define POUND 0.45359237
#define POUND_FORCE (POUND * 9.80665)

typedef struct unit {
    const char *name;
    double size, zero; /* in SI */
} unit;

static const unit UNITS[SP_MEASURE_COUNT][2] = {
    [SP_IN_MM] = {{"mm", 1e-3, 0}, {"in", INCH, 0}},
    [SP_IN_M] = {{"m", 1, 0}, {"ft", FOOT, 0}},
    [SP_IN_KM] = {{"km", 1e3, 0}, {"mi", MILE, 0}},
    [SP_IN_M2] = {{"m²", 1, 0}, {"ft²", FOOT *FOOT, 0}},
    [SP_IN_L] = {{"l", 1e-3, 0}, {"gal", 231 * INCH *INCH *INCH, 0}},
    [SP_IN_M3] = {{"m³", 1, 0}, {"yd³", YARD *YARD *YARD, 0}},
    [SP_IN_KG] = {{"kg", 1, 0}, {"lb", POUND, 0}},
    [SP_IN_T] = {{"t", 1e3, 0}, {"US tons", 2000 * POUND, 0}},
    [SP_IN_PA] = {{"Pa", 1, 0}, {"psf", POUND_FORCE / (FOOT * FOOT), 0}},
    [SP_IN_KPA] = {{"kPa", 1e3, 0}, {"psi", POUND_FORCE / (INCH * INCH), 0}},
    [SP_IN_MPA] = {{"MPa", 1e6, 0}, {"psi", POUND_FORCE / (INCH * INCH), 0}},
    [SP_IN_C] = {{"°C", 1, 273.15}, {"°F", 5.0 / 9, 459.67 * 5 / 9}},
    [SP_IN_MM_S] = {{"mm/s", 1e-3, 0}, {"in/s", INCH, 0}},
    [SP_IN_M_S] = {{"m/s", 1, 0}, {"mph", MILE / 3600, 0}},
    [SP_IN_M_H] = {{"m/h", 1.0 / 3600, 0}, {"ft/h", FOOT / 3600, 0}},
};

const char *sp_measure_unit(sp_measures measures, sp_measure measure)
{
    return UNITS[measure][measures].name;
}

double sp_measure_value(sp_measures measures, sp_measure measure, double si)
{
    const unit *in = &UNITS[measure][measures];
    return (si - in->zero) / in->size;
}

sp_words sp_measure_number(sp_measures measures, sp_measure measure, double si, int decimals)
{
    const double larger = UNITS[measure][measures].size / UNITS[measure][SP_METRIC].size;
    return sp_text_number(sp_measure_value(measures, measure, si),
                          MAX(0, decimals + (int)ceil(log10(larger))));
}

sp_words sp_measure_words(sp_measures measures, sp_measure measure, double si, int decimals)
{
    sp_words words;
    g_snprintf(words.text, sizeof words.text, "%s %s",
               sp_measure_number(measures, measure, si, decimals).text,
               sp_measure_unit(measures, measure));
    return words;
}
