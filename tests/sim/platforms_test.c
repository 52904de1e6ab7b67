#include "sim/fixture.h"
#include "verify/verify.h"

#define SUITE "platforms"

#define UPPER(parts) "<level id='L2' z='0.1' platforms='true'>" parts "</level>"
#define TOWER ONE_ROOM UPPER(AT("Q", 2, 2) ROOM("V", 0, 4))
#define HALL(id)                                                                                   \
    "<wall id='" id "' height='0.1 m'><path closed='true' points='0,0 24,0 24,6 0,6'/></wall>"
#define PAIR                                                                                       \
    "<robot id='R1'/><robot id='R2'/>" GROUND(AT("A", 2, 2) AT("B", 22, 2) ROOM("W", 0, 4) ROOM(   \
        "X", 20, 24)) UPPER(AT("C", 2, 2) AT("D", 22, 2) ROOM("Y", 0, 4) ROOM("Z", 20, 24))

static sp_activity *lift(const sp_schedule *s, size_t nth)
{
    return (sp_activity *)nth_activity(s, SP_ACTIVITY_LIFT_PLATFORM, nth);
}

/* The walls end at 3600 + 800 s. Each lift takes 20 min, and a platform's 30 min more. */
TEST(a_platform_waits_for_the_walls_and_the_robot_for_the_platform)
{
    g_autoptr(sp_schedule) s = simulated(TOWER);
    const double stands = 4400 + 15 * 86400;
    ck_assert_uint_eq(count_activities(s, SP_ACTIVITY_LIFT_PLATFORM), 2);
    assert_seconds(lift(s, 0)->start, stands);
    assert_seconds(s->jobs[1].setup, stands + 3000 + 1200);
    assert_seconds(s->makespan, stands + 3000 + 1200 + 6200 + 1200 + 3000);
    /* Beams 1 m to each side of the room's diagonal are 2 m shorter than it. */
    ck_assert_double_eq_tol(sp_segment_length(*s->plan->jobs[1].platform), 4 * G_SQRT2 - 2, 1e-6);
}

TEST(a_deck_needs_no_platform)
{
    g_autoptr(sp_schedule) s =
        simulated(ONE_ROOM UPPER("<deck points='1,1 3,1 3,3 1,3'/>" AT("Q", 2, 2) ROOM("V", 0, 4)));
    ck_assert_uint_eq(count_activities(s, SP_ACTIVITY_LIFT_PLATFORM), 0);
}

/* Two platforms are set one after the other. One goes straight on, and is fixed at both ends. */
TEST(robots_take_turns_on_one_platform)
{
    g_autoptr(sp_schedule) two = simulated(PAIR);
    ck_assert_int_lt(two->jobs[3].setup, two->jobs[2].done);
    g_autoptr(sp_schedule) one = simulated("<platform count='1'/>" PAIR);
    ck_assert_uint_eq(count_activities(one, SP_ACTIVITY_LIFT_PLATFORM), 3);
    assert_seconds(lift(one, 1)->end - lift(one, 1)->start, 1200 + 2 * 1800);
    assert_seconds(one->jobs[3].setup - one->jobs[2].done, 1200 + 4800 + 1200);
}

TEST(placed_positions_are_spanned)
{
    g_autoptr(sp_schedule) s =
        simulated("<platform max-span='6.2 m'/>" GROUND(HALL("W")) UPPER(HALL("V")));
    for (size_t j = 0; j < s->plan->job_count; j++) {
        ck_assert((s->plan->jobs[j].platform != NULL) == (s->plan->jobs[j].position.level == 1));
    }
    ck_assert_uint_ge(count_activities(s, SP_ACTIVITY_LIFT_PLATFORM), 4);
}

static const struct {
    const char *body, *words;
} REFUSED[] = {
    {"<platform max-span='3 m'/>" TOWER, "needs a platform of 3.657 m"},
    {"<platform mass='5 t'/>" TOWER, "1000 kg too heavy"},
    {ONE_ROOM UPPER(AT("Q", -2, 2) "<wall id='V' height='0.1 m'><path points='0,0 0,4'/></wall>"),
     "no two walls beneath"},
    {ONE_ROOM "<level id='L2' z='0.9' platforms='true'>" ROOM("V", 0, 4) "</level>",
     "has nowhere to stand"},
    {ONE_ROOM UPPER(
         AT("Q", 2, 2) "<prefab id='F' height='0.1 m'><path points='0,0 4,0'/><install/></prefab>"),
     "has no floor"},
};

PROPERTY(what_cannot_work_is_refused, G_N_ELEMENTS(REFUSED))
{
    g_autofree char *message = impossible("%s", REFUSED[_i].body);
    ck_assert_msg(strstr(message, REFUSED[_i].words), "%s", message);
}

static const char *spoil(sp_schedule *s, int which)
{
    sp_scenario *rules = s->plan->scenario;
    switch (which) {
    case 0:
        rules->platform.count = 1;
        return "platform 2 is lifted, and the site has 1";
    case 1:
        rules->platform.fix_time = SP_HOUR;
        return "too little time to be fixed";
    case 2:
        rules->platform.max_span = 3.6;
        return "is too long";
    case 3:
        /* Wider than the diagonal of the room, whichever way it spans. */
        rules->platform.width = 6;
        return "no cured wall carries";
    case 4:
        lift(s, 0)->start -= SP_HOUR;
        return "no cured wall carries";
    case 5:
        rules->platform.mass = 4001;
        return "is too heavy for";
    case 6:
        lift(s, 2)->start -= SP_MINUTE + SP_HOUR;
        return "has no platform for its whole stay";
    case 7:
        ((sp_job *)s->plan->jobs)[3].platform = NULL;
        return "has no platform for its whole stay";
    default:
        ((sp_job *)s->plan->jobs)[3].platform = s->plan->jobs[2].platform;
        return "takes the place of";
    }
}

PROPERTY(the_verifier_catches_a_spoiled_platform, 9)
{
    g_autoptr(sp_schedule) s = simulated(PAIR);
    const char *words = spoil(s, _i);
    g_autoptr(GArray) findings = SP_ARRAY_OF(sp_finding);
    sp_verify(s, s->arena, findings);
    bool caught = false;
    for (size_t i = 0; i < findings->len; i++) {
        const sp_finding *finding = &g_array_index(findings, sp_finding, i);
        caught |= g_str_equal(finding->code, "rule-platform") && strstr(finding->message, words);
    }
    ck_assert_msg(caught, "not reported: %s", words);
}

/* Halls of three lifts, with any numbers of robots and platforms. The verifier judges each. */
PROPERTY(random_halls_keep_the_rules, 24)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) body = g_string_new(NULL);
    const int length = g_rand_int_range(dice, 6, 20);
    const int width = g_rand_int_range(dice, 5, 8);
    for (int r = g_rand_int_range(dice, 1, 4); r > 0; r--) {
        g_string_append_printf(body, "<robot id='R%d'/>", r);
    }
    g_string_append_printf(body, "<platform count='%d'/><curing stand='%d h' bear='0 h'/>%s",
                           g_rand_int_range(dice, 1, 6), g_rand_int_range(dice, 0, 3),
                           g_rand_boolean(dice) ? "<calendar><work/></calendar>" : "");
    for (int l = 0; l < 3; l++) {
        g_string_append_printf(
            body,
            "<level id='L%d' z='%.2f' platforms='%s'>%s<wall id='W%d' height='0.05 m' joint='%s'>"
            "<path closed='true' points='0,0 %d,0 %d,%d 0,%d'/></wall></level>",
            l, l * 0.05, l ? "true" : "false",
            l && g_rand_boolean(dice) ? "<deck points='0,0 4,0 4,4 0,4'/>" : "", l,
            g_rand_boolean(dice) ? "true" : "false", length, length, width, width);
    }
    g_autoptr(sp_schedule) s = simulated("%s", body->str);
    ck_assert_int_gt(s->makespan, 0);
}
