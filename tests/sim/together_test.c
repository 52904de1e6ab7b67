/* The weather, the mix and the pump, all at once. */
#include "sim/fixture.h"

#define SUITE "concrete-together"

#define ONE_OF(random, ...)                                                                        \
    ((const char *[]){                                                                             \
        __VA_ARGS__})[g_rand_int_range(random, 0, G_N_ELEMENTS(((const char *[]){__VA_ARGS__})))]

PROPERTY(every_rule_holds_and_the_written_plan_repeats_it, 24)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autofree char *whole = random_site((guint32)_i + 7000);
    g_autoptr(GRegex) replaced = g_regex_new("<(material|curing) [^>]*>", 0, 0, NULL);
    g_autofree char *site = g_regex_replace_literal(replaced, whole, -1, 0, "", 0, NULL);
    const char *weather =
        ONE_OF(random, "temperature='9 C' swing='10 K' warmest='11:00' print-from='6 C'",
               "monthly='0 0 0 3 12 16 18 18 14 9 3 0 C' print-from='5 C'",
               "temperature='25 C' swing='14 K' print-to='30 C'",
               "temperature='12 C' monthly-wind='5 5 5 15 5 5 5 5 5 5 5 5 m/s' lift-wind='9 m/s'");
    const char *quick = ONE_OF(random, "too-quick='wait'", "too-quick='slow'",
                               "too-quick='accelerate' dose='10 l' speed-up='3'");
    const char *pump =
        ONE_OF(random, "", "batch='60 l' prime='2 l' pot-life='12 min' flush='2 min'",
               "batch='150 l' pot-life='40 min' flush='5 min'");
    const char *more = ONE_OF(random, "", "<hopper load='200 kg' refill='10 s'/>",
                              "<supply id='silo' x='-5' y='0' silo='3 t' refill='10 min'/>");
    g_autoptr(sp_schedule) s = simulated(
        "<material preset='3d-star'><rheology yield-stress='300 Pa' structuration='1.5 Pa/s' "
        "viscosity='200 Pa.s' %s/><stability strength='2 kPa' modulus='80 kPa'/></material>"
        "<weather %s/><curing lift='3 MPa' bear='12 MPa' stand='20 MPa'/>"
        "<pump flow-min='300 g/s' flow-max='1200 g/s' %s/>%s%s",
        quick, weather, pump, more, site);
    ck_assert_int_le(s->lower_bound, s->makespan);
    assert_plan_takes_as_long(s);
}
