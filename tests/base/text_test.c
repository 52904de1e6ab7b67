#define SUITE "base"
#include "base/text.h"
#include "support/harness.h"

#include <string.h>

TEST(numbers_and_counts_read_as_people_write_them)
{
    ck_assert(strcmp(sp_text_number(1234.567, 2).text, "1234.57") == 0);
    ck_assert(strcmp(sp_text_number(-0.004, 2).text, "0.00") == 0);
    ck_assert(strcmp(sp_text_number(-0.006, 2).text, "-0.01") == 0);
    ck_assert(strcmp(sp_text_count(1, "robot").text, "1 robot") == 0);
    ck_assert(strcmp(sp_text_count(0, "robot").text, "0 robots") == 0);
}

TEST(printable_text_has_no_controls_and_no_broken_letters)
{
    g_autoptr(GString) text = g_string_new(">");
    sp_text_append_printable(text, "Věž\n\x1b[0m\xff");
    ck_assert_str_eq(text->str, ">Věž  [0m\ufffd");
}

TEST(the_nearest_name_takes_the_fewest_edits)
{
    const char *const names[] = {"reach", "restart", "min-reach", "mass"};
    ck_assert_str_eq(sp_text_nearest("raech", names, 4), "reach");
    ck_assert_str_eq(sp_text_nearest("MIN_REACH", names, 4), "min-reach");
    ck_assert_str_eq(sp_text_nearest("", names, 4), "mass");
    ck_assert_ptr_null(sp_text_nearest("reach", names, 0));
    g_autofree char *long_word = g_strnfill(5000, 't');
    ck_assert_str_eq(sp_text_nearest(long_word, names, 4), "restart");
}
