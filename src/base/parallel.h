/* Independent pieces of work on several threads. */
#ifndef SP_BASE_PARALLEL_H
#define SP_BASE_PARALLEL_H

#include <stddef.h>

typedef void sp_parallel_work(size_t index, void *data);

/* Calls `work` for each index below `count`, and returns when all are done. */
void sp_parallel_for(size_t count, unsigned threads, sp_parallel_work *work, void *data);

#endif
