/* What the user asks of a study of risk. */
#ifndef SP_STUDY_RISK_OPTIONS_H
#define SP_STUDY_RISK_OPTIONS_H

#include "base/clock.h"

#include <seqprint/risk.h>

struct sp_risk_options {
    size_t runs;
    size_t verified; /* of them */
    uint64_t seed;
    bool has_deadline;
    bool dated; /* the deadline is a date; otherwise a time from each plan's start */
    sp_time deadline;
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_risk_options, sp_risk_options_free)

#endif
