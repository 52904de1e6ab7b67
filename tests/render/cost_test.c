#include "render/books.h"
#include "render/poppler.h"
#include "support/harness.h"

#define SUITE "page-cost"

TEST(the_page_has_each_charge_and_the_ingredients_of_each_level)
{
    /* Two rooms are 1.6 m³, with 1.6 x 395 kg of cement, on one date. */
    const char *book = tidy_book("Priced",
                                 "<material preset='3d-star'/><robot id='R1' per-day='700'/>"
                                 "<rates currency='&lt;b&gt;' concrete-per-m3='100'/>" TWO_ROOMS,
                                 0);
    const char *page = page_with(book, "Quantities and cost");
    assert_contains(page, "Cost, <b>");
    assert_contains(page, "In all 860");
    assert_contains(page, "The most is 1.60 m³, on Mon 5 Apr 2027.");
    assert_contains(page, "L1 1.600 3.360 1.728 0.792 0.632 0.168");
    assert_contains(page, "Mon 5 Apr 2027 1.600 3.360 1.728 0.792 0.632 0.168");
    assert_contains(page, "3D STAR");
    assert_contains(page, "Not priced: C1, overhead.");
}

TEST(many_levels_continue_over_pages_and_end_in_their_sum)
{
    g_autoptr(GString) body = g_string_new(TWO_ROOMS);
    for (int i = 1; i <= 30; i++) {
        g_string_append_printf(body, "<level id='E%d' z='%d'/>", i, i);
    }
    const char *page = page_with(tidy_book("Tall", body->str, 0), "Quantities, continued");
    assert_contains(page, "E30 0.000");
    assert_contains(page, "In all 1.600 3.360");
}
