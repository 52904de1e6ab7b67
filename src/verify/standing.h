/* What other positions have printed around a robot. */
#ifndef SP_VERIFY_STANDING_H
#define SP_VERIFY_STANDING_H

#include "geometry/index.h"
#include "verify/hearing.h"

/* A chord of another position's bead. */
typedef struct sp_standing {
    sp_segment line;
    const sp_piece *piece;
    double foot, top; /* values of z */
} sp_standing;

/* A new array of sp_standing: all that may stand within a robot's reach during its stay. */
GArray *sp_standing_list(const sp_hearing *h, const sp_presence *own);

/* The caller frees the index of their lines. */
sp_index *sp_standing_index(const GArray *chords);

/* The z up to which a chord stands at a time; -INFINITY before it is begun, or once it is gone. */
double sp_standing_top(const sp_hearing *h, const sp_standing *wall, sp_time time);

#endif
