/* The zones are reservations, so crowded robots stay clear and finish however late they run. */
#include "sim/fixture.h"
#include "sim/linked.h"
#include "sim/simulate.h"

#define SUITE "crowds"

enum {
    SITES_A_ROUND = 100,
    LINKED_SITES_A_ROUND = 30
};

/*
 * Small rooms close together, each with its own robot, of its own kind. With `linked`, three in
 * four have links.
 */
static char *crowded_site(GRand *random, bool linked)
{
    GString *out = g_string_new("<process layer-height='50 mm'/>");
    const int count = g_rand_int_range(random, 2, 7);
    const int columns = g_rand_int_range(random, 2, 4);
    const double pitch = g_rand_double_range(random, 2.9, linked ? 6 : 4);
    for (int i = 0; i < count; i++) {
        g_string_append_printf(out, "<robot id='R%d' setup='%d s' ", i,
                               g_rand_int_range(random, 1, 120));
        g_string_append_printf(out, "clearance='%d cm'", g_rand_int_range(random, 30, 140));
        if (linked && g_rand_int_range(random, 0, 4) > 0) {
            const double reach = 0.75 * pitch;
            g_string_append_printf(out, " reach='%f m'", reach);
            add_random_links(out, random, reach);
        } else {
            g_string_append(out, "/>");
        }
    }
    g_string_append(out, "<level id='L' z='0'>");
    for (int i = 0; i < count; i++) {
        const int row = i / columns;
        const sp_point at = {pitch * (i % columns), pitch * row};
        const double half = pitch / 2 - g_rand_double_range(random, 0.05, 0.3);
        g_string_append_printf(out,
                               "<position id='P%d' x='%f' y='%f' prints='W%d' robot='R%d'/><wall "
                               "id='W%d' height='0.2 m'>"
                               "<path closed='%s' points='%f,%f %f,%f %f,%f %f,%f'/></wall>",
                               i, at.x, at.y, i, i, i, half > 1.6 || i % 2 ? "true" : "false",
                               at.x - half, at.y - half, at.x + half, at.y - half, at.x + half,
                               at.y + half, at.x - half, at.y + half);
    }
    g_string_append(out, "</level>");
    return g_string_free(out, FALSE);
}

/* One leg in eight takes up to a minute longer than was planned. */
static void delay(const sp_toolpath *toolpath, GRand *random)
{
    sp_leg *legs = (sp_leg *)toolpath->legs;
    sp_time late = 0;
    for (size_t i = 0; i < toolpath->leg_count; i++) {
        const int seconds =
            g_rand_int_range(random, 0, 8) == 0 ? g_rand_int_range(random, 1, 61) : 0;
        ((sp_move *)toolpath->moves)[legs[i].first_move].seconds += seconds;
        late += seconds * SP_SECOND;
        legs[i + 1].offset += late;
    }
}

static void run_sites(guint32 round, guint32 count, bool linked)
{
    size_t met = 0;
    for (guint32 site = 0; site < count; site++) {
        const guint32 seed = round * count + site;
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autofree char *body = crowded_site(random, linked);
        g_autoptr(sp_schedule) punctual = simulated("%s", body);
        sp_plan *plan = g_steal_pointer(&punctual->plan);
        for (size_t job = 0; job < plan->job_count; job++) {
            delay(&plan->jobs[job].toolpath, random);
        }
        g_autoptr(sp_error) error = NULL;
        g_autoptr(sp_schedule) late = sp_schedule_make(plan, &error);
        ck_assert_msg(late, "site %u: %.1500s", seed, sp_error_text(error));
        g_autofree char *fault = judge_schedule(late);
        ck_assert_msg(!fault, "site %u: %s", seed, fault);
        met += late->robot_time[0].time[SP_USE_ZONE] > 0;
    }
    ck_assert_uint_gt(met, count / 3);
}

PROPERTY(late_robots_neither_collide_nor_deadlock, 20)
{
    run_sites((guint32)_i, SITES_A_ROUND, false);
}

PROPERTY(nor_do_those_with_elbows, 10)
{
    run_sites((guint32)_i, LINKED_SITES_A_ROUND, true);
}
