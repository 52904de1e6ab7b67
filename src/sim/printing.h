/* A robot's arm, from the end of its setup to the start of its cleaning. */
#ifndef SP_SIM_PRINTING_H
#define SP_SIM_PRINTING_H

#include "sim/site.h"

/* Finds where each piece starts and ends in its toolpath. */
void sp_printing_prepare(sp_site *site);

/* Sets an arm to the first layer of its robot's job. */
void sp_printing_rewind(sp_site *site, size_t robot);

/* Starts the next layer after a setup or restart. False if it does not fit in this period. */
bool sp_printing_begin(sp_site *site, size_t robot);

/* An arm has come to the end of a move. False once its print is over, for today or for good. */
bool sp_printing_arrive(sp_site *site, size_t robot);

/*
 * Starts a layer for the team of a job, all of which waits for it; `last` made it so. False if the
 * layer does not fit in this period: then the prints of all are over, with their arms still out.
 */
bool sp_printing_release(sp_site *site, size_t job, size_t layer, sp_reason last);

bool sp_printing_is_complete(const sp_site *site, size_t robot);

/* Lets the arms at rest move on, or draw in. */
void sp_printing_dispatch(sp_site *site);

#endif
