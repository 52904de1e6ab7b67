#define SUITE "model"
#include "model/machines.h"
#include "support/harness.h"

static const sp_capacity CHART[] = {{10, 6000}, {20, 4000}, {40, 1000}};

TEST(a_tower_crane_is_linear_between_rows_and_nil_past_the_last)
{
    const sp_crane crane = {.fixed = true, .mast = {5, -5}, .chart = CHART, .chart_count = 3};
    const double loads[][2] = {{0, 6000},  {10, 6000}, {12.5, 5500}, {20, 4000},
                               {30, 2500}, {40, 1000}, {40.001, 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(loads); i++) {
        const sp_point at = {5 + 0.6 * loads[i][0], -5 - 0.8 * loads[i][0]};
        ck_assert_double_eq_tol(sp_crane_capacity(&crane, at), loads[i][1], 1e-6);
    }
}

TEST(a_mobile_crane_and_a_row_with_no_radius_reach_everywhere)
{
    const sp_point far = {1000, 0};
    const sp_crane mobile = {.chart = CHART, .chart_count = 3};
    ck_assert_double_eq(sp_crane_capacity(&mobile, far), 6000);
    const sp_capacity any = {INFINITY, 700};
    const sp_crane tower = {.fixed = true, .chart = &any, .chart_count = 1};
    ck_assert_double_eq(sp_crane_capacity(&tower, far), 700);
}
