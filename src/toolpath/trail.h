/* When the nozzle passes each place in one layer. */
#ifndef SP_TOOLPATH_TRAIL_H
#define SP_TOOLPATH_TRAIL_H

#include "toolpath/toolpath.h"

typedef struct sp_trail sp_trail;

typedef struct sp_passing {
    size_t leg;
    double in_leg, in_layer; /* seconds since each began */
} sp_passing;

/* Of the legs [from, to), whose beads are `width` wide. It copies what it needs. */
sp_trail *sp_trail_new(const sp_leg *legs, const sp_move *moves, size_t from, size_t to,
                       double width);
void sp_trail_free(sp_trail *trail);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_trail, sp_trail_free)

double sp_trail_seconds(const sp_trail *trail);

/* False if no bead of the layer covers the point. */
bool sp_trail_find(const sp_trail *trail, sp_point point, sp_passing *passing);

/* Appends to an array of sp_bond how one layer lies on another, by leg. */
void sp_trail_bond(const sp_trail *above, const sp_trail *below, GArray *bonds);

#endif
