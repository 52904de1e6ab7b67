#include "plan/loads.h"

#include "sim/cranes.h"

static const sp_crane *strongest_crane(const sp_scenario *scenario, sp_segment lift)
{
    const sp_crane *best = scenario->cranes;
    for (const sp_crane *crane = best + 1; crane < scenario->cranes + scenario->crane_count;
         crane++) {
        best = sp_cranes_capacity(crane, lift) > sp_cranes_capacity(best, lift) ? crane : best;
    }
    return best;
}

static const char *place_words(const sp_plan *plan, size_t index, sp_point place)
{
    if (sp_point_distance(place, plan->scenario->elements[index].install_at) == 0) {
        return "installed";
    }
    return sp_point_distance(place, plan->quantities[index].centre) == 0
               ? "printed"
               : "laid on the handling area";
}

static void refuse(const sp_plan *plan, size_t index, sp_segment lift, sp_error **error)
{
    const sp_element *prefab = &plan->scenario->elements[index];
    const sp_quantity *quantity = &plan->quantities[index];
    const sp_crane *crane = strongest_crane(plan->scenario, lift);
    const sp_point place = sp_crane_capacity(crane, lift.from) < sp_crane_capacity(crane, lift.to)
                               ? lift.from
                               : lift.to;
    const char *where = place_words(plan, index, place);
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
    g_autofree char *rigging = sp_cranes_rigging_words(crane);
    sp_error_add(error, SP_IMPOSSIBLE, prefab->origin, prefab->id,
                 "it is %s kg too heavy: it weighs %s kg, and crane %s lifts %s kg%s%s",
                 sp_text_number(ceil(quantity->mass - capacity), 0).text,
                 sp_text_number(quantity->mass, 0).text, crane->id,
                 sp_text_number(capacity, 0).text, rigging, limit);
    sp_error_remedy(error, "Divide it into lighter prefabs, or use a stronger crane%s.",
                    crane->fixed ? " or one that stands nearer" : "");
}

static bool check_lift(const sp_plan *plan, size_t index, bool to_handling, sp_error **error)
{
    const sp_segment lift = sp_cranes_prefab_lift(plan, index, to_handling);
    if (sp_cranes_capacity(strongest_crane(plan->scenario, lift), lift) <
        plan->quantities[index].mass) {
        refuse(plan, index, lift, error);
        return false;
    }
    return true;
}

bool sp_loads_check(const sp_plan *plan, sp_error **error)
{
    bool all_lift = true;
    for (size_t i = 0; i < plan->scenario->element_count; i++) {
        if (plan->scenario->elements[i].kind == SP_ELEMENT_PREFAB) {
            all_lift &= (!plan->lifting.prefabs[i].handled || check_lift(plan, i, true, error)) &&
                        check_lift(plan, i, false, error);
        }
    }
    return all_lift;
}
