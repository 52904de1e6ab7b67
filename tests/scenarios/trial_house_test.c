/* The expected figures are the published ones in docs/trial-house.md, or arithmetic. */
#define SUITE "trial-house"

#include "scenarios/shipped.h"
#include "sim/fixture.h"

#include <string.h>

#define WEEK (7 * SP_DAY)

static sp_schedule *trial_house(unsigned robots)
{
    return shipped_simulate("trial-house.xml", robots, NULL);
}

static void assert_within(double value, double least, double most, const char *what)
{
    ck_assert_msg(value >= least && value <= most, "%s: %g is not within %g to %g", what, value,
                  least, most);
}

TEST(it_takes_about_1500_hours_with_a_third_of_them_printing)
{
    g_autoptr(sp_schedule) house = trial_house(1);
    assert_within((double)house->makespan / SP_HOUR, 1350, 1650, "hours");
    assert_within((double)house->totals.print / (double)house->makespan, 0.27, 0.35, "printing");
    shipped_assert_sound(house);
}

TEST(its_floors_lie_at_seven_levels_half_a_storey_apart)
{
    g_autoptr(sp_schedule) house = trial_house(1);
    unsigned levels = 0;
    for (size_t i = 0; i < house->scenario->level_count; i++) {
        const double half_storeys = house->scenario->levels[i].z / 1.5;
        ck_assert_double_eq_tol(half_storeys, round(half_storeys), 1e-9);
        levels |= 1U << lround(half_storeys);
    }
    ck_assert_uint_eq(levels, (1U << 7) - 1);
}

TEST(nineteen_positions_make_nine_weekly_steps_of_one_floor_each)
{
    g_autoptr(sp_schedule) house = trial_house(1);
    ck_assert_uint_eq(house->plan->job_count, 19);
    ck_assert_uint_eq(house->scenario->step_count, 9);
    for (size_t step = 0; step < 9; step++) {
        size_t count = 0;
        sp_time start = SP_NEVER;
        for (size_t i = 0; i < house->plan->job_count; i++) {
            const sp_position *position = &house->plan->jobs[i].position;
            if (position->step == step) {
                ck_assert_uint_eq(position->level, step);
                start = MIN(start, house->jobs[i].setup);
                count++;
            }
        }
        assert_within((double)count, 2, 4, "positions in a step");
        assert_within((double)(start - (sp_time)step * WEEK) / SP_HOUR, 0, 1, "hours late");
    }
}

/* When the last layer of the walls and prefabs beneath a level was laid. */
static sp_time floor_printed(const sp_schedule *house, const sp_level *level)
{
    sp_time last = 0;
    for (size_t i = 0; i < house->scenario->element_count; i++) {
        const sp_element *part = &house->scenario->elements[i];
        if ((part->kind == SP_ELEMENT_WALL ? part->level : part->install_on) == level->on[0]) {
            last = MAX(last, house->elements[i].last_layer);
        }
    }
    return last;
}

TEST(the_robot_stands_on_parts_15_to_21_days_old)
{
    g_autoptr(sp_schedule) house = trial_house(1);
    size_t upstairs = 0;
    for (size_t i = 0; i < house->plan->job_count; i++) {
        const sp_position *position = &house->plan->jobs[i].position;
        const sp_level *level = &house->scenario->levels[position->level];
        if (level->on_count > 0) {
            const sp_time age = house->jobs[i].setup - floor_printed(house, level);
            assert_within((double)age / SP_DAY, 15, 21, position->id);
            upstairs++;
        }
    }
    ck_assert_uint_eq(upstairs, 12);
}

TEST(a_full_layer_takes_7_to_26_minutes_and_about_12_on_average)
{
    g_autoptr(sp_schedule) house = trial_house(1);
    double sum = 0;
    for (size_t i = 0; i < house->layer_count; i++) {
        /* The second layer is the first with one beneath, and no part has finished yet. */
        const sp_layer *layer = &house->layers[i];
        if (layer->number == 1) {
            const double minutes = (double)layer->longest / SP_MINUTE;
            assert_within(minutes, 7, 26, house->plan->jobs[layer->job].position.id);
            sum += minutes;
        }
    }
    assert_within(sum / (double)house->plan->job_count, 12 * 0.85, 12 * 1.15, "the mean");
}

TEST(it_has_every_kind_of_prefab_and_none_over_4000_kg)
{
    g_autoptr(sp_schedule) house = trial_house(1);
    ck_assert_uint_ge(shipped_count(house, SP_ELEMENT_PREFAB, ""), 30);
    const char *const kinds[] = {"floor", "lintel", "sill", "landing", "parapet", "cap"};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        ck_assert_msg(shipped_count(house, SP_ELEMENT_PREFAB, kinds[i]) > 0, "no %s", kinds[i]);
    }
    for (size_t i = 0; i < house->scenario->element_count; i++) {
        if (house->scenario->elements[i].kind == SP_ELEMENT_PREFAB) {
            ck_assert_double_le(house->plan->quantities[i].mass, 4000);
        }
    }
    shipped_assert_prefabs_apart(house);
}

TEST(three_hollow_columns_have_a_head_each)
{
    g_autoptr(sp_schedule) house = trial_house(1);
    const sp_element *parts = house->scenario->elements;
    size_t heads = 0;
    for (size_t i = 0; i < house->scenario->element_count; i++) {
        if (!strstr(parts[i].id, "column")) {
            continue;
        }
        /* Rings of 175 and 225 mm radius, in 220 layers. */
        const sp_quantity *column = &house->plan->quantities[i];
        ck_assert_double_eq_tol(column->path, 2 * G_PI * (0.175 + 0.225) * 220, 0.01);
        for (size_t k = 0; k < house->scenario->element_count; k++) {
            heads += strstr(parts[k].id, "head") &&
                     sp_point_distance(parts[k].install_at, column->centre) < 0.001;
        }
    }
    ck_assert_uint_eq(shipped_count(house, SP_ELEMENT_WALL, "column"), 3);
    ck_assert_uint_eq(heads, 3);
}

TEST(a_second_robot_shortens_only_the_last_step)
{
    g_autoptr(sp_schedule) one = trial_house(1);
    g_autoptr(sp_schedule) two = trial_house(2);
    shipped_assert_sound(two);
    ck_assert_double_eq_tol(two->totals.volume, one->totals.volume, 1e-6);
    ck_assert_int_lt(two->makespan, one->makespan);
    /* The ninth step starts after eight weeks, and its prefabs cure for five days. */
    ck_assert_int_gt(two->makespan, 8 * WEEK + 5 * SP_DAY);
}

PROPERTY(with_no_rhythm_curing_sets_the_finish, 2)
{
    const unsigned robots = (unsigned)_i + 1;
    g_autoptr(sp_schedule) house = shipped_simulate("trial-house.xml", robots, "steps.rhythm=0 s");
    shipped_assert_sound(house);
    ck_assert_int_eq(house->chain_time.time[SP_USE_RHYTHM], 0);
    ck_assert_int_eq(sp_account_largest(&house->chain_time), SP_USE_CURING);
    /* The east wing: two floors cure for 15 days each, and the terrace's caps for 5. */
    ck_assert_int_gt(house->makespan, (15 + 15 + 5) * SP_DAY);
    ck_assert_int_lt(house->makespan, 8 * WEEK);
    for (size_t i = 0; i < house->plan->job_count; i++) {
        const sp_level *level = &house->scenario->levels[house->plan->jobs[i].position.level];
        if (level->on_count > 0) {
            ck_assert_int_ge(house->jobs[i].setup - floor_printed(house, level), 15 * SP_DAY);
        }
    }
}

/* Its wings only just hold their floor units, and the speed sways where positions may stand. */
TEST(a_faster_nozzle_finds_room_for_the_same_prefabs)
{
    g_autoptr(sp_schedule) house =
        shipped_simulate("trial-house-auto.xml", 1, "process.speed=400 mm/s");
    ck_assert_uint_eq(shipped_count(house, SP_ELEMENT_PREFAB, ""), 189);
    ck_assert_uint_eq(house->totals.cold_joints, 0);
    g_autofree char *fault = judge_schedule(house);
    ck_assert_msg(!fault, "%s", fault);
}
