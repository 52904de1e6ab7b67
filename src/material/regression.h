/* Straight lines by least squares, with 95 % intervals. */
#ifndef SP_MATERIAL_REGRESSION_H
#define SP_MATERIAL_REGRESSION_H

#include <stddef.h>

/* y = slope * x + offset. A margin is half of the interval. */
typedef struct sp_regression {
    double slope, offset;
    double slope_margin, offset_margin;
} sp_regression;

/* It takes three points or more, with two values of x. */
sp_regression sp_regression_line(const double *x, const double *y, size_t count);

/* It takes two points or more, with an x that is not 0. */
sp_regression sp_regression_through_origin(const double *x, const double *y, size_t count);

/* The t within which 95 % of Student's distribution lies, for one degree of freedom or more. */
double sp_regression_student(size_t freedom);

#endif
