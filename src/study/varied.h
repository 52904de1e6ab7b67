/* A scenario whose uncertain values can be set again and again. */
#ifndef SP_STUDY_VARIED_H
#define SP_STUDY_VARIED_H

#include "model/scenario.h"

typedef struct sp_varied sp_varied;

/* Refuses a variation that would need a new plan. */
sp_varied *sp_varied_new(const sp_scenario *planned, sp_error **error);
void sp_varied_free(sp_varied *varied);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_varied, sp_varied_free)

/* It stays at one address. If it is set only once, a share of it may outlive `varied`. */
sp_scenario *sp_varied_scenario(const sp_varied *varied);

/* Whether the nozzle's times are among what varies. */
bool sp_varied_retimes(const sp_varied *varied);

/* Takes one value for each variation, in SI. Fails where no work is possible with them. */
bool sp_varied_set(sp_varied *varied, const double *values, sp_error **error);

#endif
