#include "sim/fixture.h"
#include "study/day_events.h"

#define SUITE "days"

/* The prefab is 4 x 0.05 x 0.1 x 2100 = 42 kg. It lies at 5, 2 and goes to 2, 1. */
#define STOREYS(curing, crane)                                                                     \
    curing                                                                                         \
        "<crane id='C' " crane " lift-time='20 min' rigging-mass='158 kg'>"                        \
        "<capacity radius='10 m' load='5 t'/><capacity radius='30 m' load='3 t'/></crane>"         \
        "<level id='L1' z='0'>" AT("P1", 2, 2)                                                     \
            ROOM("W1", 0,                                                                          \
                 4) "<prefab id='F' height='0.1 m'><path points='5,0 5,4'/>"                       \
                    "<install on='L1' x='2' y='1'/></prefab></level><level id='L2' z='0.2'>" AT(   \
                        "P2", 2, 2) ROOM("W2", 0, 4) "</level>"

static const sp_listed_lift *lift_to(const sp_schedule *s, sp_arena *arena, const char *place)
{
    size_t count = 0;
    const sp_listed_lift *lifts = sp_lifts_of(s, arena, &count);
    size_t i = 0;
    while (i < count && strcmp(lifts[i].to, place) != 0) {
        i++;
    }
    ck_assert_uint_lt(i, count);
    return &lifts[i];
}

TEST(a_lift_counts_its_rigging_against_the_chart_at_its_worse_end)
{
    g_autoptr(sp_schedule) s = simulated(STOREYS("", "x='-7' y='-14'"));
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_listed_lift *lift = lift_to(s, arena, "L1");
    ck_assert_str_eq(lift->from, "P1");
    ck_assert_double_eq_tol(lift->hook, 200, 1e-6);
    ck_assert_double_eq_tol(lift->radii[0], 20, 1e-6); /* 12, 16 */
    ck_assert_double_eq_tol(lift->radii[1], hypot(9, 15), 1e-6);
    ck_assert_double_eq_tol(lift->capacity, 4000, 1e-6);
    ck_assert_str_eq(sp_lift_share_words(lift, arena), "5 %");
    const sp_listed_lift *robot = lift_to(s, arena, "P2");
    ck_assert_str_eq(robot->from, "parking");
    ck_assert(isnan(robot->radii[0]));
    ck_assert_double_eq_tol(robot->radii[1], hypot(9, 16), 1e-6);
}

TEST(a_mobile_crane_has_no_radius)
{
    g_autoptr(sp_schedule) s = simulated(STOREYS("", ""));
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_listed_lift *lift = lift_to(s, arena, "L1");
    ck_assert(isnan(lift->radii[0]) && isnan(lift->radii[1]));
    ck_assert_double_eq_tol(lift->share, 200.0 / 5000, 1e-9);
}

PROPERTY(the_earliest_date_is_the_later_of_the_load_and_what_takes_it, 2)
{
    g_autoptr(sp_schedule) s =
        simulated(STOREYS("<curing lift='%d d' bear='2 d' stand='9 d'/>", ""), _i ? 3 : 1);
    g_autoptr(sp_arena) arena = sp_arena_new();
    const sp_time wall = s->elements[0].last_layer;
    const sp_time prefab = s->elements[1].last_layer;
    ck_assert_int_eq(lift_to(s, arena, "L1")->cured, _i ? prefab + 3 * SP_DAY : wall + 2 * SP_DAY);
    ck_assert_int_eq(lift_to(s, arena, "P2")->cured, MAX(wall, prefab) + 9 * SP_DAY);
}

/* The setup ends at 23:55, so 300 s of printing fall before midnight: 3.75 layers of 8 l. */
TEST(a_night_shift_is_cut_at_midnight)
{
    g_autoptr(sp_schedule) s =
        simulated("<calendar><work from='22:55' to='06:00'/></calendar>" ONE_ROOM);
    g_autoptr(sp_arena) arena = sp_arena_new();
    size_t count = 0;
    const sp_day *days = sp_days_of(s, arena, &count);
    ck_assert_uint_eq(count, 2);
    const sp_day_work *before = &days[0].work[1];
    const sp_day_work *after = &days[1].work[0];
    assert_seconds(before->printing, 300);
    assert_seconds(after->printing, 500);
    ck_assert(before->first_layer == 0 && before->end_layer == 4 && before->layers_done == 3);
    ck_assert(after->first_layer == 3 && after->end_layer == 10 && after->layers_done == 7);
    ck_assert(before->ends_within_layer && !after->ends_within_layer);
    ck_assert_double_eq_tol(days[0].amounts.volume, 0.03, 1e-6);
    ck_assert_double_eq_tol(days[1].amounts.volume, 0.05, 1e-6);
}

TEST(work_that_ends_at_midnight_makes_no_second_day)
{
    g_autoptr(sp_schedule) s = simulated("<task id='T' duration='17 h'/>");
    g_autoptr(sp_arena) arena = sp_arena_new();
    size_t count = 0;
    sp_days_of(s, arena, &count);
    ck_assert_uint_eq(count, 1);
}

/* The prefab is cured on day 2 and the walls on day 3, when work goes on. */
TEST(a_gate_that_opens_on_a_free_day_is_told_on_the_next_with_work)
{
    g_autoptr(sp_schedule) s =
        simulated(STOREYS("<curing lift='1 d' bear='2 d' stand='9 d'/>", ""));
    g_autoptr(sp_arena) arena = sp_arena_new();
    size_t day_count = 0;
    size_t count = 0;
    const sp_day *days = sp_days_of(s, arena, &day_count);
    const sp_day_event *events = sp_day_events(s, days, day_count, arena, &count);
    ck_assert_uint_eq(count, 3);
    ck_assert(events[0].kind == SP_EVENT_LIFTABLE && days[events[0].day].number == 2);
    ck_assert(events[1].kind == SP_EVENT_BEARS && days[events[1].day].number == 2);
    ck_assert(events[2].kind == SP_EVENT_STANDS && days[events[2].day].number == 9);
}

PROPERTY(the_days_add_up_to_the_schedule, 60)
{
    g_autofree char *site = random_site((guint32)_i);
    g_autoptr(sp_schedule) s = simulated("%s", site);
    g_autoptr(sp_arena) arena = sp_arena_new();
    size_t count = 0;
    const sp_day *days = sp_days_of(s, arena, &count);
    sp_time *times = SP_NEW(arena, sp_time, s->activity_count);
    sp_totals sums = {0};
    size_t layers = 0;
    for (const sp_day *day = days; day < days + count; day++) {
        sums.volume += day->amounts.volume;
        for (const sp_day_work *work = day->work; work < day->work + day->work_count; work++) {
            ck_assert(work->start >= day->midnight && work->end <= day->midnight + SP_DAY);
            times[work->activity] += work->end - work->start;
            sums.print += work->printing;
            layers += work->layers_done;
            sums.crane_lifts += work->lift && work->start == work->lift->activity->start;
            ck_assert(!work->lift || !(work->lift->share > 1 + 1e-9));
            ck_assert(!work->lift || work->lift->cured == SP_NEVER ||
                      work->lift->cured <= work->start);
        }
    }
    for (size_t i = 0; i < s->activity_count; i++) {
        ck_assert_int_eq(times[i], s->activities[i].end - s->activities[i].start);
    }
    ck_assert_int_eq(sums.print, s->totals.print);
    ck_assert_uint_eq(layers, s->layer_count);
    ck_assert_uint_eq(sums.crane_lifts, s->totals.crane_lifts);
    ck_assert_double_eq_tol(sums.volume, s->totals.volume, 1e-9);
}
