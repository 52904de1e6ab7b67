#define SUITE "model"
#include "model/scenario.h"
#include "support/harness.h"

TEST(whole_millimetres_come_to_the_nearest_number_of_layers)
{
    for (size_t layer = 1; layer <= 40; layer += 3) {
        const sp_process process = {.layer_height = (double)layer * 0.001};
        for (size_t height = 0; height <= 3000; height += 5) {
            ck_assert_uint_eq(sp_process_layers(&process, (double)height * 0.001),
                              (2 * height + layer) / (2 * layer));
        }
    }
}

TEST(a_shared_scenario_outlives_its_first_owner)
{
    sp_scenario *first = sp_scenario_new();
    first->name = sp_arena_printf(first->arena, "Shed");
    g_autoptr(sp_scenario) second = sp_scenario_share(first);
    sp_scenario_free(first);
    ck_assert_str_eq(sp_scenario_name(second), "Shed");
}
