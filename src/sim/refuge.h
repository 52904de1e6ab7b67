/*
 * Where a linked arm gets out of the way. Drawn in, its elbows still stick out, so some sectors are
 * barred to it: there it needs a zone at any distance. From those it swings to the nearest other.
 */
#ifndef SP_SIM_REFUGE_H
#define SP_SIM_REFUGE_H

#include "sim/plan.h"

/* The sectors, as bits, in which a safe radius is negative. */
uint64_t sp_refuge_barred(const double safe[SP_SECTORS]);

/* The nearest sector that is not barred. There must be one. */
size_t sp_refuge_sector(uint64_t barred, size_t from);

/*
 * Makes jobs take turns where sharing zones would bar every sector to an arm, partners last. Then
 * adds to what each barred sector needs the zones of the swing from it.
 */
void sp_refuge_provide(const sp_plan *plan, sp_contact *contacts, size_t count);

#endif
