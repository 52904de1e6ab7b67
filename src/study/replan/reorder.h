/* The order of work after a log. */
#ifndef SP_STUDY_REPLAN_REORDER_H
#define SP_STUDY_REPLAN_REORDER_H

#include "plan/planner.h"
#include "study/replan/ledger.h"

/*
 * The ledger's plan if the site has kept to it. Otherwise one in the ledger's arena that has the
 * logged work first, with its robots, and then the rest as before. NULL after a mistake.
 */
const sp_plan *sp_reorder(const sp_ledger *ledger, const sp_workings *workings, unsigned threads);

#endif
