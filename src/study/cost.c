#include "study/cost.h"

#include "model/rates.h"
#include "sim/hire.h"
#include "sim/reinforcement.h"

enum {
    MOST_NAMED = 6
};

static const double THOUSAND = 1000; /* kg in a tonne, and litres in a cubic metre */
static const double WHOLE_FROM = 1000;
static const char SPACE[] = "\u00A0";

typedef struct bill {
    const sp_schedule *schedule;
    const sp_rates *rates;
    GArray *charges, *unpriced, *unused;
} bill;

/* False if there is no rate. */
static bool charge(bill *own, sp_cost_kind kind, const char *id, const char *unit, double quantity,
                   double rate)
{
    const sp_charge one = {kind, id, unit, quantity, rate, quantity * rate};
    g_array_append_vals(own->charges, &one, isnan(rate) ? 0U : 1U);
    return !isnan(rate);
}

static void note_unpriced(bill *own, sp_cost_kind kind, const char *id)
{
    const sp_charge one = {.kind = kind, .id = id};
    g_array_append_val(own->unpriced, one);
}

/* A crew of operators that no task names would otherwise drop out of the cost unseen. */
static void note_unused(bill *own, sp_cost_kind kind, sp_tariff tariff)
{
    const sp_charge one = {.kind = kind, .id = tariff.id};
    g_array_append_vals(own->unused, &one, sp_tariff_has_price(tariff) ? 1U : 0U);
}

static void charge_if_used(bill *own, sp_cost_kind kind, const char *id, const char *unit,
                           double quantity, double rate)
{
    if (quantity > 0 && !charge(own, kind, id, unit, quantity, rate)) {
        note_unpriced(own, kind, id);
    }
}

static double hours(sp_time time)
{
    return (double)time / (double)SP_HOUR;
}

static void charge_machine(bill *own, sp_cost_kind kind, const char *id, sp_hire hire)
{
    const sp_tariff tariff = sp_rates_tariff(own->rates, id);
    if (hire.days == 0) {
        note_unused(own, kind, tariff);
        return;
    }
    bool priced = charge(own, kind, id, "day", (double)hire.days, tariff.per_day);
    priced |= charge(own, kind, id, "hour", hours(hire.busy), tariff.per_hour);
    priced |= charge(own, kind, id, "mobilisation", 1, tariff.mobilisation);
    if (!priced) {
        note_unpriced(own, kind, id);
    }
}

/* How many of a crew an activity keeps busy. */
static unsigned hands_in(const sp_schedule *schedule, const sp_activity *activity, size_t crew)
{
    if (activity->kind == SP_ACTIVITY_TASK) {
        const sp_task *task = &schedule->scenario->tasks[activity->task];
        for (size_t i = 0; i < task->use_count; i++) {
            if (task->uses[i].crew == crew) {
                return task->uses[i].count;
            }
        }
        return 0;
    }
    const sp_use use = sp_activity_use(activity->kind);
    return use == SP_USE_PRINTING || use == SP_USE_SETUP
               ? sp_reinforcement_hands(schedule->plan, &schedule->plan->jobs[activity->job], crew)
               : 0;
}

static void charge_crew(bill *own, size_t index)
{
    const sp_schedule *schedule = own->schedule;
    const sp_crew *crew = &schedule->scenario->crews[index];
    double worked = 0;
    size_t days = 0;
    size_t uncounted = 0; /* the first date after those with work so far */
    for (size_t i = 0; i < schedule->activity_count; i++) {
        const sp_activity *activity = &schedule->activities[i];
        const unsigned hands = hands_in(schedule, activity, index);
        if (hands > 0 && activity->end > activity->start) {
            const size_t end_day = MAX(uncounted, sp_hire_day(schedule, activity->end - 1) + 1);
            days += end_day - MAX(uncounted, sp_hire_day(schedule, activity->start));
            uncounted = end_day;
            worked += hands * hours(activity->end - activity->start);
        }
    }
    const sp_tariff tariff = sp_rates_tariff(own->rates, crew->id);
    if (days == 0) {
        note_unused(own, SP_COST_CREWS, tariff);
        return;
    }
    bool priced = charge(own, SP_COST_CREWS, crew->id, "member-day", (double)days * crew->size,
                         tariff.per_day);
    priced |= charge(own, SP_COST_CREWS, crew->id, "member-hour", worked, tariff.per_hour);
    if (!priced) {
        note_unpriced(own, SP_COST_CREWS, crew->id);
    }
}

static void charge_material(bill *own, const sp_amounts *used)
{
    const sp_material *material = &own->schedule->scenario->material;
    const sp_recipe *recipe = material->recipe;
    const sp_rates *rates = own->rates;
    if (sp_recipe_has_prices(recipe)) {
        for (size_t i = 0; i < recipe->count; i++) {
            charge_if_used(own, SP_COST_CONCRETE, recipe->ingredients[i].id, "t",
                           sp_amounts_ingredient(used, material, i) / THOUSAND,
                           recipe->ingredients[i].per_tonne);
        }
    } else {
        charge_if_used(own, SP_COST_CONCRETE, NULL, "m3", sp_amounts_mixed(used, material),
                       rates->concrete_per_m3);
    }
    charge_if_used(own, SP_COST_ACCELERATOR, NULL, "l", used->accelerator * THOUSAND,
                   rates->accelerator_per_litre);
    charge_if_used(own, SP_COST_DISPOSAL, NULL, "t", used->waste / THOUSAND,
                   rates->disposal_per_tonne);
}

sp_cost sp_cost_of(const sp_schedule *schedule, const sp_quantities *quantities, sp_arena *arena)
{
    const sp_scenario *scenario = schedule->scenario;
    if (!scenario->rates) {
        return (sp_cost){0};
    }
    g_autoptr(GArray) charges = SP_ARRAY_OF(sp_charge);
    g_autoptr(GArray) unpriced = SP_ARRAY_OF(sp_charge);
    g_autoptr(GArray) unused = SP_ARRAY_OF(sp_charge);
    bill own = {schedule, scenario->rates, charges, unpriced, unused};
    for (size_t i = 0; i < scenario->robot_count; i++) {
        charge_machine(&own, SP_COST_PRINTERS, scenario->robots[i].id,
                       sp_hire_of_robot(schedule, i));
    }
    for (size_t i = 0; i < scenario->crane_count; i++) {
        charge_machine(&own, SP_COST_CRANES, scenario->cranes[i].id, sp_hire_of(schedule, i));
    }
    for (size_t i = 0; i < scenario->crew_count; i++) {
        charge_crew(&own, i);
    }
    charge_if_used(&own, SP_COST_OVERHEAD, NULL, "day", (double)quantities->day_count,
                   own.rates->overhead_per_day);
    charge_material(&own, &quantities->total);

    sp_cost cost = {.currency = own.rates->currency, .source = own.rates->source};
    cost.charges = sp_arena_copy_array(arena, charges, &cost.charge_count);
    cost.unpriced = sp_arena_copy_array(arena, unpriced, &cost.unpriced_count);
    cost.unused = sp_arena_copy_array(arena, unused, &cost.unused_count);
    for (size_t i = 0; i < cost.charge_count; i++) {
        cost.by_kind[cost.charges[i].kind] += cost.charges[i].amount;
        cost.total += cost.charges[i].amount;
    }
    return cost;
}

sp_cost sp_cost_of_schedule(const sp_schedule *schedule, sp_arena *arena)
{
    if (!schedule->scenario->rates) {
        return (sp_cost){0};
    }
    const sp_quantities quantities = sp_quantities_of(schedule, arena);
    return sp_cost_of(schedule, &quantities, arena);
}

const char *sp_cost_kind_name(sp_cost_kind kind)
{
    static const char *const names[SP_COST_KIND_COUNT] = {
        "printers", "cranes", "crews", "overhead", "concrete", "accelerator", "disposal"};
    return names[kind];
}

bool sp_cost_has(const sp_cost *cost, sp_cost_kind kind)
{
    bool any = false;
    for (size_t i = 0; i < cost->charge_count; i++) {
        any |= cost->charges[i].kind == kind;
    }
    return any;
}

const char *sp_charge_name(const sp_charge *charge)
{
    return charge->id ? charge->id : sp_cost_kind_name(charge->kind);
}

sp_words sp_cost_figure(double value)
{
    const bool whole = value >= WHOLE_FROM || value == round(value);
    g_autoptr(GString) text = g_string_new(sp_text_number(value, whole ? 0 : 2).text);
    for (gssize at = (gssize)text->len - 3; whole && at > 0; at -= 3) {
        g_string_insert(text, at, SPACE);
    }
    sp_words words;
    g_strlcpy(words.text, text->str, sizeof words.text);
    return words;
}

const char *sp_cost_words(sp_arena *arena, double amount, const char *currency)
{
    return sp_arena_printf(arena, "%s%s%s",
                           sp_cost_figure(amount < 1 ? amount : round(amount)).text,
                           currency ? SPACE : "", currency ? currency : "");
}

static void list_names(GString *text, const char *head, const sp_charge *items, size_t count)
{
    if (count == 0) {
        return;
    }
    g_string_append_printf(text, "%s%s: ", text->len > 0 ? " " : "", head);
    for (size_t i = 0; i < MIN(count, MOST_NAMED); i++) {
        g_string_append_printf(text, "%s%s", i > 0 ? ", " : "", sp_charge_name(&items[i]));
    }
    if (count > MOST_NAMED) {
        g_string_append_printf(text, " and %zu more", count - MOST_NAMED);
    }
    g_string_append_c(text, '.');
}

const char *sp_cost_caveats(sp_arena *arena, const sp_cost *cost)
{
    g_autoptr(GString) text = g_string_new(NULL);
    if (cost->source) {
        g_string_printf(text, "Rates: %s%s", cost->source,
                        g_str_has_suffix(cost->source, ".") ? "" : ".");
    }
    list_names(text, "Not priced", cost->unpriced, cost->unpriced_count);
    list_names(text, "With no work, and so not charged", cost->unused, cost->unused_count);
    return text->len > 0 ? sp_arena_printf(arena, "%s", text->str) : NULL;
}
