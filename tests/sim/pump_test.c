/* A room's layer is 16 m of bead: 8 l or 16.8 kg, laid in 80 s. The nozzle takes 210 g/s. */
#include "model/pump.h"
#include "sim/fixture.h"
#include "sim/pot.h"
#include "sim/pumping.h"
#include "sim/service.h"

#include <jansson.h>

#define SUITE "pump"

#define NOZZLE(pressure)                                                                           \
    "<nozzle diameter='40 mm' gap='10 mm' land='5 mm' yield-stress='300 Pa' consistency='20' "     \
    "flow-index='0.6' pressure='" pressure "'/>"
#define SLOW "<process speed='100 mm/s'/>"
#define PAUSES(flush)                                                                              \
    "<material min-layer-time='20 min'/><pump batch='100 l' pot-life='30 min' flush='" flush "'/>"

static sp_pumping pumping_of(const sp_schedule *s)
{
    return sp_pumping_of(s, s->arena);
}

#define assert_litres_wasted(s, litres)                                                            \
    ck_assert_double_eq_tol(pumping_of(s).waste, 2.1 * (litres), 1e-6)

TEST(a_speed_within_the_range_is_kept)
{
    g_autoptr(sp_schedule) s = simulated("<pump flow-min='100 g/s' flow-max='210 g/s'/>" ONE_ROOM);
    assert_seconds(s->makespan, 6200);
    ck_assert_ptr_null(finding_of(s, "pump-speed"));
    ck_assert_uint_eq(s->waste_count, 0);
}

TEST(half_the_flow_doubles_the_printing_and_the_bound)
{
    g_autoptr(sp_schedule) s = simulated("<pump flow-max='105 g/s'/>" ONE_ROOM);
    assert_seconds(s->makespan, 7000);
    ck_assert_double_eq_tol(sp_time_seconds(s->lower_bound), 7000, 0.5);
    assert_contains(finding_of(s, "pump-speed"), "at 100.0 mm/s, not 200.0 mm/s");
    assert_plan_takes_as_long(s);
}

TEST(the_least_flow_raises_the_speed)
{
    g_autoptr(sp_schedule) s = simulated("<pump flow-min='420 g/s'/>" ONE_ROOM);
    assert_seconds(s->makespan, 5800);
    assert_contains(finding_of(s, "pump-speed"), "overfill");
}

/* 0.39769 m/s comes from integrating the slit's profile numerically. */
TEST(the_nozzle_moves_no_faster_than_the_mix_under_it)
{
    g_autoptr(sp_schedule) s = simulated("<process speed='600 mm/s'/>" NOZZLE("1 kPa") ONE_ROOM);
    ck_assert_double_eq_tol(sp_time_seconds(s->makespan), 5400 + 160 / 0.39769, 0.01);
    ck_assert_ptr_nonnull(finding_of(s, "nozzle-speed"));
    assert_plan_takes_as_long(s);
}

PROPERTY(what_lays_no_bead_is_refused, 6)
{
    static const char *const cases[][2] = {
        {NOZZLE("300 Pa"), "only above 300 Pa"},
        {NOZZLE("301 Pa"), "less than 1 mm/s"},
        {NOZZLE("1 kPa") "<pump flow-min='420 g/s'/>",
         "needs 400.0 mm/s, and the nozzle allows 397.7"},
        {"<hopper load='7 kg' fluidity='130 mm'/>", "more than 130.6 mm"},
        {"<pump flow-max='1 g/s'/>", "less than 1 mm/s"},
        {"<pump flow-min='22 kg/s'/>", "more than 20 m/s"},
    };
    g_autofree char *message = impossible("%s" ONE_ROOM, cases[_i][0]);
    assert_contains(message, cases[_i][1]);
}

/* A 40 by 10 mm rectangle and a circle of 10 mm. */
TEST(round_sides_take_less_concrete_and_so_allow_more_speed)
{
    const double section = 400e-6 + G_PI * 25e-6;
    g_autoptr(sp_schedule) s =
        simulated("<process round-bead='true'/><pump flow-max='105 g/s' batch='80 l'/>" ONE_ROOM);
    ck_assert_double_eq_tol(s->totals.volume, 160 * section, 1e-9);
    assert_seconds(s->makespan, 5400 + 160 * section * 2100 / 0.105);
    assert_litres_wasted(s, 80 - 160000 * section);
    assert_plan_takes_as_long(s);
}

/* 2 l and 80 l take three batches of 30 l. */
TEST(priming_and_the_rest_of_the_last_batch_are_waste)
{
    g_autoptr(sp_schedule) s =
        simulated("<pump batch='30 l' prime='2 l' pot-life='10 min'/>" ONE_ROOM);
    assert_seconds(s->makespan, 6200);
    assert_litres_wasted(s, 10);
    ck_assert_ptr_null(finding_of(s, "pot-life"));
    assert_contains(finding_of(s, "waste"), "21 kg");
}

/* A batch serves the layers at 0 and 20 min. It is flushed at 30 min, and the next starts at 45. */
TEST(a_long_pause_forces_a_flush_that_takes_time)
{
    g_autoptr(sp_schedule) s = simulated(PAUSES("15 min") ONE_ROOM);
    assert_seconds(s->makespan, 5400 + 4 * 2700 + 1280);
    assert_seconds(s->robot_time[0].time[SP_USE_SUPPLY], 4 * 300);
    assert_seconds(s->waste[0].time, 3600 + 1800);
    assert_litres_wasted(s, 5 * 84);
    assert_contains(finding_of(s, "pot-life"), "4 times");
    assert_plan_takes_as_long(s);
}

TEST(a_flush_that_fits_in_the_pause_costs_only_concrete)
{
    g_autoptr(sp_schedule) s = simulated(PAUSES("5 min") ONE_ROOM);
    assert_seconds(s->makespan, 5400 + 9 * 1200 + 80);
    assert_litres_wasted(s, 5 * 84);
}

/* 5 min last for three layers and not for four, so 10 layers take four batches. */
TEST(a_batch_that_would_not_last_through_a_layer_is_flushed_before_it)
{
    g_autoptr(sp_schedule) s =
        simulated("<pump batch='100 l' pot-life='5 min' flush='2 min'/>" ONE_ROOM);
    assert_seconds(s->makespan, 6200 + 3 * 120);
    assert_litres_wasted(s, 400 - 80);
}

/* The shift holds the setup, five layers and the cleaning. */
TEST(each_day_primes_anew)
{
    g_autoptr(sp_schedule) s = simulated("<calendar><work from='07:00' to='08:37'/></calendar>"
                                         "<pump batch='50 l' prime='3 l'/>" ONE_ROOM);
    assert_litres_wasted(s, 2 * (3 + 7));
    ck_assert_uint_eq(s->waste_count, 4);
}

/* Each `simulated` goes before the verifier. */
PROPERTY(batches_keep_their_rules_in_slowed_layers_and_bad_weather, 3)
{
    g_autoptr(sp_schedule) s = simulated(
        "<material><rheology yield-stress='100 Pa' structuration='0.5 Pa/s' viscosity='10 Pa.s' "
        "too-quick='slow'/></material><weather temperature='8 C' swing='10 K' print-from='%d C'/>"
        "<pump flow-min='50 g/s' batch='30 l' prime='1 l' pot-life='9 min' flush='2 min'/>"
        "<hopper load='20 kg' refill='10 s'/><level id='L1' z='0'><wall id='W' height='2 m'>"
        "<path closed='true' points='0,0 4,0 4,4 0,4'/></wall></level>",
        4 + 3 * _i);
    ck_assert_ptr_nonnull(finding_of(s, "pot-life"));
    ck_assert_double_eq_tol(remainder(1600 + pumping_of(s).waste / 2.1, 30), 0, 1e-6);
}

/* Five batches of 210 kg, where the walls alone take 168 kg. */
TEST(waste_empties_the_silo)
{
    g_autoptr(sp_schedule) s = simulated(
        "<supply id='S' x='-5' y='2' silo='500 kg' refill='1 min'/>" PAUSES("5 min") ONE_ROOM);
    ck_assert_double_eq_tol(sp_service_of(s, 0).mass, 1050, 1e-6);
    ck_assert_uint_ge(s->delivery_count, 2);
}

/* 7 kg × (2.68e-4 × 188.9 − 0.035) is 109.376 g/s. */
TEST(the_hopper_bounds_the_speed)
{
    g_autoptr(sp_schedule) s = simulated("<hopper load='7 kg'/>" ONE_ROOM);
    assert_seconds(s->makespan, 5400 + 168 / 0.1093764);
    ck_assert_ptr_nonnull(finding_of(s, "hopper-speed"));
    ck_assert_ptr_null(finding_of(s, "out-of-range"));
    ck_assert_ptr_null(finding_of(s, "bead-width"));
}

/* 24 loads. Two refills come before the first layer, so the one batch gets 1600 + 21 × 30 s old. */
TEST(refills_take_time_and_the_bead_narrows_as_the_batch_ages)
{
    g_autoptr(sp_schedule) s =
        simulated(SLOW "<pump batch='80 l'/><hopper load='7 kg' refill='30 s'/>" ONE_ROOM);
    const sp_pumping pumping = pumping_of(s);
    const double share = 2.68e-4 * (188.9 - 0.31 * 2230 / 60) - 0.035;
    assert_seconds(s->makespan, 7000 + 23 * 30);
    ck_assert_uint_eq(pumping.refill_count, 23);
    assert_seconds(pumping.refills[0].time, 3600 + 60 + 7 / 0.105);
    ck_assert_double_eq_tol(pumping.oldest, 2230, 1e-3);
    ck_assert_double_eq_tol(pumping.aged_load, 1 / share, 1e-3);
    ck_assert_double_eq_tol(pumping.aged_width, 7 * share / (2100 * 0.01 * 0.1), 1e-7);
    assert_contains(finding_of(s, "bead-width"), "41.8 to 52.1 mm");
    assert_plan_takes_as_long(s);
}

TEST(a_flush_brings_fresh_mix_to_the_hopper)
{
    g_autoptr(sp_schedule) s = simulated(SLOW PAUSES("5 min") "<hopper load='7 kg'/>" ONE_ROOM);
    ck_assert_double_eq_tol(pumping_of(s).oldest, 1200 + 160, 1e-3);
}

/* 30 l take 10 min to lay, and nine refills. */
TEST(refills_that_outlast_a_batch_are_pointed_out)
{
    g_autoptr(sp_schedule) s = simulated(SLOW "<pump batch='30 l' pot-life='12 min'/>"
                                              "<hopper load='6.9 kg' refill='1 min'/>" ONE_ROOM);
    assert_contains(finding_of(s, "batch-too-large"), "19.0 min");
}

TEST(values_outside_the_fit_name_its_range)
{
    g_autoptr(sp_schedule) large = simulated("<hopper load='20 kg'/>" ONE_ROOM);
    assert_contains(finding_of(large, "out-of-range"), "4.0 to 8.0 kg");
    g_autoptr(sp_schedule) old = simulated(
        "<material min-layer-time='30 min'/><pump batch='80 l'/><hopper load='7 kg'/>" ONE_ROOM);
    assert_contains(finding_of(old, "out-of-range"), "160.0 to 198.0 mm");
    assert_contains(finding_of(old, "hopper-stalls"), "130.6 mm");
}

TEST(the_result_holds_the_pump_and_the_hopper)
{
    g_autoptr(sp_schedule) s =
        simulated(SLOW "<pump flow-min='21 g/s' batch='90 l'/><hopper load='7 kg'/>" ONE_ROOM);
    g_autofree char *text = sp_schedule_json(s);
    json_auto_t *root = json_loads(text, 0, NULL);
    const json_t *pump = json_object_get(root, "pump");
    ck_assert_double_eq_tol(json_number_value(json_object_get(pump, "speed_min_m_s")), 0.02, 1e-9);
    ck_assert_double_eq_tol(json_number_value(json_object_get(pump, "waste_kg")), 21, 1e-6);
    ck_assert_uint_eq(json_array_size(json_object_get(json_object_get(root, "hopper"), "refills")),
                      23);
}

PROPERTY(the_verifier_catches_each_spoil, 6)
{
    g_autoptr(sp_schedule) s = simulated(SLOW PAUSES("15 min") "<hopper load='7 kg'/>" ONE_ROOM);
    sp_pump *pump = (sp_pump *)s->scenario->material.pump;
    static const char *const words[] = {"after its pot life", "is not counted",
                                        "not primed",         "no time is left",
                                        "no time is left",    "the speed is not"};
    pump->pot_life -= _i == 0 ? 10 * SP_MINUTE : 0;
    ((sp_waste *)s->waste)->mass -= _i == 1 ? 10 : 0;
    pump->prime += _i == 2 ? 0.001 : 0;
    pump->flush += _i == 3 ? SP_HOUR : 0;
    ((sp_hopper *)pump->hopper)->refill += _i == 4 ? SP_MINUTE : 0;
    pump->most_flow = _i == 5 ? 0.1 : INFINITY;
    g_autofree char *fault = judge_schedule(s);
    ck_assert_ptr_nonnull(fault);
    assert_contains(fault, words[_i]);
}

PROPERTY(drawing_many_legs_at_once_equals_drawing_each, 20)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    sp_leg legs[201] = {0};
    double volumes[G_N_ELEMENTS(legs)] = {0};
    sp_pot each = {.batch = g_rand_double_range(random, 1, 40),
                   .prime = 0.5,
                   .life = g_rand_double_range(random, 20, 400)};
    sp_pot all = each;
    for (size_t i = 1; i < G_N_ELEMENTS(legs); i++) {
        const double volume = fmax(0, g_rand_double_range(random, -0.5, 1));
        legs[i].offset = legs[i - 1].offset + g_rand_int_range(random, 1, 9) * SP_SECOND;
        volumes[i] = volumes[i - 1] + volume;
        sp_pot_draw(&each, sp_time_seconds(legs[i - 1].offset), sp_time_seconds(legs[i].offset),
                    volume);
    }
    sp_pot_draw_legs(&all, (sp_pot_way){legs, volumes, 0}, 0, G_N_ELEMENTS(legs) - 1);
    ck_assert_uint_eq(all.flushes, each.flushes);
    ck_assert_uint_eq(all.renewals, each.renewals);
    ck_assert_double_eq_tol(all.left, each.left, 1e-6);
}

/* For each job, what is mixed is a whole number of batches. */
PROPERTY(what_is_mixed_is_printed_or_wasted, 24)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autofree char *site = random_site((guint32)_i + 3000);
    const int batch = g_rand_int_range(random, 5, 80);
    const int prime = g_rand_int_range(random, 0, 4);
    const int life = g_rand_int_range(random, 2, 30);
    const int flush = g_rand_int_range(random, 0, 5);
    static const char *const more[] = {
        "", "<hopper load='30 kg' refill='10 s'/>",
        "<supply id='silo' x='-5' y='0' silo='2 t' refill='20 min'/>",
        "<supply id='silo' x='-5' y='0' mixer-rate='4 l/min' hopper='10 l' silo='4 t' refill='5 "
        "min' reorder='500 kg'/>"};
    g_autoptr(sp_schedule) s =
        simulated("<pump batch='%d l' prime='%d l' pot-life='%d min' flush='%d min'/>%s%s", batch,
                  prime, life, flush, more[_i % 4], site);
    for (size_t j = 0; j < s->plan->job_count; j++) {
        double litres = 0;
        for (size_t p = s->plan->jobs[j].first_piece; p < s->plan->jobs[j].end_piece; p++) {
            litres += 1000 * s->plan->pieces[p].path * s->scenario->process.bead_width *
                      s->scenario->process.layer_height;
        }
        for (size_t i = 0; i < s->waste_count; i++) {
            litres +=
                s->waste[i].job == j ? 1000 * s->waste[i].mass / s->scenario->material.density : 0;
        }
        ck_assert_double_eq_tol(remainder(litres, batch), 0, 1e-3);
    }
    ck_assert_int_le(s->lower_bound, s->makespan);
}
