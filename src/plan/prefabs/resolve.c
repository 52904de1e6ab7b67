#include "plan/prefabs/resolve.h"

#include "plan/prefabs/floors.h"
#include "plan/prefabs/lintels.h"
#include "plan/prefabs/nest.h"

static bool has_work(const sp_scenario *scenario)
{
    for (size_t i = 0; i < scenario->element_count; i++) {
        if (scenario->elements[i].nest || sp_lintels_wanted(&scenario->elements[i])) {
            return true;
        }
    }
    return scenario->floor_count > 0;
}

sp_scenario *sp_prefabs_resolve(const sp_scenario *scenario, sp_error **error)
{
    if (!has_work(scenario)) {
        return sp_scenario_share(scenario);
    }
    g_autoptr(sp_draft) draft = sp_draft_new(scenario, error);
    /* Floors come first, while the walls that will have lintels are still whole at the top. */
    bool sound = sp_floors_divide(draft);
    sound &= sp_lintels_make(draft);
    return sound && sp_nest_all(draft) ? sp_draft_finish(draft) : NULL;
}
