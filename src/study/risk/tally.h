/*
 * Collects a study's records. The heading has runs, seed and plans. A record has an entry for each
 * plan: why the run failed, or else a list of its duration, cold joints, breakdowns, blockages,
 * time stopped, a letter '0' or '1' for each activity that may be critical, and the verifier's
 * verdict. That is null if it was not asked, and empty if it found nothing. Times are in
 * microseconds.
 */
#ifndef SP_STUDY_RISK_TALLY_H
#define SP_STUDY_RISK_TALLY_H

#include "study/batch/study.h"
#include "study/risk/risk.h"

/* A result with no runs yet. */
sp_risk *sp_tally_begin(const json_t *heading, sp_error **error);

bool sp_tally_take(sp_risk *risk, const json_t *record, sp_error **error);

#endif
