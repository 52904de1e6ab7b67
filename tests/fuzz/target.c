/* A libFuzzer target for the reader of one format, which FUZZ_FILE's extension names. */
#include "import/scenario/input.h"

#include <seqprint/inspection.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A reader either succeeds or says why not. */
static void expect_one(const void *result, sp_error *error)
{
    if (!result == !error) {
        abort();
    }
    sp_error_free(error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = getenv("FUZZ_FILE");
    FILE *file = path ? fopen(path, "wb") : NULL;
    if (!file || fwrite(data, 1, size, file) != size || fclose(file) != 0) {
        abort();
    }
    g_autoptr(sp_input) input = sp_input_new(path);
    sp_error *error = NULL;
    sp_inspection *inspection = sp_inspect(input, &error);
    expect_one(inspection, error);
    sp_inspection_free(inspection);

    const char *options = getenv("FUZZ_OPTIONS");
    g_auto(GStrv) pairs = g_strsplit_set(options ? options : "", ",=", -1);
    for (size_t i = 0; pairs[i] && pairs[i + 1]; i += 2) {
        sp_input_add_option(input, pairs[i], pairs[i + 1]);
    }
    error = NULL;
    sp_scenario *scenario = sp_scenario_load(input, &error);
    expect_one(scenario, error);
    sp_scenario_free(scenario);
    return 0;
}
