/*
 * A limited area takes one level's prefabs at a time, in the sequence that frees their places
 * soonest. Otherwise it could fill up with units whose places are still covered.
 */
#include "sim/yard.h"

static bool has_turn(const sp_site *site, size_t element)
{
    const size_t before = site->plan->lifting.prefabs[element].follows;
    return before == SP_NONE ? site->yard.to_come == 0
                             : site->element_times[before].taken != SP_NONE;
}

static bool has_room(const sp_site *site, size_t element)
{
    const sp_lifting *lifting = &site->plan->lifting;
    return site->yard.area + lifting->prefabs[element].area <= lifting->room + SP_EPSILON;
}

bool sp_yard_admits(const sp_site *site, size_t element, sp_reason *reason)
{
    if (site->plan->lifting.room == INFINITY) {
        return true;
    }
    *reason = sp_reason_later(site->yard.changed, *reason);
    return has_turn(site, element) && has_room(site, element);
}

void sp_yard_enter(sp_site *site, size_t element)
{
    sp_yard_state *yard = &site->yard;
    yard->area += site->plan->lifting.prefabs[element].area;
    yard->count++;
    yard->to_come = site->plan->lifting.prefabs[element].to_come;
    yard->changed = sp_reason_at(site->now, site->element_times[element].taken);
    if (yard->area > yard->peak.area + SP_EPSILON) {
        yard->peak = (sp_handling_use){yard->area, yard->count, site->now};
    }
}

void sp_yard_leave(sp_site *site, size_t element)
{
    site->yard.area -= site->plan->lifting.prefabs[element].area;
    site->yard.count--;
    site->yard.changed = site->latest;
}

bool sp_yard_check(sp_site *site)
{
    const sp_lifting *lifting = &site->plan->lifting;
    for (size_t i = 0; i < site->scenario->element_count; i++) {
        if (!lifting->prefabs[i].handled || site->element_times[i].taken != SP_NONE ||
            sp_gates_reason(site->gates, SP_MAY_TAKE, i).time == SP_NEVER || !has_turn(site, i) ||
            has_room(site, i)) {
            continue;
        }
        const double needed = fmax(lifting->least_room, site->yard.area + lifting->prefabs[i].area);
        sp_error_add(site->error, SP_IMPOSSIBLE, site->scenario->handling.origin,
                     site->scenario->elements[i].id,
                     "there is no room for it on the handling area, which has %s m² and holds %s "
                     "that cannot be installed yet",
                     sp_text_number(lifting->room, 1).text,
                     sp_text_count(site->yard.count, "prefab").text);
        return sp_error_remedy(site->error,
                               "Enlarge the area to at least %s m², or print some prefabs where no "
                               "floor closes over them.",
                               sp_text_number(ceil(needed), 0).text);
    }
    return true;
}
