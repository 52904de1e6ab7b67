/* The jobs that print joint walls together. A job with no partner is a team of one. */
#ifndef SP_SIM_TEAM_H
#define SP_SIM_TEAM_H

#include "sim/site.h"

/* A contact in which two partners would have to take turns, or NULL. */
const sp_contact *sp_team_find_turns(const sp_plan *plan);

/* Finds each job's team. Ends the simulation if there is such a contact. */
void sp_team_prepare(sp_site *site);

static inline bool sp_team_has_partners(const sp_site *site, size_t job)
{
    return site->plan->jobs[job].team != 0;
}

/* Steps through the robots that have layers left in a job's team. Start `*cursor` at 0. */
bool sp_team_next(const sp_site *site, size_t job, size_t *cursor, size_t *robot);

/* Whether each of those robots has come to its job, and is in this phase. */
bool sp_team_is_all(const sp_site *site, size_t job, sp_phase phase);

/* The layer that the team lays next, once all of it stands still and waits; until then SP_NONE. */
size_t sp_team_next_layer(const sp_site *site, size_t job);

#endif
