#define SUITE "base"
#include "base/clock.h"
#include "support/harness.h"

#include <time.h>

TEST(only_days_of_the_calendar_are_made)
{
    sp_date date = 0;
    ck_assert(sp_date_make(1971, 1, 2, &date) && date == 366 * SP_DAY);
    ck_assert(sp_date_make(2000, 2, 29, &date));
    ck_assert(!sp_date_make(2100, 2, 29, &date));
    ck_assert(!sp_date_make(2027, 13, 1, &date));
    ck_assert(!sp_date_make(2027, 4, 0, &date));
}

PROPERTY(dates_agree_with_the_c_library, 5)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    for (int round = 0; round < 100; round++) {
        const time_t seconds = g_rand_int_range(random, 0, G_MAXINT32);
        struct tm parts;
        gmtime_r(&seconds, &parts);
        char iso[32];
        strftime(iso, sizeof iso, "%Y-%m-%dT%H:%M:%S", &parts);
        const sp_date date = seconds * SP_SECOND;
        const sp_words written = sp_date_iso(date);
        ck_assert_str_eq(written.text, iso);
        ck_assert_int_eq(sp_date_weekday(date), (parts.tm_wday + 6) % 7);
        sp_date midnight = 0;
        ck_assert(sp_date_make(parts.tm_year + 1900, parts.tm_mon + 1, parts.tm_mday, &midnight));
        ck_assert_int_eq(sp_date_midnight(date), midnight);
    }
}

TEST(a_date_is_rounded_to_the_second_and_may_precede_the_epoch)
{
    const sp_words words = sp_date_words(SP_DAY - 1);
    ck_assert_str_eq(words.text, "Fri 2 Jan 1970 00:00");
    ck_assert_int_eq(sp_date_midnight(-1), -SP_DAY);
    ck_assert_int_eq(sp_date_weekday(-1), 2);
}

TEST(seconds_are_rounded_and_capped)
{
    ck_assert_int_eq(sp_time_from_seconds(0.1 + 0.2), 300000);
    ck_assert_int_eq(sp_time_from_seconds(1.6e-6), 2);
    ck_assert_int_ge(sp_time_from_seconds(INFINITY), SP_NEVER);
    ck_assert_int_le(sp_time_from_seconds(1e300), SP_NEVER + 1);
}

static const struct {
    double seconds;
    const char *words;
} DURATIONS[] = {
    {0, "0 s"},
    {45.4, "45 s"},
    {59.6, "1 min"},
    {750, "12 min 30 s"},
    {3599.6, "1 h"},
    {7170, "2 h"},
    {86390, "1 d"},
    {13400, "3 h 43 min"},
    {3599, "59 min 59 s"},
    {1256400, "14 d 13 h"},
};

PROPERTY(a_duration_has_its_two_largest_units, G_N_ELEMENTS(DURATIONS))
{
    const sp_words words = sp_time_words(sp_time_from_seconds(DURATIONS[_i].seconds));
    ck_assert_str_eq(words.text, DURATIONS[_i].words);
}
