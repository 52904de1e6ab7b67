/* A derived scenario while elements are being added to it. */
#ifndef SP_PLAN_PREFABS_DRAFT_H
#define SP_PLAN_PREFABS_DRAFT_H

#include "model/scenario.h"

typedef struct sp_draft {
    sp_scenario *scenario; /* its elements are those below */
    sp_arena *arena;       /* the scenario's */
    GArray *elements;      /* of sp_element */
    GArray *findings;      /* of sp_finding */
    GHashTable *ids;       /* all that are in use */
    sp_error **error;
    bool crowded; /* a prefab was refused for want of room */
} sp_draft;

sp_draft *sp_draft_new(const sp_scenario *parent, sp_error **error);
void sp_draft_free(sp_draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_draft, sp_draft_free)

/* Hands over the scenario. */
sp_scenario *sp_draft_finish(sp_draft *draft);

/* Pointers to elements do not outlast this call. */
void sp_draft_add(sp_draft *draft, const sp_element *element);

static inline sp_element *sp_draft_element(const sp_draft *draft, size_t index)
{
    return &g_array_index(draft->elements, sp_element, index);
}

/* Takes the first free id of `stem`, `link` and a number after `*number`, which it advances. */
const char *sp_draft_id(sp_draft *draft, const char *stem, const char *link, size_t *number);

#endif
