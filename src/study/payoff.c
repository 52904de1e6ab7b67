#include "study/payoff.h"

#include "base/rows.h"
#include "model/rates.h"
#include "sim/hire.h"

/* Less is a rounding error. */
static const double LEAST_MONEY = 0.005;

static bool lacks(const sp_cost *cost, const sp_charge *item)
{
    bool found = false;
    for (const sp_charge *one = cost->unpriced; one < cost->unpriced + cost->unpriced_count;
         one++) {
        found |= one->kind == item->kind && g_strcmp0(one->id, item->id) == 0;
    }
    return found;
}

/* What has no rate and would decide: a printer, or what is priced in the other plan alone. */
static const char *deciding_gap(const sp_cost *cost, const sp_cost *other)
{
    for (const sp_charge *one = cost->unpriced; one < cost->unpriced + cost->unpriced_count;
         one++) {
        if (one->kind == SP_COST_PRINTERS ||
            (sp_cost_has(other, one->kind) && !lacks(other, one))) {
            return sp_charge_name(one);
        }
    }
    return NULL;
}

/* Why two costs cannot be set against each other, or NULL. */
static const char *obstacle(const sp_cost *base, const sp_cost *own, sp_arena *arena)
{
    const char *gap = deciding_gap(own, base) ? deciding_gap(own, base) : deciding_gap(base, own);
    if (gap) {
        return sp_arena_printf(arena, "%s has no rate", gap);
    }
    if (base->charge_count == 0 || own->charge_count == 0) {
        return "one of the plans has no rates";
    }
    return g_strcmp0(base->currency, own->currency) != 0 ? "the currencies differ" : NULL;
}

/* Rates never change a schedule, so a plan's cost is linear in each. */
static double even_robot_rate(const sp_schedule *base, const sp_schedule *own, double extra)
{
    double days = 0;
    double charged = 0;
    for (size_t i = base->scenario->robot_count; i < own->scenario->robot_count; i++) {
        const double hired = (double)sp_hire_of_robot(own, i).days;
        const double rate =
            sp_rates_tariff(own->scenario->rates, own->scenario->robots[i].id).per_day;
        days += hired;
        charged += isnan(rate) ? 0 : hired * rate;
    }
    return days > 0 && sp_comparison_adds_robots(base, own) ? (charged - extra) / days : NAN;
}

static const char *say_robot_rate(double rate, const char *currency, sp_arena *arena)
{
    if (isnan(rate)) {
        return "";
    }
    return rate < 0 ? " It is dearer even with no day rate for an added robot."
                    : sp_arena_printf(arena, " The costs are equal at %s a day for an added robot.",
                                      sp_cost_words(arena, rate, currency));
}

static const char *conclude(const sp_payoff *payoff, const char *currency, sp_arena *arena)
{
    const char *money = sp_cost_words(arena, fabs(payoff->extra), currency);
    if (payoff->pays == SP_PAYS_DEPENDS) {
        const char *worth = sp_cost_words(arena, payoff->day_worth, currency);
        return payoff->saved > 0
                   ? sp_arena_printf(arena,
                                     "It costs %s more, so it pays only if a day saved is worth "
                                     "more than %s",
                                     money, worth)
                   : sp_arena_printf(arena,
                                     "It costs %s less, so it pays only if a day lost is worth "
                                     "less than %s",
                                     money, worth);
    }
    const char *costs = payoff->extra == 0 ? "the same"
                                           : sp_arena_printf(arena, "%s %s", money,
                                                             payoff->extra > 0 ? "more" : "less");
    return sp_arena_printf(arena, "It %s: it costs %s",
                           payoff->pays == SP_PAYS_YES ? "pays" : "does not pay", costs);
}

sp_payoff sp_payoff_of(const sp_comparison *comparison, size_t plan, sp_arena *arena)
{
    const sp_schedule *first = comparison->plans[0].schedule;
    const sp_schedule *schedule = comparison->plans[plan].schedule;
    const sp_cost base = sp_cost_of_schedule(first, arena);
    const sp_cost own = sp_cost_of_schedule(schedule, arena);
    sp_payoff payoff = {SP_PAYS_UNKNOWN, NAN, first->makespan - schedule->makespan, NAN, NAN, NULL};
    if (base.charge_count + own.charge_count == 0) {
        return payoff;
    }
    const char *why = obstacle(&base, &own, arena);
    if (why) {
        payoff.words = sp_arena_printf(arena, "Whether it pays is not known, as %s.", why);
        return payoff;
    }
    payoff.extra = fabs(own.total - base.total) < LEAST_MONEY ? 0 : own.total - base.total;
    const double days =
        ABS(payoff.saved) < SP_LEAST_DIFFERENCE ? 0 : (double)payoff.saved / (double)SP_DAY;
    if (payoff.extra * days > 0) {
        payoff.pays = SP_PAYS_DEPENDS;
        payoff.day_worth = payoff.extra / days;
    } else {
        payoff.pays = payoff.extra < 0 || days > 0 ? SP_PAYS_YES : SP_PAYS_NO;
    }
    payoff.robot_rate = even_robot_rate(first, schedule, payoff.extra);
    const bool beside = payoff.pays == SP_PAYS_DEPENDS && sp_cost_has(&own, SP_COST_OVERHEAD);
    const char *caveats =
        sp_cost_caveats(arena, own.unpriced_count + own.unused_count > 0 ? &own : &base);
    payoff.words = sp_arena_printf(arena, "%s%s.%s%s", conclude(&payoff, own.currency, arena),
                                   beside ? " beyond the site's overhead" : "",
                                   say_robot_rate(payoff.robot_rate, own.currency, arena),
                                   caveats ? sp_arena_printf(arena, " %s", caveats) : "");
    return payoff;
}

const char *sp_pays_name(sp_pays pays)
{
    static const char *const names[] = {"unknown", "yes", "no", "depends"};
    return names[pays];
}

void sp_payoff_add_rows(GPtrArray *rows, const sp_comparison *comparison)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    sp_cost *costs = SP_NEW(arena, sp_cost, comparison->count);
    size_t charges = 0;
    for (size_t i = 0; i < comparison->count; i++) {
        costs[i] = sp_cost_of_schedule(comparison->plans[i].schedule, arena);
        charges += costs[i].charge_count;
    }
    if (charges == 0) {
        return;
    }
    sp_rows_start(rows, "Cost");
    for (sp_cost_kind kind = 0; kind <= SP_COST_KIND_COUNT; kind++) {
        const bool total = kind == SP_COST_KIND_COUNT;
        const char **cells = SP_NEW(arena, const char *, comparison->count);
        bool occurs = false;
        for (size_t i = 0; i < comparison->count; i++) {
            const sp_cost *cost = &costs[i];
            if (total ? cost->charge_count > 0 : sp_cost_has(cost, kind)) {
                cells[i] =
                    sp_cost_words(arena, total ? cost->total : cost->by_kind[kind], cost->currency);
                occurs = true;
            }
        }
        if (occurs) {
            sp_rows_start(rows, total ? "in all" : sp_cost_kind_name(kind));
        }
        for (size_t i = 0; occurs && i < comparison->count; i++) {
            sp_rows_add(rows, "%s", cells[i] ? cells[i] : "-");
        }
    }
}
