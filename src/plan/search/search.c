/*
 * An iterated local search. Each round draws a batch of new agendas near the current one and
 * simulates them side by side. When those stop helping, it jumps to a few changes from the best.
 */
#include "plan/search/search.h"

#include "base/parallel.h"
#include "plan/search/moves.h"
#include "plan/search/score.h"
#include "plan/search/starts.h"

enum {
    BATCH = SP_START_COUNT,
    MOST_DRAWS = 25,  /* in a row that give nothing new */
    LONGEST_JUMP = 6, /* changes */

    /* The default effort is so many events of simulation, within these counts of evaluations. */
    DEFAULT_EVENTS = 20000000,
    LEAST_EVALUATIONS = 32,
    MOST_EVALUATIONS = 4000,

    /* At the default effort it ends after so many evaluations with no gain, for each move there is.
     */
    PATIENCE = 12,
    /* Near the bound it ends sooner, once so many events have brought no gain. */
    EVENTS_NEAR_BOUND = 500000,
};

/* A plan this close to the lower bound leaves little to find. */
static const double NEAR_BOUND = 0.01;

static const size_t MEMO_BYTES = (size_t)150 << 20;

typedef struct entrant {
    sp_agenda agenda;
    sp_score score;
} entrant;

typedef struct search {
    const sp_stock *stock;
    const sp_options *options;
    GRand *random;
    GHashTable *seen; /* of gint64: the agendas' fingerprints */
    entrant best, current, batch[BATCH];
    size_t batch_count;
    size_t moves, budget, last_gain, last_step; /* the last three in evaluations */
    sp_search_report report;
} search;

static guint64 mix(guint64 hash, size_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 29;
}

/* A task's place among the stations matters only where both need a crew. */
static bool is_new(search *s, const sp_agenda *agenda)
{
    const sp_stock *stock = s->stock;
    guint64 stations = 1;
    guint64 claims = 2;
    for (size_t place = 0; place < stock->turn_count; place++) {
        const size_t turn = agenda->order[place];
        if (turn < stock->station_count) {
            stations = mix(mix(stations, turn), 2 * agenda->robots[turn] + agenda->unbroken[turn]);
        }
        claims = stock->turns[turn].claims ? mix(claims, turn) : claims;
    }
    const guint64 fingerprint = stations ^ claims;
    return g_hash_table_add(s->seen, g_memdup2(&fingerprint, sizeof fingerprint));
}

static void copy(const search *s, const entrant *from, entrant *to)
{
    sp_agenda_copy(s->stock, &from->agenda, &to->agenda);
    to->score = from->score;
}

static bool leads(const sp_score *a, const sp_score *b)
{
    const int sign = sp_score_compare(a, b);
    return sign != 0 ? sign < 0 : a->haste < b->haste;
}

static void evaluate(size_t index, void *data)
{
    search *s = data;
    s->batch[index].score = sp_score_of(s->stock, &s->batch[index].agenda, 1);
}

/* The best plan changes only for a better one, so that of equals the input's own order stays. */
static void judge_batch(search *s, bool jumps)
{
    sp_memo_limit(s->stock->base.memo, MEMO_BYTES);
    sp_parallel_for(s->batch_count, s->options->threads, evaluate, s);
    s->report.evaluations += s->batch_count;
    for (size_t i = 0; i < s->batch_count; i++) {
        const entrant *next = &s->batch[i];
        if (sp_score_compare(&next->score, &s->best.score) < 0) {
            copy(s, next, &s->best);
            s->last_gain = s->report.evaluations;
        }
        if ((jumps && i == 0) || leads(&next->score, &s->current.score)) {
            copy(s, next, &s->current);
            s->last_step = s->report.evaluations;
        }
    }
}

static bool has_room(const search *s)
{
    return s->batch_count < BATCH && s->report.evaluations + s->batch_count < s->budget;
}

static void try_starts(search *s, sp_arena *arena)
{
    const sp_agenda blank = sp_agenda_new(s->stock, arena);
    s->batch_count = 0;
    for (size_t start = 1; start < SP_START_COUNT && has_room(s); start++) {
        sp_agenda *agenda = &s->batch[s->batch_count].agenda;
        sp_agenda_copy(s->stock, &blank, agenda);
        s->batch_count += sp_start_make(s->stock, start, agenda, NULL) && is_new(s, agenda);
    }
    judge_batch(s, false);
}

/* Where few changes give nothing new, it makes more. */
static void draw_batch(search *s, const entrant *from, size_t changes)
{
    s->batch_count = 0;
    for (size_t failures = 0; has_room(s) && failures < (size_t)MOST_DRAWS * LONGEST_JUMP;) {
        sp_agenda *agenda = &s->batch[s->batch_count].agenda;
        sp_agenda_copy(s->stock, &from->agenda, agenda);
        sp_moves_make(s->stock, agenda, changes + failures / MOST_DRAWS, s->random);
        if (is_new(s, agenda)) {
            s->batch_count++;
            failures = 0;
        } else {
            failures++;
        }
    }
}

static bool is_worth_going_on(const search *s, sp_time bound)
{
    const sp_score *best = &s->best.score;
    const bool near = best->unfinished + best->crossings + best->cold_joints == 0 &&
                      (double)best->makespan <= (1 + NEAR_BOUND) * (double)bound;
    const size_t patience =
        MIN(s->moves * PATIENCE, near ? EVENTS_NEAR_BOUND / MAX(best->work, 1) : SIZE_MAX);
    return s->options->effort > 0 || s->report.evaluations - s->last_gain < MAX(patience, BATCH);
}

static bool may_go_on(search *s)
{
    const sp_options *options = s->options;
    const double best = s->best.score.unfinished ? 0 : sp_time_seconds(s->best.score.makespan);
    if (options->progress &&
        !options->progress(s->report.evaluations, s->budget, best, options->data)) {
        s->report.interrupted = true;
    }
    return !s->report.interrupted && s->report.evaluations < s->budget;
}

static void run(search *s, sp_time bound, sp_arena *arena)
{
    s->best.score = sp_score_of(s->stock, &s->best.agenda, s->options->threads);
    s->report.evaluations = 1;
    is_new(s, &s->best.agenda);
    copy(s, &s->best, &s->current);
    const size_t affordable = DEFAULT_EVENTS / MAX(s->best.score.work, 1);
    s->budget = s->options->effort > 0 ? s->options->effort
                                       : CLAMP(affordable, LEAST_EVALUATIONS, MOST_EVALUATIONS);
    if (may_go_on(s)) {
        try_starts(s, arena);
    }
    while (is_worth_going_on(s, bound) && may_go_on(s)) {
        const bool jumps = s->report.evaluations - s->last_step >= 2 * s->moves;
        const size_t changes = jumps ? (size_t)g_rand_int_range(s->random, 2, LONGEST_JUMP + 1) : 1;
        draw_batch(s, jumps ? &s->best : &s->current, changes);
        if (s->batch_count == 0) {
            break;
        }
        judge_batch(s, jumps);
    }
}

void sp_search_improve(const sp_stock *stock, const sp_options *options, sp_time bound,
                       sp_agenda *agenda, sp_search_report *report)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    const guint32 seed[] = {(guint32)options->seed, (guint32)(options->seed >> 32)};
    g_autoptr(GRand) random = g_rand_new_with_seed_array(seed, G_N_ELEMENTS(seed));
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    search s = {.stock = stock,
                .options = options,
                .random = random,
                .seen = seen,
                .best.agenda = *agenda,
                .current.agenda = sp_agenda_new(stock, arena),
                .moves = sp_moves_count(stock)};
    for (size_t i = 0; i < BATCH; i++) {
        s.batch[i].agenda = sp_agenda_new(stock, arena);
    }
    if (s.moves > 0 && !report->interrupted) {
        run(&s, bound, arena);
    }
    report->evaluations += s.report.evaluations;
    report->gained |= s.last_gain > 0;
    report->interrupted |= s.report.interrupted;
}
