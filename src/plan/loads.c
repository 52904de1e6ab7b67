#include "plan/loads.h"

#include "sim/cranes.h"

static size_t strongest_crane(const sp_plan *plan, size_t element)
{
    size_t best = 0;
    for (size_t crane = 1; crane < plan->scenario->crane_count; crane++) {
        if (sp_cranes_prefab_capacity(plan, element, crane) >
            sp_cranes_prefab_capacity(plan, element, best)) {
            best = crane;
        }
    }
    return best;
}

static void refuse(const sp_plan *plan, size_t index, const sp_crane *crane, sp_error **error)
{
    const sp_element *prefab = &plan->scenario->elements[index];
    const sp_quantity *quantity = &plan->quantities[index];
    const bool at_pick_up =
        sp_crane_capacity(crane, quantity->centre) < sp_crane_capacity(crane, prefab->install_at);
    const sp_point place = at_pick_up ? quantity->centre : prefab->install_at;
    const char *where = at_pick_up ? "printed" : "installed";
    const double capacity = sp_crane_capacity(crane, place);
    const double radius = sp_point_distance(crane->mast, place);
    const double jib = crane->chart[crane->chart_count - 1].radius;
    if (crane->fixed && radius > jib) {
        sp_error_add(error, SP_IMPOSSIBLE, prefab->origin, prefab->id,
                     "it is %s %s m from crane %s, which is %s m beyond its reach of %s m", where,
                     sp_text_number(radius, 2).text, crane->id,
                     sp_text_number(radius - jib, 2).text, sp_text_number(jib, 2).text);
        sp_error_remedy(error, "Move the crane or the prefab, or add a crane that reaches it.");
        return;
    }
    g_autofree char *limit = crane->fixed ? g_strdup_printf(" at %s m, where it is %s",
                                                            sp_text_number(radius, 2).text, where)
                                          : g_strdup("");
    sp_error_add(error, SP_IMPOSSIBLE, prefab->origin, prefab->id,
                 "it is %s kg too heavy: it weighs %s kg, and crane %s lifts %s kg%s",
                 sp_text_number(ceil(quantity->mass - capacity), 0).text,
                 sp_text_number(quantity->mass, 0).text, crane->id,
                 sp_text_number(capacity, 0).text, limit);
    sp_error_remedy(error, "Divide it into lighter prefabs, or use a stronger crane%s.",
                    crane->fixed ? " or one that stands nearer" : "");
}

bool sp_loads_check(const sp_plan *plan, sp_error **error)
{
    bool all_lift = true;
    for (size_t i = 0; i < plan->scenario->element_count; i++) {
        if (plan->scenario->elements[i].kind != SP_ELEMENT_PREFAB) {
            continue;
        }
        const size_t crane = strongest_crane(plan, i);
        if (sp_cranes_prefab_capacity(plan, i, crane) < plan->quantities[i].mass) {
            refuse(plan, i, &plan->scenario->cranes[crane], error);
            all_lift = false;
        }
    }
    return all_lift;
}
