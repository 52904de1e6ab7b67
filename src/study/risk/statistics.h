/* Estimates from a sample, each with its 95 % confidence interval. */
#ifndef SP_STUDY_RISK_STATISTICS_H
#define SP_STUDY_RISK_STATISTICS_H

#include <stddef.h>

/* An end that the sample is too small to give is infinite. With no sample the value is NaN. */
typedef struct sp_estimate {
    double value, low, high;
} sp_estimate;

/* Of the values that are finite, by Student's t. */
sp_estimate sp_estimate_mean(const double *values, size_t count);

/* The least value that `share` of the sample do not pass, between two order statistics. */
sp_estimate sp_estimate_quantile(const double *sorted, size_t count, double share);

/* By Wilson's score. */
sp_estimate sp_estimate_share(size_t hits, size_t count);

/* Replaces each value by its rank from 1. Equal values share the mean of their ranks. */
void sp_sample_rank(double *values, size_t count);

/* Spearman's, from two sets of such ranks. NaN if either is constant. */
sp_estimate sp_estimate_correlation(const double *ranks, const double *others, size_t count);

void sp_sample_sort(double *values, size_t count);

#endif
