/* What every test file shares. CK_RUN_SUITE=name runs one suite. */
#ifndef SP_TESTS_HARNESS_H
#define SP_TESTS_HARNESS_H

#include <check.h>
#include <glib.h>

void harness_add(const char *suite, const TTest *test, int rounds);

/*
 * Defines a test and adds it to the suite named by SUITE, which the file defines. A property test
 * runs `rounds` times, with `_i` as its seed.
 */
#define PROPERTY(name, rounds)                                                                     \
    static void name##_body(int _i);                                                               \
    START_TEST(name)                                                                               \
    {                                                                                              \
        name##_body(_i);                                                                           \
    }                                                                                              \
    END_TEST                                                                                       \
    __attribute__((constructor)) static void name##_add(void)                                      \
    {                                                                                              \
        harness_add(SUITE, name, rounds);                                                          \
    }                                                                                              \
    static void name##_body(int _i G_GNUC_UNUSED)

#define TEST(name) PROPERTY(name, 1)

#define assert_contains(text, part)                                                                \
    ck_assert_msg(strstr((text), (part)), "\"%s\" is not in: %.1500s", (part), (text))

/* A path in a folder of the test's own, which is removed afterwards. Not to be freed. */
const char *scratch_path(const char *name);

/* Writes a file there and returns its path. */
const char *scratch_file(const char *name, const char *content);

/* A file's content. Not to be freed. */
const char *file_text(const char *path);

#endif
