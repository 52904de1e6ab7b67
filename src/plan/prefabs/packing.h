/* One attempt to lay a level's prefabs round given positions. */
#ifndef SP_PLAN_PREFABS_PACKING_H
#define SP_PLAN_PREFABS_PACKING_H

#include "plan/prefabs/lanes.h"

typedef struct sp_packing_rules {
    sp_lane_rules lanes;
    bool askew;    /* a prefab may lie at an angle to all walls */
    bool overtime; /* a layer may outlast max-layer-time */
} sp_packing_rules;

typedef struct sp_lay {
    size_t stand;       /* SP_NONE if the blank has no place */
    sp_transform place; /* from its box to the plan */
    sp_block block;
} sp_lay;

typedef struct sp_packing {
    GArray *stands; /* of sp_stand; the yard's come first, perhaps moved */
    GArray *lays;   /* of sp_lay, one for each blank */
    sp_packing_rules rules;
    double missing;   /* the area of the blanks that have no place */
    double imbalance; /* the most bead at one position, over the mean */
    size_t cut_off;   /* as sp_aisles_find counts */
} sp_packing;

/* Copies the stands. `start` is NULL, or a packing whose lays are kept though they bar new ways. */
sp_packing *sp_packing_make(sp_yard *yard, const GArray *stands, sp_packing_rules rules,
                            const sp_packing *start);
void sp_packing_free(sp_packing *packing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_packing, sp_packing_free)

#endif
