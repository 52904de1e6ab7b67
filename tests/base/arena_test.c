#define SUITE "base"
#include "base/arena.h"
#include "support/harness.h"

TEST(an_arena_gives_zeroed_memory_that_stays_put)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    double *blocks[500];
    for (size_t i = 0; i < G_N_ELEMENTS(blocks); i++) {
        blocks[i] = SP_NEW(arena, double, i + 1);
        ck_assert_double_eq(blocks[i][i], 0);
        blocks[i][i] = (double)i;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(blocks); i++) {
        ck_assert_double_eq(blocks[i][i], (double)i);
    }
}

TEST(copies_outlive_what_they_are_of)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    GArray *array = SP_ARRAY_OF(int);
    size_t count = 9;
    ck_assert_ptr_nonnull(sp_arena_copy_array(arena, array, &count));
    ck_assert_uint_eq(count, 0);
    const int items[] = {3, 5, 8};
    g_array_append_vals(array, items, G_N_ELEMENTS(items));
    const int *copy = sp_arena_copy_array(arena, array, &count);
    g_array_unref(array);
    ck_assert_uint_eq(count, 3);
    ck_assert(copy[0] == 3 && copy[1] == 5 && copy[2] == 8);
    ck_assert_str_eq(sp_arena_printf(arena, "%s-%d", "W", 2), "W-2");
}
