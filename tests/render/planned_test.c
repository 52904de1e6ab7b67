/* What the planner adds, as the pages show it. */
#define SUITE "planned-pages"
#include "render/books.h"
#include "render/poppler.h"
#include "support/harness.h"

#define ONE_ROOM(more)                                                                             \
    "<level id='L1' z='0'><position id='P1' x='2' y='2'/>" ROOM("W1", "0", "4") more "</level>"

TEST(a_floor_plan_has_a_key_for_each_area_in_view_and_points_to_a_far_handling_area)
{
    const char *near = page_with(tidy_book("Areas",
                                           "<no-go points='6,0 7,0 7,1'/>"
                                           "<handling points='-4,0 -2,0 -2,4 -4,4'/>" ONE_ROOM(
                                               "<void points='3,3 3.5,3 3.5,3.5'/>"),
                                           1),
                                 "Position P1");
    assert_contains(near, "handling area no-go area void");
    const char *far = page_with(tidy_book("Areas",
                                          "<no-go points='60,0 70,0 70,1'/>"
                                          "<handling points='42,0 50,0 50,4 42,4'/>" ONE_ROOM(""),
                                          1),
                                "Position P1");
    assert_contains(far, "handling area, 40.0 m away");
    ck_assert_ptr_null(strstr(far, "no-go"));
}

TEST(a_floor_plan_names_reflectors_in_sight_out_of_it_and_proposed)
{
    const char *book = tidy_book(
        "Sights",
        "<reflector id='M1' x='32' y='42'/><reflector id='M2' x='-10' y='2'/>"
        "<reflector id='M3' x='-5' y='2'/><reflector id='M4' x='2' y='-49'/>" ONE_ROOM(""),
        1);
    const char *sheet = page_with(book, "Position P1");
    assert_contains(sheet, "M1, 50.0 m");
    assert_contains(sheet, "M2 hidden");
    assert_contains(sheet, "M4 too far");
    assert_contains(sheet, "new 1 at ");
    assert_contains(sheet, "2 of 4 in sight, spread 53°"); /* atan(4 / 3) */
    assert_contains(sheet, "Not enough: add the 1 proposed");
    assert_contains(pdf_text(book, 1), "at 0 of 1 position; at 1 with the 1 proposed");
}

TEST(the_summary_counts_the_floors_that_have_positions)
{
    assert_contains(pdf_text(tidy_book("Roof", ONE_ROOM("") "<level id='roof' z='1'/>", 1), 1),
                    "on 1 floor ");
}

TEST(a_gantt_chart_repeats_the_heading_of_a_group_that_runs_on)
{
    g_autoptr(GString) body = g_string_new("<level id='L1' z='0'>");
    for (int i = 0; i < 45; i++) {
        g_string_append_printf(body,
                               "<position id='P%d' x='%d' y='2'/>"
                               "<wall id='W%d' height='20 mm'><path points='%d,0 %d,0'/></wall>",
                               i, 12 * i, i, 12 * i, 12 * i + 1);
    }
    const char *book = tidy_book("Row", g_string_append(body, "</level>")->str, 1);
    const unsigned first = pdf_page_with(book, "Gantt chart (1 of 2)");
    ck_assert_ptr_null(strstr(pdf_text(book, first), "continued"));
    assert_contains(pdf_text(book, first + 1), "Level L1 (continued)");
    g_autofree char *both = g_strconcat(pdf_text(book, first), pdf_text(book, first + 1), NULL);
    for (int i = 0; i < 45; i++) {
        g_autofree char *name = g_strdup_printf(" P%d ", i);
        assert_contains(both, name);
    }
}
