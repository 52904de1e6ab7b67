#include "material/regression.h"
#include "support/harness.h"

#include <math.h>

#define SUITE "regression"

/* The 0.975 quantiles, as any table of Student's t has them. */
static const struct {
    size_t freedom;
    double t;
} QUANTILES[] = {{1, 12.706}, {2, 4.303},  {3, 3.182},  {4, 2.776},   {5, 2.571},     {10, 2.228},
                 {11, 2.201}, {30, 2.042}, {60, 2.000}, {100, 1.984}, {100000, 1.960}};

PROPERTY(students_t_is_as_published, G_N_ELEMENTS(QUANTILES))
{
    ck_assert_double_eq_tol(sp_regression_student(QUANTILES[_i].freedom), QUANTILES[_i].t, 0.0005);
}

/* Anscombe (1973), the first set: y = 3 + 0.5 x, with standard errors of 1.125 and 0.118. */
TEST(a_line_is_as_published)
{
    const double x[] = {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
    const double y[] = {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};
    const sp_regression line = sp_regression_line(x, y, G_N_ELEMENTS(x));
    ck_assert_double_eq_tol(line.slope, 0.5, 0.0005);
    ck_assert_double_eq_tol(line.offset, 3, 0.0005);
    ck_assert_double_eq_tol(line.slope_margin / 2.262, 0.118, 0.0005);
    ck_assert_double_eq_tol(line.offset_margin / 2.262, 1.125, 0.0005);
}

/* Box and Muller. */
static double normal(GRand *dice)
{
    const double radius = sqrt(-2 * log(1 - g_rand_double(dice)));
    return radius * cos(2 * G_PI * g_rand_double(dice));
}

/* Over 4000 trials the share has a standard error of 0.0034. */
PROPERTY(an_interval_holds_the_truth_in_95_of_100_trials, 4)
{
    enum {
        TRIALS = 4000,
        MOST = 20
    };
    const size_t count = (const size_t[]){3, 4, 7, MOST}[_i];
    g_autoptr(GRand) dice = g_rand_new_with_seed((guint32)_i);
    double held[3] = {0};
    for (int trial = 0; trial < TRIALS; trial++) {
        double x[MOST];
        double y[MOST];
        for (size_t i = 0; i < count; i++) {
            x[i] = 10.0 * (double)(i + 1);
            y[i] = 3.21 * x[i] + 0.8 * normal(dice);
        }
        const sp_regression origin = sp_regression_through_origin(x, y, count);
        const sp_regression line = sp_regression_line(x, y, count);
        held[0] += fabs(origin.slope - 3.21) <= origin.slope_margin;
        held[1] += fabs(line.slope - 3.21) <= line.slope_margin;
        held[2] += fabs(line.offset) <= line.offset_margin;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(held); i++) {
        ck_assert_double_eq_tol(held[i] / TRIALS, 0.95, 0.012);
    }
}
