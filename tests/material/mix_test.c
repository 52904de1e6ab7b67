#include "material/flow.h"
#include "material/fresh.h"
#include "material/models.h"
#include "material/strength.h"
#include "support/harness.h"

#include <jansson.h>
#include <math.h>
#include <seqprint/seqprint.h>
#include <string.h>

#define SUITE "mix"

/* `words` is the model and then names and values, with commas between all. */
static sp_mix *work_out(const char *words, sp_error **error)
{
    g_auto(GStrv) all = g_strsplit(words, ",", -1);
    const char *names[16];
    const char *values[16];
    const size_t count = g_strv_length(all) / 2;
    for (size_t i = 0; i < count; i++) {
        names[i] = all[2 * i + 1];
        values[i] = all[2 * i + 2];
    }
    return sp_mix_work_out(all[0], names, values, count, error);
}

#define WINDOW                                                                                     \
    "window,density,2100 kg/m3,layer-height,10 mm,yield-stress,100 Pa,structuration,0.5 "          \
    "Pa/s,viscosity,10 Pa.s,speed,0.2 m/s,height,1 m"
#define PUMP                                                                                       \
    "pump,flow-min,20 g/s,flow-max,50 g/s,density,2250 kg/m3,bead-width,20 mm,layer-height,6 mm"
#define NOZZLE                                                                                     \
    "nozzle,diameter,40 mm,gap,10 mm,land,5 mm,pressure,1 kPa,yield-stress,300 "                   \
    "Pa,consistency,20,flow-index,0.6"
#define COLLAPSE                                                                                   \
    "collapse,strength,5.984 kPa,hardening,4.1e-4,density,2020 kg/m3,layer-height,9.2 mm,"

/* The sources' worked values, to half of their last digit. */
static const struct {
    const char *words, *key;
    double value, tolerance;
} WORKED[] = {
    {WINDOW, "min_s", 37.88, 0.005},
    {WINDOW, "max_s", 808.8, 0.05},
    {WINDOW, "wall_s", 23588, 0.5},
    {PUMP, "speed_min_m_s", 0.074, 0.0005},
    {PUMP, "speed_max_m_s", 0.185, 0.0005},
    {NOZZLE, "speed_m_s", 0.39769, 0.000005},
    {NOZZLE, "flow_m3_s", 4.9975e-4, 5e-9},
    {"overhang,cohesion,100 Pa,friction,20 deg,density,2100 kg/m3,layer-height,10 mm",
     "max_angle_deg", 47.14, 0.005},
    {"overhang,cohesion,1 kPa,friction,20 deg,density,2100 kg/m3,layer-height,10 mm",
     "max_angle_deg", 90, 1e-9},
    {"buckling,thickness,43.5 mm,density,2020 kg/m3,modulus,78.1 kPa,stiffening,2.6e-4,poisson,0.3,"
     "layer-height,9.2 mm,layer-time,9.6 s",
     "height_m", 0.179, 0.0005},
    {COLLAPSE "layer-time,21 s", "height_m", 0.421, 0.0005},
    {"maturity,age,168 h,temperature,10 C,activation,5000 K", "equivalent_age_s", 92.0 * 3600, 180},
    /* At 7 d the root is 2, so the strength is 40 MPa / e^0.25. */
    {"strength,f28,40 MPa,cement,0.25,age,7 d", "strength_pa", 31.152e6, 500},
    {"hopper,fluidity,180 mm,load,5 kg", "peak_flow_kg_s", 0.0776, 1e-9},
};

PROPERTY(a_model_gives_its_worked_value, G_N_ELEMENTS(WORKED))
{
    sp_mix *mix = work_out(WORKED[_i].words, NULL);
    ck_assert_ptr_nonnull(mix);
    g_autofree char *text = sp_mix_json(mix);
    json_t *root = json_loads(text, 0, NULL);
    ck_assert_double_eq_tol(json_number_value(json_object_get(root, WORKED[_i].key)),
                            WORKED[_i].value, WORKED[_i].tolerance);
    ck_assert_uint_eq(mix->findings->len, 0);
    json_decref(root);
    sp_mix_free(mix);
}

static const struct {
    const char *words, *said;
} SAID[] = {
    {COLLAPSE "layer-time,2 min", "no limit"},
    {"hopper,fluidity,120 mm,load,7 kg", "160 to 198 mm"},
    {"hopper,fluidity,120 mm,load,7 kg", "Mean flow: 0.000"},
    {"hopper,fluidity,180 mm,load,70 kg", "4 to 8 kg"},
    {"maturity,age,1 d,temperature,-5 C,activation,5000 K", "0 to 40 C"},
    {"hoper", "Choose one of window"},
    {"hopper,fluidity,180,load,7 kg", "has no unit"},
    {"hopper,fluidity,180 mm", "--load is missing"},
    {"hopper,fluidity,180 mm,load,7 kg,load,8 kg", "is given twice"},
    {"hopper,fluidity,180 mm,load,-7 kg", "is too small"},
    {"hopper,fluidity,180 mm,lode,7 kg", "--lode is no value"},
    {"window,density,2100 kg/m3,layer-height,40 mm,yield-stress,0 Pa,structuration,1 Pa/s,"
     "viscosity,1 Pa.s,speed,0.2 m/s",
     "there is no window"},
};

PROPERTY(what_is_wrong_or_doubtful_is_said, G_N_ELEMENTS(SAID))
{
    sp_error *error = NULL;
    sp_mix *mix = work_out(SAID[_i].words, &error);
    g_autofree char *text = mix ? sp_mix_summary(mix) : g_strdup(sp_error_text(error));
    assert_contains(text, SAID[_i].said);
    sp_error_free(error);
    sp_mix_free(mix);
}

TEST(each_example_of_the_help_works)
{
    g_autofree char *help = sp_mix_help();
    size_t count = 0;
    for (const char *line = help; (line = strstr(line, "seqprint mix ")); line++, count++) {
        g_autofree char *rest = g_strndup(line + 13, strcspn(line + 13, "\n"));
        g_autofree char *command = g_strdup_printf("'%s/seqprint' mix %s", BUILD_DIR, rest);
        g_autofree char *out = NULL;
        int status = 0;
        ck_assert(g_spawn_command_line_sync(command, &out, NULL, &status, NULL));
        ck_assert_msg(status == 0 && !strstr(out, "warning"), "%s", command);
    }
    ck_assert_uint_eq(count, 9);
}

TEST(a_round_bead_has_its_published_section)
{
    ck_assert_double_eq_tol(sp_flow_round_section(7, 1.5), 10.017, 0.0005);
}

/* Fluidity in mm, load in g and the mean flow in g/s, as published. */
TEST(the_hopper_law_misses_its_measurements_by_the_published_share)
{
    static const double rows[][3] = {
        {175, 7568, 89.81},  {174, 7673, 83.67}, {173, 7452, 86.75},  {170, 6854, 77.39},
        {167, 6686, 72.01},  {165, 8329, 73.19}, {160, 7732, 66.62},  {194, 6003, 104.92},
        {191, 6679, 103.81}, {189, 5702, 96.91}, {187, 6644, 100.73}, {183, 6013, 86.59},
        {182, 7165, 89.18},
    };
    double sum = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        sum += fabs(sp_flow_hopper_mean(rows[i][0] / 1000, rows[i][1]) / rows[i][2] - 1);
    }
    ck_assert_double_eq_tol(sum / 13, 0.052, 0.0005);
}

/* The mean speed is the mean of y times the rate of shear at y, across half the slit. */
PROPERTY(the_slit_formula_agrees_with_integration, 30)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed((guint32)_i);
    const sp_flow_curve mix = {g_rand_double_range(dice, 0, 600), g_rand_double_range(dice, 5, 50),
                               g_rand_double_range(dice, 0.4, 1.3)};
    const double pressure = g_rand_double_range(dice, 300, 2000);
    double mean = 0;
    for (int i = 0; i < 4000; i++) {
        const double y = 0.004 * (i + 0.5) / 4000;
        const double stress = fmax(0, pressure * y / 0.006 - mix.yield_stress);
        mean += y * pow(stress / mix.consistency, 1 / mix.index) / 4000;
    }
    ck_assert_double_eq_tol(sp_flow_slit_speed(mix, 0.008, 0.006, pressure), mean,
                            mean * 1e-3 + 1e-7);
}

PROPERTY(the_age_of_a_strength_has_that_strength, 30)
{
    const double cement = sp_strength_cement((const char *[]){"r", "N", "S"}[_i % 3]);
    const double strength = 1.5e6 * (_i + 1);
    const double age = sp_strength_code_age(40e6, cement, strength);
    ck_assert_double_eq_tol(sp_strength_code_value(40e6, cement, age), strength, 1);
}
