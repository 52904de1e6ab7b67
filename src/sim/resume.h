/*
 * Puts a site into the state that its log leaves it in. What is past becomes activities that start
 * before today, so that the rest has causes to point to. They are in no order, and have no runs.
 */
#ifndef SP_SIM_RESUME_H
#define SP_SIM_RESUME_H

#include "sim/past.h"
#include "sim/site.h"

/* Each robot's begun jobs must come first among its own, and all but the last be laid. */
void sp_resume_site(sp_site *site, const sp_past *past);

/* After the run: what was ready before today has waited for today, and for nothing else. */
void sp_resume_settle_reasons(sp_site *site, const sp_past *past);

#endif
