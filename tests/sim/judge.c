/* The rules of the site, checked on a finished schedule with none of the simulation's logic. */
#include "sim/fixture.h"

static const double SLACK_S = 0.01;
static const double SLACK_M = 0.002;
/* Between two rows an accelerating nozzle is read as a steady one. */
static const double SLACK_ARMS_M = 0.05;

typedef struct hearing {
    const sp_schedule *schedule;
    const sp_scenario *scenario;
    GPtrArray *trace;
    double *first, *last; /* when each element's beads start and end */
} hearing;

#define REQUIRE(condition, ...)                                                                    \
    if (!(condition)) {                                                                            \
        return g_strdup_printf(__VA_ARGS__);                                                       \
    }

#define EACH_ACTIVITY(a, h)                                                                        \
    for (const sp_activity *(a) = (h)->schedule->activities;                                       \
         (a) < (h)->schedule->activities + (h)->schedule->activity_count; (a)++)

static const trace_row *rows_of(const hearing *h, size_t robot, size_t *count)
{
    const GArray *rows = h->trace->pdata[robot];
    *count = rows->len;
    return (const trace_row *)(void *)rows->data;
}

static const sp_position *position_of(const hearing *h, size_t job)
{
    return &h->schedule->plan->jobs[job].position;
}

static bool is_move(const sp_activity *a)
{
    return a->kind == SP_ACTIVITY_DRIVE || a->kind == SP_ACTIVITY_LIFT_ROBOT;
}

static char *judge_order(const hearing *h)
{
    static const unsigned may_follow[] = {
        [SP_ACTIVITY_SETUP] = 1 << SP_ACTIVITY_DRIVE | 1 << SP_ACTIVITY_LIFT_ROBOT,
        [SP_ACTIVITY_RESTART] =
            1 << SP_ACTIVITY_CLEAN | 1 << SP_ACTIVITY_SETUP | 1 << SP_ACTIVITY_RESTART,
        [SP_ACTIVITY_PRINT] = 1 << SP_ACTIVITY_SETUP | 1 << SP_ACTIVITY_RESTART,
        [SP_ACTIVITY_CLEAN] = 1 << SP_ACTIVITY_PRINT,
        [SP_ACTIVITY_DRIVE] =
            1 << SP_ACTIVITY_CLEAN | 1 << SP_ACTIVITY_DRIVE | 1 << SP_ACTIVITY_LIFT_ROBOT,
        [SP_ACTIVITY_LIFT_ROBOT] =
            1 << SP_ACTIVITY_CLEAN | 1 << SP_ACTIVITY_DRIVE | 1 << SP_ACTIVITY_LIFT_ROBOT,
    };
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sp_activity **robots = SP_NEW(scratch, const sp_activity *, h->scenario->robot_count);
    sp_time *cranes = SP_NEW(scratch, sp_time, h->scenario->crane_count);
    sp_time end = 0;
    EACH_ACTIVITY(a, h)
    {
        const double at = sp_time_seconds(a->start);
        end = MAX(end, a->end);
        if (a->crane != SP_NONE) {
            REQUIRE(cranes[a->crane] <= a->start, "a crane does two things at %f s", at);
            cranes[a->crane] = a->end;
        }
        const sp_activity *before = a->robot != SP_NONE ? robots[a->robot] : NULL;
        if (before) {
            REQUIRE(before->end <= a->start, "a robot does two things at %f s", at);
            REQUIRE(may_follow[a->kind] >> before->kind & 1, "a robot skips a step at %f s", at);
            REQUIRE(is_move(a) || a->job == before->job, "a robot jumps at %f s", at);
        }
        if (a->robot != SP_NONE) {
            robots[a->robot] = a;
        }
    }
    REQUIRE(end == h->schedule->makespan, "the plan does not end with its last activity");
    return NULL;
}

static bool is_working_time(const sp_calendar *calendar, sp_time time)
{
    const sp_date date = calendar->start + time;
    bool works = calendar->shift_count == 0;
    for (size_t i = 0; i < 2 * calendar->shift_count; i++) {
        const sp_shift *shift = &calendar->shifts[i / 2];
        const sp_date day = (date / SP_DAY - (sp_date)(i % 2)) * SP_DAY;
        const sp_time to = shift->to + (shift->to <= shift->from ? SP_DAY : 0);
        bool open = shift->days >> (day / SP_DAY + 3) % 7 & 1; /* 1970 began on a Thursday */
        for (size_t k = 0; k < calendar->holiday_count; k++) {
            open &= calendar->holidays[k] != day;
        }
        works |= open && day + shift->from <= date && date < day + to;
    }
    return works;
}

static char *judge_hours(const hearing *h)
{
    EACH_ACTIVITY(a, h)
    {
        for (sp_time t = a->start; t < a->end + 10 * SP_MINUTE && a->end > a->start;
             t += 10 * SP_MINUTE) {
            REQUIRE(is_working_time(&h->scenario->calendar, MIN(t, a->end - 1)),
                    "work goes on outside working hours at %f s", sp_time_seconds(t));
        }
    }
    return NULL;
}

static char *judge_motion(const hearing *h)
{
    const sp_process *process = &h->scenario->process;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    double *laid = SP_NEW(scratch, double, h->scenario->element_count + 1);
    EACH_ACTIVITY(a, h)
    {
        if (a->kind != SP_ACTIVITY_PRINT) {
            continue;
        }
        size_t count = 0;
        const trace_row *rows = rows_of(h, a->robot, &count);
        size_t i = 0;
        while (i < count &&
               (rows[i].t < sp_time_seconds(a->start) - 1e-7 || rows[i].job != a->job)) {
            i++;
        }
        REQUIRE(i < count && rows[i].t < sp_time_seconds(a->start) + SLACK_S,
                "no row opens a print");
        for (i++; i < count && rows[i].t <= sp_time_seconds(a->end) + 1e-7 && rows[i].job == a->job;
             i++) {
            const trace_row *to = &rows[i];
            const double length = sp_point_distance(to[-1].at, to->at);
            const double speed = to->element != SP_NONE ? process->speed : process->travel_speed;
            REQUIRE(length <= speed * (to->t - to[-1].t) + SLACK_M, "too fast at %f s", to->t);
            REQUIRE(sp_point_distance(position_of(h, a->job)->at, to->at) <=
                        h->scenario->robots[a->robot].reach + SLACK_M,
                    "out of reach at %f s", to->t);
            if (to->element != SP_NONE) {
                laid[to->element] += length;
                h->first[to->element] = fmin(h->first[to->element], to[-1].t);
                h->last[to->element] = fmax(h->last[to->element], to->t);
            }
        }
        REQUIRE(rows[i - 1].t > sp_time_seconds(a->end) - SLACK_S, "no row closes a print");
    }
    for (size_t i = 0; i < h->scenario->element_count; i++) {
        REQUIRE(fabs(laid[i] / h->schedule->plan->quantities[i].path - 1) < 0.003,
                "%s gets %f m of bead", h->scenario->elements[i].id, laid[i]);
    }
    return NULL;
}

/* A place is the middle of a move, to a tenth of a millimetre. */
static char *judge_window(const hearing *h)
{
    const sp_material *mix = &h->scenario->material;
    g_autoptr(GHashTable) visits = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (size_t robot = 0; robot < h->scenario->robot_count; robot++) {
        size_t count = 0;
        const trace_row *rows = rows_of(h, robot, &count);
        for (size_t i = 1; i < count; i++) {
            const trace_row *to = &rows[i];
            if (to->element == SP_NONE) {
                continue;
            }
            const sp_point place = sp_point_between(to[-1].at, to->at, 0.5);
            char *key = g_strdup_printf("%zu %ld %ld", to->element, lround(place.x * 1e4),
                                        lround(place.y * 1e4));
            const trace_row *below = g_hash_table_lookup(visits, key);
            g_hash_table_replace(visits, key, (void *)to);
            if (below && fabs((to->z - below->z) / h->scenario->process.layer_height - 1) < 0.1) {
                const double interval = (to->t + to[-1].t - below->t - below[-1].t) / 2;
                REQUIRE(interval > sp_time_seconds(mix->min_layer_time) - 0.5,
                        "a layer is covered after %f s at %f s", interval, to->t);
                REQUIRE(interval < sp_time_seconds(mix->max_layer_time) + 0.5 ||
                            h->schedule->elements[to->element].cold_joints > 0,
                        "a cold joint at %f s goes unreported", to->t);
            }
        }
    }
    return NULL;
}

/* From its setup until it moves away. */
static double leaves_at(const hearing *h, const sp_activity *setup)
{
    EACH_ACTIVITY(a, h)
    {
        if (a > setup && a->robot == setup->robot && is_move(a)) {
            return sp_time_seconds(a->start);
        }
    }
    return INFINITY;
}

static sp_segment arm_at(const hearing *h, const sp_activity *setup, double t, double *changes)
{
    const sp_point base = position_of(h, setup->job)->at;
    EACH_ACTIVITY(a, h)
    {
        if (a->kind != SP_ACTIVITY_PRINT || a->job != setup->job || sp_time_seconds(a->end) <= t) {
            continue;
        }
        if (sp_time_seconds(a->start) > t) {
            *changes = fmin(*changes, sp_time_seconds(a->start));
            break;
        }
        size_t count = 0;
        const trace_row *rows = rows_of(h, a->robot, &count);
        size_t low = 0;
        for (size_t high = count - 1; high - low > 1;) {
            *(rows[(low + high) / 2].t <= t ? &low : &high) = (low + high) / 2;
        }
        *changes = t;
        const double share = (t - rows[low].t) / fmax(rows[low + 1].t - rows[low].t, 1e-9);
        return sp_segment_line(base, sp_point_between(rows[low].at, rows[low + 1].at, share));
    }
    return sp_segment_line(base, base);
}

static char *judge_pair(const hearing *h, const sp_activity *a, const sp_activity *b)
{
    const sp_robot *first = &h->scenario->robots[a->robot];
    const sp_robot *second = &h->scenario->robots[b->robot];
    const sp_level *levels = h->scenario->levels;
    const double clearance = fmax(first->clearance, second->clearance);
    const double closing = 2 * fmax(h->scenario->process.speed, h->scenario->process.travel_speed);
    const double until = fmin(leaves_at(h, a), leaves_at(h, b));
    if (fabs(levels[position_of(h, a->job)->level].z - levels[position_of(h, b->job)->level].z) >=
        fmax(first->height, second->height)) {
        return NULL;
    }
    double t = sp_time_seconds(MAX(a->start, b->start));
    while (t < until) {
        double changes = INFINITY;
        const double gap = sp_segment_gap(arm_at(h, a, t, &changes), arm_at(h, b, t, &changes));
        REQUIRE(gap >= clearance - SLACK_ARMS_M, "%s and %s are %f m apart at %f s", first->id,
                second->id, gap, t);
        t = changes > t ? changes : t + fmax(0.2, (gap - clearance) / closing);
    }
    return NULL;
}

static char *judge_arms(const hearing *h)
{
    EACH_ACTIVITY(a, h)
    {
        for (const sp_activity *b = h->schedule->activities; b < a && a->kind == SP_ACTIVITY_SETUP;
             b++) {
            char *fault =
                b->kind == SP_ACTIVITY_SETUP && a->robot != b->robot ? judge_pair(h, a, b) : NULL;
            if (fault) {
                return fault;
            }
        }
    }
    return NULL;
}

static bool has_aged(const hearing *h, size_t element, sp_time age, double t)
{
    return t >= h->last[element] + sp_time_seconds(age) - SLACK_S;
}

static bool carries(const hearing *h, size_t beneath, size_t level)
{
    bool found = false;
    for (size_t k = 0; k < h->scenario->levels[level].on_count; k++) {
        found |= h->scenario->levels[level].on[k] == beneath;
    }
    return found;
}

static char *judge_install(const hearing *h, const sp_activity *lift)
{
    const sp_element *prefab = &h->scenario->elements[lift->element];
    const double start = sp_time_seconds(lift->start);
    EACH_ACTIVITY(a, h)
    {
        REQUIRE(a->element != lift->element ||
                    has_aged(h, a->element, h->scenario->curing.lift, sp_time_seconds(a->start)),
                "%s is lifted too early", prefab->id);
        REQUIRE(a->element != lift->element || a == lift || a->end <= lift->start,
                "%s is installed before it is fetched", prefab->id);
    }
    for (size_t i = 0; i < h->scenario->element_count; i++) {
        const sp_element *wall = &h->scenario->elements[i];
        REQUIRE(wall->kind != SP_ELEMENT_WALL || wall->level != prefab->install_on ||
                    has_aged(h, i, h->scenario->curing.bear, start),
                "%s is set on %s too early", prefab->id, wall->id);
    }
    EACH_ACTIVITY(a, h)
    {
        const size_t level = a->job != SP_NONE ? position_of(h, a->job)->level : SP_NONE;
        if (a->kind == SP_ACTIVITY_SETUP && level == prefab->install_on) {
            REQUIRE(a->start >= lift->end || leaves_at(h, a) <= start, "%s is set over a robot",
                    prefab->id);
        }
        if (level != SP_NONE && carries(h, prefab->install_on, level)) {
            REQUIRE(a->start >= lift->end && has_aged(h, lift->element, h->scenario->curing.stand,
                                                      sp_time_seconds(a->start)),
                    "a robot stands on %s too early", prefab->id);
        }
    }
    return NULL;
}

static char *judge_wall(const hearing *h, size_t index)
{
    const sp_element *wall = &h->scenario->elements[index];
    for (size_t i = 0; i < h->scenario->element_count; i++) {
        REQUIRE(!carries(h, wall->level, h->scenario->elements[i].level) ||
                    has_aged(h, index, h->scenario->curing.bear, h->first[i]),
                "%s is built on too early", wall->id);
    }
    EACH_ACTIVITY(a, h)
    {
        REQUIRE(a->job == SP_NONE || !carries(h, wall->level, position_of(h, a->job)->level) ||
                    has_aged(h, index, h->scenario->curing.stand, sp_time_seconds(a->start)),
                "a robot stands on %s too early", wall->id);
    }
    return NULL;
}

static char *judge_gates(const hearing *h)
{
    char *fault = NULL;
    for (size_t i = 0; i < h->scenario->element_count && !fault; i++) {
        const size_t lift = h->schedule->elements[i].lift;
        if (h->scenario->elements[i].kind == SP_ELEMENT_WALL) {
            fault = judge_wall(h, i);
        } else {
            REQUIRE(lift != SP_NONE, "%s is never installed", h->scenario->elements[i].id);
            fault = judge_install(h, &h->schedule->activities[lift]);
        }
    }
    return fault;
}

static char *judge_accounts(const hearing *h)
{
    const sp_schedule *schedule = h->schedule;
    for (size_t i = 0; i <= h->scenario->robot_count; i++) {
        const sp_account *account = i > 0 ? &schedule->robot_time[i - 1] : &schedule->chain_time;
        sp_time sum = 0;
        for (sp_use use = 0; use < SP_USE_COUNT; use++) {
            REQUIRE(account->time[use] >= 0, "%s takes less than no time", sp_use_name(use));
            sum += account->time[use];
        }
        REQUIRE(sum == schedule->makespan, "an account does not add up");
    }
    for (size_t i = 0; i < schedule->chain_count; i++) {
        const sp_span *span = &schedule->chain[i];
        REQUIRE(span->start == (i > 0 ? span[-1].end : 0), "the chain has a gap");
        REQUIRE(span->use != SP_USE_OFF_HOURS || h->scenario->calendar.shift_count > 0,
                "the chain blames working hours at %f s, and there are none",
                sp_time_seconds(span->start));
    }
    return NULL;
}

char *judge_schedule(const sp_schedule *schedule)
{
    /* The motion comes before the gates, as it finds when each element is printed. */
    static char *(*const rules[])(const hearing *) = {judge_order,   judge_hours, judge_motion,
                                                      judge_window,  judge_arms,  judge_gates,
                                                      judge_accounts};
    const size_t count = schedule->scenario->element_count;
    g_autoptr(sp_arena) arena = sp_arena_new();
    g_autoptr(GPtrArray) trace = trace_of(schedule);
    const hearing h = {schedule, schedule->scenario, trace, SP_NEW(arena, double, count),
                       SP_NEW(arena, double, count)};
    for (size_t i = 0; i < count; i++) {
        h.first[i] = INFINITY;
    }
    char *fault = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(rules) && !fault; i++) {
        fault = rules[i](&h);
    }
    return fault;
}
