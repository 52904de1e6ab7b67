#ifndef SP_VERIFY_REPORT_H
#define SP_VERIFY_REPORT_H

#include "base/finding.h"

#include <seqprint/report.h>

struct sp_report {
    sp_arena *arena;
    const char *scenario; /* its name */
    bool verified;        /* there is a plan, and it keeps every rule */
    GArray *findings;     /* of sp_finding; errors first */
};

#endif
