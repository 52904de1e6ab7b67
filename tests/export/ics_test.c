#include "export/formats.h"
#include "sim/fixture.h"
#include "sim/stretches.h"

#define SUITE "ics"

/* The file's lines must keep to the format. They are returned unfolded. */
static char *calendar_of(const sp_schedule *s)
{
    g_autoptr(sp_output) output = sp_output_new(scratch_path("plan.ics"));
    ck_assert(sp_export_ics(s, output, NULL));
    g_auto(GStrv) lines = g_strsplit(file_text(output->path), "\r\n", -1);
    GString *text = g_string_new(NULL);
    for (size_t i = 0; lines[i]; i++) {
        ck_assert_uint_le(strlen(lines[i]), 75);
        ck_assert(g_utf8_validate(lines[i], -1, NULL) && !strpbrk(lines[i], "\r\n"));
        const bool folded = lines[i][0] == ' ';
        g_string_append_printf(text, "%s%s", folded ? "" : "\n", lines[i] + folded);
    }
    return g_string_free(text, FALSE);
}

static size_t count_of(const char *text, const char *part)
{
    g_auto(GStrv) pieces = g_strsplit(text, part, -1);
    return g_strv_length(pieces) - 1;
}

TEST(a_stay_is_one_event)
{
    g_autoptr(sp_schedule) s = simulated(ONE_ROOM);
    g_autofree char *text = calendar_of(s);
    ck_assert_uint_eq(count_of(text, "\nBEGIN:VEVENT\n"), 1);
    assert_contains(text, "\nDTSTART:20270405T070000\nDTEND:20270405T084320\n"
                          "SUMMARY:R1 prints at P\n");
    assert_contains(text, "\\n08:00  R1 prints at P (13 min 20 s)\\n");
}

/* Three layers fit on the first day; the second has the restart, seven more and the cleaning. */
TEST(each_day_of_a_stay_is_an_event_with_its_own_id)
{
    g_autoptr(sp_schedule) s =
        simulated("<calendar><work from='07:00' to='08:35'/></calendar>" ONE_ROOM);
    g_autofree char *text = calendar_of(s);
    assert_contains(text, "\nDTSTART:20270405T070000\nDTEND:20270405T083400\n");
    assert_contains(text, "\nDTSTART:20270406T070000\nDTEND:20270406T075420\n");
    g_autofree char *id = g_strndup(strstr(text, "\nUID:"), 40);
    ck_assert_uint_eq(count_of(text, id), 1);
}

TEST(names_stay_text)
{
    g_autoptr(sp_schedule) s = simulated(
        "<robot id='打印机打印机打印机打印机打印机打印机打印机打印机打印机;ab\\n'/>" ONE_ROOM);
    g_autofree char *text = calendar_of(s);
    assert_contains(text, "\nSUMMARY:打印机打印机打印机打印机打印机打印机打印机打印机打印机"
                          "\\;ab\\\\n prints at P\n");
}

PROPERTY(each_activity_lies_in_one_stretch_within_working_hours, 20)
{
    g_autofree char *site = random_site(_i);
    g_autoptr(sp_schedule) s = simulated("%s", site);
    g_autoptr(sp_arena) arena = sp_arena_new();
    size_t count = 0;
    const sp_work_stretch *stretches = sp_work_stretches(s, arena, &count);
    size_t *found = SP_NEW(arena, size_t, s->activity_count);
    for (const sp_work_stretch *own = stretches; own < stretches + count; own++) {
        ck_assert(own->start == own->end ||
                  own->end <= sp_calendar_period(&s->scenario->calendar, own->start).end);
        for (size_t k = 0; k < own->activity_count; k++) {
            const sp_activity *activity = &s->activities[own->activities[k]];
            ck_assert(activity->start >= own->start && activity->end <= own->end);
            found[own->activities[k]]++;
        }
    }
    for (size_t i = 0; i < s->activity_count; i++) {
        ck_assert_uint_eq(found[i], 1);
    }
    g_autofree char *text = calendar_of(s);
    ck_assert_uint_eq(count_of(text, "\nBEGIN:VEVENT\n"), count);
}
