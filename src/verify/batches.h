/* The pump's range, pot life, waste and refills. */
#ifndef SP_VERIFY_BATCHES_H
#define SP_VERIFY_BATCHES_H

#include "verify/hearing.h"

void sp_judge_batches(const sp_hearing *h);

#endif
