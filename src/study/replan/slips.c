/* The first plan beside the new one. */
#include "sim/chain.h"
#include "sim/stretches.h"
#include "study/replan/replan.h"

static const sp_period NOTHING = {SP_NEVER, 0};

static sp_period widened(sp_period span, sp_time start, sp_time end)
{
    return (sp_period){MIN(span.start, start), MAX(span.end, end)};
}

/* With no past, that of the first plan. */
static sp_period level_span(const sp_schedule *schedule, const sp_past *past, size_t level,
                            bool *done)
{
    sp_period span = NOTHING;
    *done = true;
    for (size_t i = 0; i < schedule->scenario->element_count; i++) {
        const sp_element *part = &schedule->scenario->elements[i];
        const sp_element_times *times = &schedule->elements[i];
        if (part->level == level) {
            span = widened(span, times->first_layer, times->last_layer);
            *done &= past && past->parts[i].printed < SP_NEVER;
        }
        if (part->kind == SP_ELEMENT_PREFAB && part->install_on == level) {
            const sp_activity *lift = &schedule->activities[times->lift];
            const bool logged = past && past->parts[i].installed < SP_NEVER;
            span = widened(span, lift->start, logged ? past->parts[i].installed : lift->end);
            *done &= logged;
        }
    }
    return span;
}

static void add_levels(const sp_replan *replan, GArray *slips)
{
    for (size_t i = 0; i < replan->first->scenario->level_count; i++) {
        bool done = false;
        sp_slip slip = {.kind = SP_SLIP_LEVEL, .id = replan->first->scenario->levels[i].id};
        slip.first = level_span(replan->first, NULL, i, &done);
        slip.now = level_span(replan->rest, &replan->past, i, &done);
        slip.state = slip.now.start < replan->past.today ? SP_SLIP_UNDER_WAY : SP_SLIP_TO_DO;
        slip.state = done ? SP_SLIP_DONE : slip.state;
        if (slip.first.start < SP_NEVER) {
            g_array_append_val(slips, slip);
        }
    }
}

static void add_positions(const sp_replan *replan, GArray *slips)
{
    const sp_plan *first = replan->first->plan;
    const sp_plan *plan = replan->rest->plan;
    for (size_t i = 0; i < plan->job_count; i++) {
        const sp_job *job = &plan->jobs[i];
        const sp_past_stay *stay = sp_past_stay_of(&replan->past, job);
        const sp_job_times *was = &replan->first->jobs[first->pieces[job->first_piece].job];
        const sp_job_times *now = &replan->rest->jobs[i];
        const sp_slip_state begun = stay->begun ? SP_SLIP_UNDER_WAY : SP_SLIP_TO_DO;
        const sp_slip slip = {.kind = SP_SLIP_POSITION,
                              .id = job->position.id,
                              .state = sp_past_is_laid(&replan->past, job) ? SP_SLIP_DONE : begun,
                              .first = {was->setup, was->last_layer},
                              .now = {now->setup, now->last_layer},
                              .robot = plan->scenario->robots[job->robot].id,
                              .layers = sp_job_end_layer(job),
                              .layers_laid = stay->layers};
        g_array_append_val(slips, slip);
    }
}

static sp_period *task_spans(const sp_schedule *schedule, sp_arena *arena)
{
    sp_period *spans = SP_NEW(arena, sp_period, schedule->scenario->task_count);
    for (size_t i = 0; i < schedule->scenario->task_count; i++) {
        spans[i] = NOTHING;
    }
    for (size_t i = 0; i < schedule->activity_count; i++) {
        const sp_activity *part = &schedule->activities[i];
        if (part->task != SP_NONE) {
            spans[part->task] = widened(spans[part->task], part->start, part->end);
        }
    }
    return spans;
}

static void add_tasks(const sp_replan *replan, GArray *slips)
{
    const sp_period *first = task_spans(replan->first, replan->arena);
    const sp_period *now = task_spans(replan->rest, replan->arena);
    for (size_t i = 0; i < replan->first->scenario->task_count; i++) {
        const sp_time logged = replan->past.tasks[i];
        const sp_slip slip = {.kind = SP_SLIP_TASK,
                              .id = replan->first->scenario->tasks[i].id,
                              .state = logged < SP_NEVER ? SP_SLIP_DONE : SP_SLIP_TO_DO,
                              .first = first[i],
                              .now = logged < SP_NEVER ? (sp_period){logged, logged} : now[i]};
        g_array_append_val(slips, slip);
    }
}

static void list_work(sp_replan *replan)
{
    sp_schedule ahead = *replan->rest;
    while (ahead.activity_count > 0 && ahead.activities->start < replan->past.today) {
        ahead.activities++;
        ahead.activity_count--;
    }
    const sp_work_stretch *stretches =
        sp_work_stretches(&ahead, replan->arena, &replan->work_count);
    sp_replan_line *lines = SP_NEW(replan->arena, sp_replan_line, replan->work_count);
    for (size_t i = 0; i < replan->work_count; i++) {
        lines[i] = (sp_replan_line){
            stretches[i].start, stretches[i].end,
            sp_arena_adopt(replan->arena, sp_work_stretch_describe(&ahead, &stretches[i]))};
    }
    replan->work = lines;
}

static void list_chain(sp_replan *replan)
{
    const sp_time today = replan->past.today;
    sp_schedule ahead = *replan->rest;
    while (ahead.chain_count > 0 && ahead.chain->end <= today) {
        ahead.chain++;
        ahead.chain_count--;
    }
    const sp_chain_entry *entries = sp_chain_entries(&ahead, replan->arena, &replan->chain_count);
    sp_replan_line *lines = SP_NEW(replan->arena, sp_replan_line, replan->chain_count);
    for (size_t i = 0; i < replan->chain_count; i++) {
        lines[i] = (sp_replan_line){MAX(entries[i].start, today),
                                    entries[i].start + entries[i].duration, entries[i].words};
    }
    replan->chain = lines;
}

void sp_replan_compare(sp_replan *replan)
{
    g_autoptr(GArray) slips = SP_ARRAY_OF(sp_slip);
    add_levels(replan, slips);
    add_positions(replan, slips);
    add_tasks(replan, slips);
    replan->slips = sp_arena_copy_array(replan->arena, slips, &replan->slip_count);
    list_work(replan);
    list_chain(replan);
}

const char *sp_slip_kind_name(sp_slip_kind kind)
{
    static const char *const names[SP_SLIP_KIND_COUNT] = {"level", "position", "task"};
    return names[kind];
}

sp_words sp_slip_progress(const sp_slip *slip)
{
    static const char *const names[] = {"to do", "under way", "done"};
    sp_words words;
    g_strlcpy(words.text, names[slip->state], sizeof words.text);
    if (slip->state == SP_SLIP_UNDER_WAY && slip->layers > 0) {
        g_snprintf(words.text, sizeof words.text, "%zu of %zu layers", slip->layers_laid,
                   slip->layers);
    }
    return words;
}

sp_words sp_slip_words(sp_time slip)
{
    const sp_time size = (ABS(slip) + SP_MINUTE / 2) / SP_MINUTE * SP_MINUTE;
    sp_words words = {"on time"};
    if (size > 0) {
        g_snprintf(words.text, sizeof words.text, "%.40s %s", sp_time_words(size).text,
                   slip > 0 ? "late" : "early");
    }
    return words;
}
