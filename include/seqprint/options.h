/* How hard the planner searches. The same effort and seed give the same plan on any machine. */
#ifndef SEQPRINT_OPTIONS_H
#define SEQPRINT_OPTIONS_H

#include <seqprint/api.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct sp_options sp_options;

/* With the defaults. The caller frees them with sp_options_free. */
SP_API sp_options *sp_options_new(void);
SP_API void sp_options_free(sp_options *options);

/* The most plans to evaluate. 1 takes the first; 0, the default, goes by the size of the plan. */
SP_API void sp_options_set_effort(sp_options *options, size_t evaluations);

/* The default is 1. */
SP_API void sp_options_set_seed(sp_options *options, uint64_t seed);

/* 0, the default, uses all cores. The plan does not depend on it. */
SP_API void sp_options_set_threads(sp_options *options, unsigned threads);

/*
 * Called on the planning thread between rounds, with the evaluations done, the most that there will
 * be, and the best makespan so far (0 if no plan works yet). False ends the search with that plan.
 */
typedef bool sp_search_watch(size_t done, size_t most, double best_s, void *data);
SP_API void sp_options_set_progress(sp_options *options, sp_search_watch *progress, void *data);

#endif
