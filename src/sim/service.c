#include "sim/service.h"

#include "base/text.h"
#include "model/pump.h"

sp_service sp_service_of(const sp_schedule *schedule, size_t supply)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_plan *plan = schedule->plan;
    const sp_supply *own = &scenario->supplies[supply];
    sp_service service = {0};
    for (const sp_job *job = plan->jobs; job < plan->jobs + plan->job_count; job++) {
        const sp_robot *robot = &scenario->robots[job->robot];
        if (robot->supply != own) {
            continue;
        }
        const double z = scenario->levels[job->position.level].z;
        service.hose =
            fmax(service.hose, sp_supply_hose_needed(own, job->position.at, z, robot->reach));
        for (size_t p = job->first_piece; p < job->end_piece; p++) {
            service.volume += plan->pieces[p].path * sp_process_section(&scenario->process);
        }
    }
    for (size_t i = 0; i < schedule->waste_count; i++) {
        const sp_waste *waste = &schedule->waste[i];
        if (scenario->robots[plan->jobs[waste->job].robot].supply == own) {
            service.volume += waste->mass / scenario->material.density;
        }
    }
    service.mass = service.volume * scenario->material.density;
    for (size_t i = 0; i < scenario->robot_count; i++) {
        if (scenario->robots[i].supply == own) {
            service.robots++;
            service.wait += schedule->robot_time[i].time[SP_USE_SUPPLY];
        }
    }
    for (size_t i = 0; i < schedule->delivery_count; i++) {
        service.refills += schedule->deliveries[i].supply == supply;
    }
    return service;
}

char *sp_service_robots(const sp_scenario *scenario, size_t supply)
{
    GString *ids = g_string_new(NULL);
    for (size_t i = 0; i < scenario->robot_count; i++) {
        if (scenario->robots[i].supply == &scenario->supplies[supply]) {
            g_string_append_printf(ids, "%s%s", ids->len > 0 ? ", " : "", scenario->robots[i].id);
        }
    }
    return g_string_free(ids, FALSE);
}

static void remark_on_waits(const sp_schedule *schedule, const sp_supply *supply,
                            const sp_service *service, GArray *findings)
{
    const sp_process *process = &schedule->scenario->process;
    const double flow = process->speed * sp_process_section(process) * (double)service->robots;
    g_autoptr(GString) why = g_string_new(NULL);
    if (supply->rate * (1 + SP_EPSILON) < flow) {
        g_string_append_printf(why,
                               " It mixes %s m³/h, and would need %s m³/h for %s at full speed.",
                               sp_text_number(supply->rate * 3600, 2).text,
                               sp_text_number(ceil(flow * 360000 - SP_EPSILON) / 100, 2).text,
                               sp_text_count(service->robots, "nozzle").text);
    }
    if (service->refills > 0) {
        const double used = fmin(flow, supply->rate) * sp_time_seconds(supply->refill) *
                            schedule->scenario->material.density;
        if (used > supply->reorder) {
            g_string_append_printf(
                why,
                " Up to %s kg is printed while a refill is on its way, and it is "
                "ordered with %s kg left: raise reorder%s.",
                sp_text_number(used, 0).text, sp_text_number(supply->reorder, 0).text,
                2 * used > supply->silo ? " and silo" : "");
        } else {
            g_string_append_printf(why, " Its silo takes %s: a larger one needs fewer.",
                                   sp_text_count(service->refills, "refill").text);
        }
    }
    if (why->len == 0 && service->refills == 0 && schedule->scenario->material.pump) {
        return; /* flushes and the hopper's refills have findings of their own */
    }
    sp_finding_add(findings, schedule->arena, SP_SEVERITY_WARNING, "supply-short", NULL,
                   "Robots wait %s for concrete from %s.%s", sp_time_words(service->wait).text,
                   supply->id, why->str);
}

void sp_service_remark(const sp_schedule *schedule, GArray *findings)
{
    const sp_scenario *scenario = schedule->scenario;
    for (size_t i = 0; i < scenario->supply_count; i++) {
        const sp_service service = sp_service_of(schedule, i);
        if (service.wait >= SP_SECOND) {
            remark_on_waits(schedule, &scenario->supplies[i], &service, findings);
        }
        if (service.robots > 1) {
            g_autofree char *ids = sp_service_robots(scenario, i);
            sp_finding_add(
                findings, schedule->arena, SP_SEVERITY_NOTE, "supply-shared", NULL,
                "The robots %s share the mixer and the silo of %s, each on its own hose.", ids,
                scenario->supplies[i].id);
        }
    }
}
