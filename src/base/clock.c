#include "base/clock.h"

bool sp_date_make(int year, int month, int day, sp_date *midnight)
{
    g_autoptr(GDateTime) moment = g_date_time_new_utc(year, month, day, 0, 0, 0);
    if (moment) {
        *midnight = g_date_time_to_unix(moment) * SP_SECOND;
    }
    return moment != NULL;
}

sp_date sp_date_midnight(sp_date date)
{
    return date - (date % SP_DAY + SP_DAY) % SP_DAY;
}

int sp_date_weekday(sp_date date)
{
    const int64_t thursday = 3; /* 1970-01-01 */
    return (int)(((sp_date_midnight(date) / SP_DAY + thursday) % 7 + 7) % 7);
}

sp_words sp_date_format(sp_date date, const char *format)
{
    static const char *const days[] = {"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
    static const char *const months[] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                         "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    sp_words words = {"after the year 9999"};
    g_autoptr(GDateTime) moment = g_date_time_new_from_unix_utc(date / SP_SECOND);
    if (moment) {
        g_autoptr(GString) english = g_string_new(format);
        g_string_replace(english, "%a", days[sp_date_weekday(date)], 0);
        g_string_replace(english, "%b", months[g_date_time_get_month(moment) - 1], 0);
        g_autofree char *text = g_date_time_format(moment, english->str);
        g_strlcpy(words.text, text ? text : "", sizeof words.text);
    }
    return words;
}

sp_words sp_date_iso(sp_date date)
{
    return sp_date_format(date + SP_SECOND / 2, "%Y-%m-%dT%H:%M:%S");
}

sp_words sp_date_words(sp_date date)
{
    return sp_date_format(date + SP_SECOND / 2, "%a %-d %b %Y %H:%M");
}

sp_words sp_time_words(sp_time duration)
{
    static const struct {
        sp_time length;
        const char *name;
    } units[] = {{SP_DAY, "d"}, {SP_HOUR, "h"}, {SP_MINUTE, "min"}, {SP_SECOND, "s"}};
    sp_words words;
    for (size_t i = 0; i + 1 < G_N_ELEMENTS(units); i++) {
        const sp_time large = units[i].length;
        const sp_time small = units[i + 1].length;
        const sp_time next = i + 2 < G_N_ELEMENTS(units) ? units[i + 2].length : small;
        if (duration + next / 2 < large) {
            continue;
        }
        const sp_time rounded = (duration + small / 2) / small * small;
        const int used = g_snprintf(words.text, sizeof words.text, "%lld %s",
                                    (long long)(rounded / large), units[i].name);
        if (rounded % large != 0) {
            g_snprintf(words.text + used, sizeof words.text - (size_t)used, " %lld %s",
                       (long long)(rounded % large / small), units[i + 1].name);
        }
        return words;
    }
    g_snprintf(words.text, sizeof words.text, "%lld s", llround(sp_time_seconds(duration)));
    return words;
}

sp_words sp_time_hours(sp_time duration)
{
    const double hours = (double)duration / (double)SP_HOUR;
    sp_words words = sp_text_number(hours, hours < 100 ? 1 : 0);
    g_strlcat(words.text, " h", sizeof words.text);
    return words;
}
