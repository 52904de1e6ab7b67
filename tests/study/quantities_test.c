#include "sim/accelerator.h"
#include "sim/fixture.h"
#include "study/quantities.h"

#define SUITE "quantities"

static void assert_sums(const sp_amounts *parts, size_t count, const sp_schedule *schedule)
{
    sp_amounts sum = {0};
    for (size_t i = 0; i < count; i++) {
        ck_assert_double_ge(parts[i].volume, 0);
        sum.volume += parts[i].volume;
        sum.mass += parts[i].mass;
        sum.waste += parts[i].waste;
        sum.accelerator += parts[i].accelerator;
    }
    for (size_t i = 0; i < schedule->layer_count; i++) {
        sum.accelerator -= sp_accelerator_volume(schedule, &schedule->layers[i]);
    }
    for (size_t i = 0; i < schedule->waste_count; i++) {
        sum.waste -= schedule->waste[i].mass;
    }
    ck_assert_double_eq_tol(sum.volume, schedule->totals.volume, 1e-9);
    ck_assert_double_eq_tol(sum.mass, schedule->totals.mass, 1e-6);
    ck_assert_double_eq_tol(sum.waste, 0, 1e-6);
    ck_assert_double_eq_tol(sum.accelerator, 0, 1e-9);
}

PROPERTY(days_and_levels_add_up_and_each_day_has_what_the_nozzles_laid, 12)
{
    g_autofree char *site = random_site((guint32)_i);
    g_autoptr(sp_schedule) schedule = simulated("%s", site);
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_scenario *scenario = schedule->scenario;
    const sp_quantities all = sp_quantities_of(schedule, arena);
    assert_sums(all.days, all.day_count, schedule);
    assert_sums(all.levels, scenario->level_count, schedule);

    /* The trace's chords, each on the date of its middle. */
    double *lengths = SP_NEW(arena, double, all.day_count);
    double longest = 0;
    g_autoptr(GPtrArray) trace = trace_of(schedule);
    for (size_t robot = 0; robot < trace->len; robot++) {
        const GArray *rows = trace->pdata[robot];
        for (size_t i = 1; i < rows->len; i++) {
            const trace_row *to = &g_array_index(rows, trace_row, i);
            if (to->element != SP_NONE) {
                const double length = sp_point_distance(to[-1].at, to->at);
                lengths[(size_t)(((to[-1].t + to->t) / 2 + 7 * 3600) / 86400)] += length;
                longest = fmax(longest, length);
            }
        }
    }
    const double section = schedule->totals.volume / schedule->totals.path;
    for (size_t day = 0; day < all.day_count; day++) {
        ck_assert_double_eq_tol(all.days[day].volume / section, lengths[day],
                                longest * trace->len + 0.005 * lengths[day]);
    }
}

PROPERTY(waste_and_accelerator_add_up_too, 8)
{
    g_autofree char *site = random_site((guint32)_i);
    g_autoptr(GRegex) material = g_regex_new("<material[^>]*/>", 0, 0, NULL);
    g_autofree char *rest = g_regex_replace_literal(material, site, -1, 0, "", 0, NULL);
    g_autoptr(sp_schedule) schedule =
        simulated("<material min-layer-time='12 min'><rheology too-quick='accelerate' dose='12 l' "
                  "speed-up='3'/></material><pump batch='70 l' prime='3 l' pot-life='40 min'/>%s",
                  rest);
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_quantities all = sp_quantities_of(schedule, arena);
    assert_sums(all.days, all.day_count, schedule);
    assert_sums(all.levels, schedule->scenario->level_count, schedule);
    ck_assert_double_gt(all.total.accelerator, 0);
    ck_assert_double_gt(all.total.waste, 0);
    /* All that is mixed comes in whole batches. */
    const double batches = sp_amounts_mixed(&all.total, &schedule->scenario->material) / 0.07;
    ck_assert_double_eq_tol(batches, round(batches), 1e-4);
}

TEST(a_layer_over_midnight_is_shared_by_the_bead_on_each_side)
{
    /* Printing starts at 23:58:30: one layer of 16 m, and 10 s or 2 m of the next. */
    g_autoptr(sp_schedule) schedule =
        simulated("<robot id='R' setup='16 h 58 min 30 s'/>" ONE_ROOM);
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_quantities all = sp_quantities_of(schedule, arena);
    ck_assert_uint_eq(all.day_count, 2);
    ck_assert_double_eq_tol(all.days[0].volume, 18 * 0.05 * 0.01, 1e-7);
    ck_assert_double_eq_tol(all.days[1].volume, 142 * 0.05 * 0.01, 1e-7);
    ck_assert_str_eq(sp_date_iso(sp_quantities_date(&all, 1)).text, "2027-04-06T00:00:00");
}

TEST(the_preset_brings_its_recipe_and_waste_takes_ingredients_too)
{
    g_autoptr(sp_schedule) schedule =
        simulated("<material preset='3d-star'><ingredient id='cement' amount='400 kg/m3'/>"
                  "<ingredient id='fibres' amount='2 kg/m3'/></material>"
                  "<pump batch='100 l'/>" ONE_ROOM); /* 20 l more than the wall takes */
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_quantities all = sp_quantities_of(schedule, arena);
    const sp_material *material = &schedule->scenario->material;
    static const double expected[] = {108, 49.5, 40, 10.5, 0.2};
    ck_assert_uint_eq(material->recipe->count, G_N_ELEMENTS(expected));
    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++) {
        ck_assert_double_eq_tol(sp_amounts_ingredient(&all.total, material, i), expected[i], 1e-6);
    }
    assert_sums(all.days, all.day_count, schedule);
    assert_sums(all.levels, 1, schedule);
}

TEST(a_recipe_heavier_than_its_mix_is_doubted)
{
    g_autoptr(sp_schedule) schedule =
        simulated("<material><ingredient id='sand' amount='3000 kg/m3'/></material>" ONE_ROOM);
    assert_contains(finding_of(schedule, "recipe-heavy"), "3000 kg/m3");
}
