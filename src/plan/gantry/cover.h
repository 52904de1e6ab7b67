/* Where a gantry stands so that its workspaces cover the building. All is in the gantry's axes. */
#ifndef SP_PLAN_GANTRY_COVER_H
#define SP_PLAN_GANTRY_COVER_H

#include "model/gantry.h"

/* Metres that a workspace keeps beyond the beads, where there is a choice. */
#define SP_GANTRY_SPARE 0.1

typedef enum sp_patch_kind {
    SP_PATCH_WALL,   /* a short length of bead, which two placements may share */
    SP_PATCH_PREFAB, /* printed whole */
    SP_PATCH_GROUND, /* not to be printed. Like the two above, it bars the rails */
    SP_PATCH_MAST,   /* bars the bridge too */
} sp_patch_kind;

typedef struct sp_patch {
    sp_box box;
    sp_patch_kind kind;
    const char *id;
    sp_origin origin;
} sp_patch;

/* Of an array of sp_patch, one that keeps the gantry from standing at a workspace; or NULL. */
const sp_patch *sp_gantry_barred_by(const sp_gantry *gantry, const GArray *patches,
                                    sp_box workspace);

/*
 * Adds to an array of sp_box the workspaces for what those in it leave. They are the fewest if they
 * lie in one row. Returns NULL, or a patch that no placement was found for.
 */
const sp_patch *sp_gantry_cover(const sp_gantry *gantry, const GArray *patches, GArray *workspaces);

#endif
