#define SUITE "bungalow"

#include "scenarios/shipped.h"

static sp_schedule *bungalow(void)
{
    return shipped_simulate("bungalow.xml", 1, NULL);
}

TEST(the_planner_places_the_robot_and_finds_nothing_to_warn_of)
{
    g_autoptr(sp_schedule) house = bungalow();
    ck_assert_uint_eq(house->scenario->position_count, 0);
    /* The diagonal is longer than the 11.2 m that one position spans. */
    ck_assert_uint_ge(house->plan->job_count, 2);
    shipped_assert_sound(house);
}

TEST(each_opening_of_the_outer_wall_gets_its_lintel)
{
    g_autoptr(sp_schedule) house = bungalow();
    const sp_scenario *scenario = house->scenario;
    size_t seated = 0;
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_centre_line *line = &scenario->elements[i].lines[0];
        for (size_t k = 0; k < line->opening_count; k++) {
            const sp_opening *seat = &line->openings[k];
            const sp_point middle = sp_curve_at(&line->curve, seat->at + seat->width / 2);
            for (size_t n = 0; n < scenario->element_count && seat->from > 2; n++) {
                seated += scenario->elements[n].kind == SP_ELEMENT_PREFAB &&
                          sp_point_distance(scenario->elements[n].install_at, middle) < 0.001;
            }
        }
    }
    ck_assert_uint_eq(seated, 4);
    shipped_assert_prefabs_apart(house);
}

TEST(nothing_but_curing_goes_on_at_the_weekend)
{
    g_autoptr(sp_schedule) house = bungalow();
    ck_assert_uint_gt(house->activity_count, 0);
    for (size_t i = 0; i < house->activity_count; i++) {
        /* The plan starts on a Monday at 06:00, and the last shift ends five days later. */
        const sp_activity *activity = &house->activities[i];
        const sp_time monday = activity->start - activity->start % (7 * SP_DAY);
        ck_assert_int_le(activity->end, monday + 5 * SP_DAY);
    }
}
