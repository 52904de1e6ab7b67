#include "export/scenario/spelling.h"

#include <float.h>
#include <string.h>

enum {
    MOST_DIGITS = DBL_DECIMAL_DIG,
    /* A value that needs more digits than this was not typed in that unit. */
    MOST_TYPED_DIGITS = 9,
    MOST_UNITS = 6,
    WEEKDAYS = 7,
};

typedef struct unit {
    const char *name;
    double below; /* the SI value under which it is the usual one; 0 if it never is */
} unit;

/* Each list has the SI unit, in which any value can be written. */
static const unit UNITS[][MOST_UNITS] = {
    [SP_DIMENSION_LENGTH] = {{"mm", 1}, {"m", INFINITY}, {"cm", 0}, {"ft", 0}, {"in", 0}},
    [SP_DIMENSION_DURATION] = {{"s", INFINITY}},
    [SP_DIMENSION_SPEED] =
        {{"mm/s", 1}, {"m/s", INFINITY}, {"m/min", 0}, {"in/s", 0}, {"ft/min", 0}},
    [SP_DIMENSION_ACCELERATION] = {{"m/s2", INFINITY}, {"mm/s2", 0}},
    [SP_DIMENSION_MASS] = {{"kg", 1000}, {"t", INFINITY}, {"lb", 0}},
    [SP_DIMENSION_DENSITY] = {{"kg/m3", INFINITY}, {"lb/ft3", 0}, {"pcf", 0}},
    [SP_DIMENSION_TEMPERATURE] = {{"C", INFINITY}, {"F", 0}, {"K", 0}},
    [SP_DIMENSION_ACTIVATION] = {{"K", INFINITY}},
    [SP_DIMENSION_ANGLE] = {{"deg", INFINITY}, {"rad", 0}},
    [SP_DIMENSION_TURNING] = {{"deg/s", INFINITY}, {"rad/s", 0}, {"rpm", 0}},
    [SP_DIMENSION_PRESSURE] = {{"Pa", 1e3}, {"kPa", 1e6}, {"MPa", INFINITY}, {"psi", 0}},
    [SP_DIMENSION_VOLUME] = {{"l", 1}, {"m3", INFINITY}, {"ft3", 0}, {"yd3", 0}},
    [SP_DIMENSION_FLOW] = {{"m3/h", INFINITY}, {"l/min", 0}, {"yd3/h", 0}, {"m3/s", 0}},
    [SP_DIMENSION_VISCOSITY] = {{"Pa.s", INFINITY}},
    [SP_DIMENSION_MASS_FLOW] = {{"g/s", 1}, {"kg/s", INFINITY}, {"kg/min", 0}, {"t/h", 0}},
    [SP_DIMENSION_STRESS_RATE] = {{"Pa/s", INFINITY}, {"Pa/min", 0}, {"kPa/h", 0}},
};

static sp_words with_digits(double value, int digits)
{
    sp_words words;
    char format[8];
    g_snprintf(format, sizeof format, "%%.%dg", digits);
    g_ascii_formatd(words.text, sizeof words.text, format, value + 0.0);
    /* With one digit, 200 comes as 2e+02. */
    if (strstr(words.text, "e+") && fabs(value) < 1e15) {
        g_ascii_formatd(words.text, sizeof words.text, "%.0f", g_ascii_strtod(words.text, NULL));
    }
    return words;
}

sp_words sp_spell_number(double value)
{
    /* Any decimal of up to DBL_DIG digits survives a double, and %g drops its trailing zeros. */
    for (int digits = DBL_DIG; digits < MOST_DIGITS; digits++) {
        const sp_words words = with_digits(value, digits);
        if (g_ascii_strtod(words.text, NULL) == value) {
            return words;
        }
    }
    return with_digits(value, MOST_DIGITS);
}

/* What the reader makes of a number and a unit. NaN if it refuses them. */
static double read_back(const char *number, const char *name, sp_dimension dimension,
                        sp_words *text)
{
    g_snprintf(text->text, sizeof text->text, "%s %s", number, name);
    double value = NAN;
    sp_complaint why;
    return sp_units_parse(text->text, dimension, &value, &why) ? value : NAN;
}

/* False if no number of up to `most` digits in this unit is the value. */
static bool spell_in(const char *name, double value, sp_dimension dimension, int most,
                     sp_words *text)
{
    const double offset = read_back("0", name, dimension, text);
    const double amount = (value - offset) / (read_back("1", name, dimension, text) - offset);
    /* A value that should be 0, such as 0 F, comes out as noise. */
    const double clean = offset != 0 && fabs(amount) < 1e-9 ? 0 : amount;
    for (int digits = MOST_TYPED_DIGITS; digits <= most; digits++) {
        if (read_back(with_digits(clean, digits).text, name, dimension, text) == value) {
            return true;
        }
    }
    return false;
}

sp_words sp_spell_quantity(double value, sp_dimension dimension)
{
    const unit *units = UNITS[dimension];
    const unit *usual = units;
    while (fabs(value) >= usual->below && isfinite(usual->below)) {
        usual++;
    }
    static const int limits[] = {MOST_TYPED_DIGITS, MOST_DIGITS};
    sp_words text = {""};
    for (size_t i = 0; i < G_N_ELEMENTS(limits); i++) {
        if (spell_in(usual->name, value, dimension, limits[i], &text)) {
            return text;
        }
        for (const unit *other = units; other->name; other++) {
            if (other != usual && spell_in(other->name, value, dimension, limits[i], &text)) {
                return text;
            }
        }
    }
    return text;
}

static void append(sp_words *words, const char *between, const char *text)
{
    g_strlcat(words->text, *words->text ? between : "", sizeof words->text);
    g_strlcat(words->text, text, sizeof words->text);
}

sp_words sp_spell_duration(sp_time duration, sp_time largest)
{
    static const struct {
        sp_time length;
        const char *name;
    } units[] = {{SP_DAY, "d"}, {SP_HOUR, "h"}, {SP_MINUTE, "min"}};
    sp_words words = {""};
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        const sp_time count = duration / units[i].length;
        if (units[i].length <= largest && count > 0) {
            append(&words, " ", sp_spell_number((double)count).text);
            append(&words, " ", units[i].name);
            duration %= units[i].length;
        }
    }
    if (duration > 0 || !*words.text) {
        append(&words, " ", sp_spell_number(sp_time_seconds(duration)).text);
        append(&words, " ", "s");
    }
    return words;
}

sp_words sp_spell_time_of_day(sp_time time)
{
    return time == SP_DAY ? (sp_words){"24:00"}
                          : sp_date_format(time, time % SP_MINUTE == 0 ? "%H:%M" : "%H:%M:%S");
}

sp_words sp_spell_moment(sp_date date)
{
    sp_words words = sp_date_format(date, "%Y-%m-%d");
    append(&words, "T", sp_spell_time_of_day(date - sp_date_midnight(date)).text);
    return words;
}

sp_words sp_spell_weekdays(unsigned days)
{
    static const char *const names[WEEKDAYS] = {"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
    const unsigned starts = days & ~(days << 1);
    const unsigned ends = days & ~(days >> 1);
    sp_words words = {""};
    for (unsigned day = 0; day < WEEKDAYS; day++) {
        if (starts >> day & 1U) {
            append(&words, " ", names[day]);
        } else if (ends >> day & 1U) {
            append(&words, "-", names[day]);
        }
    }
    return words;
}
