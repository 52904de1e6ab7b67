#include "commands.h"
#include "report.h"

#include <string.h>

/* Each model has options of its own, so they are not declared: every --name takes one value. */
static sp_status mix(int argc, char **argv)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) values = g_ptr_array_new();
    const char *model = NULL;
    bool json = false;
    for (int i = 1; i < argc; i++) {
        char *equals = strchr(argv[i], '=');
        if (g_str_equal(argv[i], "--help") || g_str_equal(argv[i], "-h")) {
            return cli_print(sp_mix_help());
        }
        if (g_str_equal(argv[i], "--json")) {
            json = true;
        } else if (g_str_has_prefix(argv[i], "--") && (equals || i + 1 < argc)) {
            g_ptr_array_add(names, g_strndup(argv[i] + 2, strcspn(argv[i] + 2, "=")));
            g_ptr_array_add(values, equals ? equals + 1 : argv[++i]);
        } else if (!model && *argv[i] != '-') {
            model = argv[i];
        } else {
            return cli_refuse("\"%s\" stands alone.\n    Give each option one value, with a "
                              "quantity in quotes: --load \"7 kg\".",
                              argv[i]);
        }
    }
    if (!model) {
        return cli_refuse("mix needs a model.\n    \"seqprint mix --help\" lists them.");
    }
    sp_error *error = NULL;
    sp_mix *result = sp_mix_work_out(model, (const char *const *)names->pdata,
                                     (const char *const *)values->pdata, names->len, &error);
    const sp_status status =
        result ? cli_print(json ? sp_mix_json(result) : sp_mix_summary(result)) : cli_fail(error);
    sp_mix_free(result);
    return status;
}

const cli_command cli_mix = {.name = "mix",
                             .arguments = "MODEL --NAME VALUE... [--json]",
                             .purpose = "Work out one formula for the mix or the pump",
                             .run_words = mix};
