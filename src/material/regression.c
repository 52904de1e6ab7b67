#include "material/regression.h"

#include <glib.h>
#include <math.h>
#include <stdbool.h>

#define CONFIDENCE 0.95

enum {
    HALVINGS = 52
};

/* The share within t = sqrt(freedom) tan(angle): a finite series in the cosine. */
static double share_within(double angle, size_t freedom)
{
    const bool odd = freedom % 2 == 1;
    const double cosine = cos(angle);
    double term = odd ? cosine : 1;
    double sum = 0;
    for (size_t power = odd; power + 2 <= freedom; power += 2) {
        sum += term;
        term *= cosine * cosine * (double)(power + 1) / (double)(power + 2);
    }
    return odd ? (angle + sin(angle) * sum) / G_PI_2 : sin(angle) * sum;
}

double sp_regression_student(size_t freedom)
{
    double low = 0;
    double high = G_PI_2;
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (low + high) / 2;
        *(share_within(middle, freedom) < CONFIDENCE ? &low : &high) = middle;
    }
    return sqrt((double)freedom) * tan(low);
}

/* The best line through the origin, or through the points' centre. */
static sp_regression fit(const double *x, const double *y, size_t count, bool centred)
{
    double x0 = 0;
    double y0 = 0;
    for (size_t i = 0; centred && i < count; i++) {
        x0 += x[i] / (double)count;
        y0 += y[i] / (double)count;
    }
    double xx = 0;
    double xy = 0;
    for (size_t i = 0; i < count; i++) {
        xx += (x[i] - x0) * (x[i] - x0);
        xy += (x[i] - x0) * (y[i] - y0);
    }
    sp_regression line = {.slope = xy / xx, .offset = y0 - xy / xx * x0};
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        squares += pow(y[i] - line.slope * x[i] - line.offset, 2);
    }
    const size_t freedom = count - (centred ? 2 : 1);
    const double scatter = sp_regression_student(freedom) * sqrt(squares / (double)freedom);
    line.slope_margin = scatter / sqrt(xx);
    line.offset_margin = centred ? scatter * sqrt(1 / (double)count + x0 * x0 / xx) : 0;
    return line;
}

sp_regression sp_regression_line(const double *x, const double *y, size_t count)
{
    return fit(x, y, count, true);
}

sp_regression sp_regression_through_origin(const double *x, const double *y, size_t count)
{
    return fit(x, y, count, false);
}
