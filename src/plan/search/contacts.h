/* Where the arms of two robots can meet. */
#ifndef SP_PLAN_SEARCH_CONTACTS_H
#define SP_PLAN_SEARCH_CONTACTS_H

#include "plan/search/sequence.h"
#include "sim/plan.h"

/* Fills the plan's contacts from its jobs' toolpaths, which its memo must own. */
void sp_contacts_find(sp_plan *plan, const sp_sequence *sequence);

/*
 * Whether two jobs, which have robots but no toolpaths yet, will have to take turns: one's beads
 * lie beyond the other's base.
 */
bool sp_contacts_foresee_turns(const sp_plan *plan, const sp_job *a, const sp_job *b);

#endif
