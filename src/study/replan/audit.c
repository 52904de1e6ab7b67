/* Whether what a log says can have happened, and whether it kept the gates. */
#include "model/curing.h"
#include "study/replan/ledger.h"

/* Logs are kept to the minute. */
static const sp_time SLACK = SP_MINUTE;

/* Something that the log says was done. */
typedef struct deed {
    const char *id, *verb;
    sp_time time;
    sp_origin origin;
} deed;

/* Of the gates that a deed broke, the one that opened last. */
typedef struct breach {
    sp_time opens;
    const char *id, *gate;
} breach;

static bool follows(const sp_ledger *ledger, deed own, const char *id, const char *verb,
                    sp_time time)
{
    if (time == SP_NEVER) {
        return sp_ledger_refuse(ledger, own.origin, own.id, "Add the entry that is missing.",
                                "it is %s on %s, but the log does not have %s %s", own.verb,
                                sp_ledger_date(ledger, own.time).text, id, verb);
    }
    return time <= own.time ||
           sp_ledger_refuse(ledger, own.origin, own.id, "Mend one of the two dates.",
                            "it is %s on %s, before %s is %s on %s", own.verb,
                            sp_ledger_date(ledger, own.time).text, id, verb,
                            sp_ledger_date(ledger, time).text);
}

static void await_gate(const sp_ledger *ledger, size_t element, sp_gate gate, breach *worst)
{
    const sp_scenario *scenario = ledger->plan->scenario;
    const sp_time opens = sp_curing_opens(scenario, gate, ledger->past.parts[element].printed);
    if (opens > worst->opens) {
        *worst = (breach){opens, scenario->elements[element].id, sp_gate_name(gate)};
    }
}

static void warn_of_gate(const sp_ledger *ledger, deed own, breach worst)
{
    if (worst.opens > own.time + SLACK) {
        sp_finding_add(ledger->findings, ledger->arena, SP_SEVERITY_WARNING, "log-gate", own.id,
                       "%s:%ld: %s was %s on %s, %s before %s reached its \"%s\" gate. Have it "
                       "inspected.",
                       own.origin.file, own.origin.line, own.id, own.verb,
                       sp_ledger_date(ledger, own.time).text,
                       sp_time_words(worst.opens - own.time).text, worst.id, worst.gate);
    }
}

static void warn_of_order(const sp_ledger *ledger, deed own, const char *id, sp_time over)
{
    if (over > own.time + SLACK) {
        sp_finding_add(ledger->findings, ledger->arena, SP_SEVERITY_WARNING, "log-gate", own.id,
                       "%s:%ld: %s was %s on %s, before %s was over.%s", own.origin.file,
                       own.origin.line, own.id, own.verb, sp_ledger_date(ledger, own.time).text, id,
                       over == SP_NEVER ? " That is not in the log, so it is still planned." : "");
    }
}

static sp_time task_over(const sp_ledger *ledger, size_t task)
{
    const sp_scenario *scenario = ledger->plan->scenario;
    const sp_time end = ledger->past.tasks[task];
    return end < SP_NEVER ? sp_curing_end(scenario, sp_curing_task(&scenario->tasks[task]), end)
                          : SP_NEVER;
}

static sp_time in_place(const sp_ledger *ledger, size_t element)
{
    const sp_past_part *part = &ledger->past.parts[element];
    return ledger->plan->scenario->elements[element].kind == SP_ELEMENT_WALL ? part->printed
                                                                             : part->installed;
}

static size_t home_of(const sp_element *part)
{
    return part->kind == SP_ELEMENT_WALL ? part->level : part->install_on;
}

static bool audit_beneath(const sp_ledger *ledger, deed own, size_t level, bool prints,
                          breach *worst)
{
    const sp_scenario *scenario = ledger->plan->scenario;
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element *part = &scenario->elements[i];
        const bool wall = part->kind == SP_ELEMENT_WALL;
        if (home_of(part) != level) {
            continue;
        }
        if (!follows(ledger, own, part->id, wall ? "printed beneath it" : "installed beneath it",
                     in_place(ledger, i))) {
            return false;
        }
        await_gate(ledger, i, SP_GATE_STAND, worst);
        if (wall && prints) {
            await_gate(ledger, i, SP_GATE_BEAR, worst);
        }
    }
    for (size_t i = 0; i < scenario->task_count; i++) {
        const sp_task *task = &scenario->tasks[i];
        if (task->on == level || (task->role == SP_TASK_BRACES &&
                                  scenario->elements[task->after[0].index].level == level)) {
            warn_of_order(ledger, own, task->id, task_over(ledger, i));
        }
    }
    return true;
}

static void audit_job(const sp_ledger *ledger, const sp_job *job)
{
    const sp_past_stay *stay = sp_past_stay_of(&ledger->past, job);
    const sp_level *level = &ledger->plan->scenario->levels[job->position.level];
    const deed own = {job->position.id, "at work", stay->from, stay->origin};
    breach worst = {0};
    for (size_t k = 0; k < level->on_count; k++) {
        if (!audit_beneath(ledger, own, level->on[k], stay->layers > 0 && stay->from == stay->at,
                           &worst)) {
            return;
        }
    }
    warn_of_gate(ledger, own, worst);
}

/* A floor unit that is set shows that what lay under it had been taken away. */
static void audit_covered(sp_ledger *ledger, deed own, size_t element)
{
    const sp_prefab_way *ways = ledger->plan->lifting.prefabs;
    for (size_t k = 0; k < ways[element].over_count; k++) {
        const size_t under = ways[element].over[k];
        sp_past_part *part = &ledger->past.parts[under];
        const char *id = ledger->plan->scenario->elements[under].id;
        if (!ways[under].handled) {
            follows(ledger, own, id, "installed", part->installed);
        } else if (follows(ledger, own, id, "printed", part->printed) && under != element &&
                   !ledger->part_lines[under].stored.file && part->installed > own.time) {
            part->stored = MIN(part->stored, own.time);
        }
    }
}

static void audit_prefab(sp_ledger *ledger, size_t element)
{
    const sp_scenario *scenario = ledger->plan->scenario;
    const sp_element *prefab = &scenario->elements[element];
    const sp_past_part *part = &ledger->past.parts[element];
    const sp_part_lines *lines = &ledger->part_lines[element];
    const deed stored = {prefab->id, "stored", part->stored, lines->stored};
    const deed set = {prefab->id, "installed", part->installed, lines->installed};
    breach worst = {0};
    if (lines->stored.file && !ledger->plan->lifting.prefabs[element].handled) {
        sp_ledger_refuse(ledger, stored.origin, prefab->id, "Leave the entry out.",
                         "the plan lifts it straight to its place, not to the handling area");
    } else if (lines->stored.file && follows(ledger, stored, "it", "printed", part->printed)) {
        await_gate(ledger, element, SP_GATE_LIFT, &worst);
        warn_of_gate(ledger, stored, worst);
    }
    if (set.time == SP_NEVER || !follows(ledger, set, "it", "printed", part->printed) ||
        (lines->stored.file && !follows(ledger, set, "it", "stored", part->stored))) {
        return;
    }
    await_gate(ledger, element, SP_GATE_LIFT, &worst);
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element *wall = &scenario->elements[i];
        if (wall->kind != SP_ELEMENT_WALL || wall->level != prefab->install_on) {
            continue;
        }
        if (!follows(ledger, set, wall->id, "printed beneath it", ledger->past.parts[i].printed)) {
            return;
        }
        await_gate(ledger, i, SP_GATE_BEAR, &worst);
    }
    warn_of_gate(ledger, set, worst);
    audit_covered(ledger, set, element);
}

static void await_level(const sp_ledger *ledger, deed own, size_t level)
{
    const sp_scenario *scenario = ledger->plan->scenario;
    sp_time done = 0;
    for (size_t i = 0; i < scenario->element_count; i++) {
        done = home_of(&scenario->elements[i]) == level ? MAX(done, in_place(ledger, i)) : done;
    }
    warn_of_order(ledger, own, scenario->levels[level].id, done);
}

static void audit_task(const sp_ledger *ledger, size_t index)
{
    const sp_scenario *scenario = ledger->plan->scenario;
    const sp_task *task = &scenario->tasks[index];
    const deed own = {task->id, "done", ledger->past.tasks[index], ledger->task_lines[index]};
    if (task->on != SP_NONE) {
        await_level(ledger, own, task->on);
    }
    for (const sp_after *after = task->after; after < task->after + task->after_count; after++) {
        if (after->kind == SP_AFTER_TASK) {
            warn_of_order(ledger, own, scenario->tasks[after->index].id,
                          task_over(ledger, after->index));
        } else if (after->kind == SP_AFTER_ELEMENT) {
            warn_of_order(ledger, own, scenario->elements[after->index].id,
                          in_place(ledger, after->index));
        } else {
            await_level(ledger, own, after->index);
        }
    }
}

/* A robot stays at a position until that is finished. */
static void audit_unfinished(const sp_ledger *ledger, const sp_job *job)
{
    const sp_plan *plan = ledger->plan;
    const sp_past_stay *stay = sp_past_stay_of(&ledger->past, job);
    const char *robot = plan->scenario->robots[stay->robot].id;
    const sp_time parked = ledger->past.parked[stay->robot];
    const char *elsewhere = parked < SP_NEVER && parked > stay->at ? "its parking place" : NULL;
    for (const sp_job *other = plan->jobs; other < plan->jobs + plan->job_count; other++) {
        const sp_past_stay *next = sp_past_stay_of(&ledger->past, other);
        if (other != job && next->begun && next->robot == stay->robot &&
            (sp_past_is_laid(&ledger->past, other) ? next->from > stay->at : other > job)) {
            elsewhere = other->position.id;
        }
    }
    if (elsewhere) {
        sp_ledger_refuse(ledger, stay->origin, job->position.id,
                         "Log it as printed, or name the robot of each position. A return to an "
                         "unfinished position cannot be planned.",
                         "it is unfinished, at %zu of %s, but the log also has %s at %s",
                         stay->layers, sp_text_count(sp_job_end_layer(job), "layer").text, robot,
                         elsewhere);
    }
}

bool sp_ledger_audit(sp_ledger *ledger)
{
    const sp_plan *plan = ledger->plan;
    for (const sp_job *job = plan->jobs; job < plan->jobs + plan->job_count; job++) {
        if (sp_past_stay_of(&ledger->past, job)->begun) {
            audit_job(ledger, job);
            if (!sp_past_is_laid(&ledger->past, job)) {
                audit_unfinished(ledger, job);
            }
        }
    }
    for (size_t i = 0; i < plan->scenario->element_count; i++) {
        if (plan->scenario->elements[i].kind == SP_ELEMENT_PREFAB) {
            audit_prefab(ledger, i);
        }
    }
    for (size_t i = 0; i < plan->scenario->task_count; i++) {
        if (ledger->past.tasks[i] < SP_NEVER) {
            audit_task(ledger, i);
        }
    }
    return !*ledger->error;
}
