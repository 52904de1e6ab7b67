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

static sp_scenario *resolve(const sp_scenario *scenario, double speed, bool *crowded,
                            sp_error **error)
{
    g_autoptr(sp_draft) draft = sp_draft_new(scenario, error);
    /* Floors come first, while the walls that will have lintels are still whole at the top. */
    bool sound = sp_floors_divide(draft);
    sound &= sp_lintels_make(draft);
    sound = sound && sp_nest_all(draft, speed);
    *crowded = draft->crowded;
    return sound ? sp_draft_finish(draft) : NULL;
}

/*
 * The speed sways how walls are divided, and that where positions may stand among the prefabs. A
 * division that suits a slower nozzle suits this one too, so it is tried before a level is refused.
 */
sp_scenario *sp_prefabs_resolve(const sp_scenario *scenario, sp_error **error)
{
    if (!has_work(scenario)) {
        return sp_scenario_share(scenario);
    }
    const double speed = scenario->process.speed;
    bool crowded = false;
    sp_scenario *resolved = resolve(scenario, speed, &crowded, error);
    for (int slower = 2; crowded && slower <= 4; slower *= 2) {
        resolved = resolve(scenario, speed / slower, &crowded, NULL);
    }
    if (resolved && error) {
        g_clear_pointer(error, sp_error_free);
    }
    return resolved;
}
