#include "support/harness.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>

/* Only a hang should ever take this long. */
enum {
    TIMEOUT_S = 300
};

static SRunner *runner;
static GHashTable *cases;
static char *scratch;
static GPtrArray *kept;

static void open_scratch(void)
{
    scratch = g_dir_make_tmp("seqprint-test-XXXXXX", NULL);
    kept = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(kept, scratch);
}

static int remove_entry(const char *path, const struct stat *status G_GNUC_UNUSED,
                        int kind G_GNUC_UNUSED, struct FTW *place G_GNUC_UNUSED)
{
    return remove(path);
}

static void close_scratch(void)
{
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    g_ptr_array_unref(kept);
}

const char *scratch_path(const char *name)
{
    char *path = g_build_filename(scratch, name, NULL);
    g_ptr_array_add(kept, path);
    return path;
}

const char *scratch_file(const char *name, const char *content)
{
    const char *path = scratch_path(name);
    remove(path);
    ck_assert(g_file_set_contents_full(path, content, -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL));
    return path;
}

const char *file_text(const char *path)
{
    char *text = NULL;
    ck_assert_msg(g_file_get_contents(path, &text, NULL, NULL), "cannot read %s", path);
    g_ptr_array_add(kept, text);
    return text;
}

void harness_add(const char *suite, const TTest *test, int rounds)
{
    if (!runner) {
        runner = srunner_create(NULL);
        cases = g_hash_table_new(g_str_hash, g_str_equal);
    }
    TCase *group = g_hash_table_lookup(cases, suite);
    if (!group) {
        group = tcase_create(suite);
        tcase_set_timeout(group, TIMEOUT_S);
        tcase_add_checked_fixture(group, open_scratch, close_scratch);
        Suite *holder = suite_create(suite);
        suite_add_tcase(holder, group);
        srunner_add_suite(runner, holder);
        g_hash_table_insert(cases, (char *)suite, group);
    }
    tcase_add_loop_test(group, test, 0, rounds);
}

static void print_name(void *name, void *group G_GNUC_UNUSED, void *data G_GNUC_UNUSED)
{
    g_print("%s\n", (const char *)name);
}

int main(int argc, char **argv)
{
    if (argc > 1 && g_str_equal(argv[1], "--list")) {
        g_hash_table_foreach(cases, print_name, NULL);
        return EXIT_SUCCESS;
    }
    srunner_run_all(runner, CK_ENV);
    const gboolean passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    g_hash_table_unref(cases);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
