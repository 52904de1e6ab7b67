/* Values in SI, written for people in metric or in US customary units. */
#ifndef SP_BASE_MEASURES_H
#define SP_BASE_MEASURES_H

#include "base/text.h"

typedef enum sp_measures {
    SP_METRIC,
    SP_US,
} sp_measures;

/* Each is named by its metric unit. */
typedef enum sp_measure {
    SP_IN_MM,   /* in */
    SP_IN_M,    /* ft */
    SP_IN_KM,   /* mi */
    SP_IN_M2,   /* ft² */
    SP_IN_L,    /* gal */
    SP_IN_M3,   /* yd³ */
    SP_IN_KG,   /* lb */
    SP_IN_T,    /* short tons */
    SP_IN_PA,   /* psf */
    SP_IN_KPA,  /* psi */
    SP_IN_MPA,  /* psi */
    SP_IN_C,    /* °F */
    SP_IN_MM_S, /* in/s */
    SP_IN_M_S,  /* mph */
    SP_IN_M_H,  /* ft/h */
    SP_MEASURE_COUNT,
} sp_measure;

const char *sp_measure_unit(sp_measures measures, sp_measure measure);
double sp_measure_value(sp_measures measures, sp_measure measure, double si);

/* `decimals` are those of the metric unit; the other gets as many as keep that precision. */
sp_words sp_measure_number(sp_measures measures, sp_measure measure, double si, int decimals);

/* The same with its unit: "3.25 m", "10.66 ft". */
sp_words sp_measure_words(sp_measures measures, sp_measure measure, double si, int decimals);

#endif
