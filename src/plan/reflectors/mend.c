/*
 * A covering problem. Places are taken greedily: first poles, for the positions that poles alone
 * can mend, and then any. Then each that is not needed goes, and any two that one can stand in for.
 */
#include "plan/reflectors/mend.h"

#include "plan/reflectors/places.h"
#include "plan/reflectors/resection.h"

static const double LEAST_APART = 0.45; /* m, so that a lidar tells two reflectors apart */

/* These settle ties. A sight line that opens a new direction is worth 1. */
static const double NEW_DIRECTION = G_PI / 3;
static const double COST_OF_A_METRE = 0.02;
static const double WORTH_OF_A_SHARED_POLE = 1;

/* A position that fails. */
typedef struct need {
    const sp_scene *scene;
    GArray *marks; /* of sp_point: the surveyed ones that it sees, then the chosen ones */
    size_t surveyed;
    sp_fix fix;
    bool *sees; /* for each place */
    bool open;  /* the search is to mend it */
} need;

typedef struct search {
    const sp_proposal *places;
    size_t place_count;
    double *bonus; /* for each place */
    bool *barred;  /* for each place */
    need *needs;
    size_t need_count;
    GArray *chosen; /* of size_t */
} search;

GArray *sp_sighting_marks(const sp_sighting *sighting)
{
    GArray *marks = SP_ARRAY_OF(sp_point);
    for (size_t i = 0; i < sighting->line_count; i++) {
        if (sighting->lines[i].sight == SP_SIGHT_CLEAR) {
            g_array_append_val(marks, sighting->lines[i].end);
        }
    }
    return marks;
}

static size_t chosen_at(const search *state, size_t index)
{
    return g_array_index(state->chosen, size_t, index);
}

static void refresh(const search *state)
{
    for (need *one = state->needs; one < state->needs + state->need_count; one++) {
        g_array_set_size(one->marks, (guint)one->surveyed);
        for (size_t i = 0; i < state->chosen->len; i++) {
            if (one->sees[chosen_at(state, i)]) {
                g_array_append_val(one->marks, state->places[chosen_at(state, i)].at);
            }
        }
        one->fix = sp_resection_fix(one->scene->station, one->marks);
    }
}

static bool fails(const need *one)
{
    return one->open && !sp_fix_holds(one->fix);
}

static size_t count_failing(const search *state)
{
    size_t count = 0;
    for (size_t i = 0; i < state->need_count; i++) {
        count += fails(&state->needs[i]);
    }
    return count;
}

/* About how many reflectors a fix still lacks. It is 0 where the fix holds. */
static double shortfall(sp_fix fix)
{
    const double narrow =
        fix.spread >= SP_LEAST_SPREAD - SP_EPSILON ? 0 : 1 - fix.spread / SP_LEAST_SPREAD / 2;
    return fmax(0, SP_LEAST_SIGHTS - (double)fix.count) + narrow;
}

/* Whether a place stands too near a chosen one, or in line with it as some position sees them. */
static bool clashes(const search *state, size_t place)
{
    const sp_point at = state->places[place].at;
    for (size_t i = 0; i < state->chosen->len; i++) {
        const size_t chosen = chosen_at(state, i);
        const sp_point other = state->places[chosen].at;
        if (sp_point_distance(at, other) < LEAST_APART) {
            return true;
        }
        for (const need *one = state->needs; one < state->needs + state->need_count; one++) {
            if ((one->sees[chosen] && sp_resection_hides(one->scene->station, at, other)) ||
                (one->sees[place] && sp_resection_hides(one->scene->station, other, at))) {
                return true;
            }
        }
    }
    return false;
}

typedef struct worth {
    double gain;  /* in shortfall */
    size_t mends; /* positions */
    sp_mount mount;
    double comfort;
} worth;

static double comfort_of(const need *one, sp_point at)
{
    const sp_point way = sp_point_sub(at, one->scene->station);
    double turn = NEW_DIRECTION;
    for (size_t i = 0; i < one->marks->len; i++) {
        const sp_point mark = g_array_index(one->marks, sp_point, i);
        turn = fmin(turn, fabs(sp_point_turn(way, sp_point_sub(mark, one->scene->station))));
    }
    return turn / NEW_DIRECTION - COST_OF_A_METRE * sp_point_distance(one->scene->station, at);
}

static worth worth_of(const search *state, size_t place)
{
    const sp_point at = state->places[place].at;
    worth sum = {0, 0, state->places[place].mount, state->bonus[place]};
    for (const need *one = state->needs; one < state->needs + state->need_count; one++) {
        if (one->sees[place] && fails(one)) {
            const sp_fix fix = sp_resection_with(one->scene->station, one->marks, one->fix, at);
            sum.gain += shortfall(one->fix) - shortfall(fix);
            sum.mends += sp_fix_holds(fix);
            sum.comfort += comfort_of(one, at);
        }
    }
    return sum;
}

static bool is_better(worth a, worth b)
{
    if (fabs(a.gain - b.gain) > SP_EPSILON) {
        return a.gain > b.gain;
    }
    return a.mount != b.mount ? a.mount < b.mount : a.comfort > b.comfort + SP_EPSILON;
}

/* The best place that helps at all and mends at least `mends` positions, or SP_NONE. */
static size_t best_place(const search *state, sp_mount worst, size_t mends)
{
    size_t best = SP_NONE;
    worth most = {0};
    for (size_t i = 0; i < state->place_count; i++) {
        if (state->barred[i] || state->places[i].mount > worst) {
            continue;
        }
        const worth value = worth_of(state, i);
        if (value.gain > SP_EPSILON && value.mends >= mends && is_better(value, most) &&
            !clashes(state, i)) {
            best = i;
            most = value;
        }
    }
    return best;
}

/* Takes places while they help. Positions that still fail then are closed. */
static void take_greedily(const search *state, sp_mount worst)
{
    for (size_t i = 0; i < state->need_count; i++) {
        state->needs[i].open = true;
    }
    for (size_t place = best_place(state, worst, 0); place != SP_NONE;
         place = best_place(state, worst, 0)) {
        g_array_append_val(state->chosen, place);
        refresh(state);
    }
    for (size_t i = 0; i < state->need_count; i++) {
        state->needs[i].open = sp_fix_holds(state->needs[i].fix);
    }
}

/* The worse mounts go first. */
static void drop_needless(const search *state)
{
    for (int mount = SP_MOUNT_DECK; mount >= SP_MOUNT_POLE; mount--) {
        for (guint i = 0; i < state->chosen->len; i++) {
            const size_t place = chosen_at(state, i);
            if ((int)state->places[place].mount != mount) {
                continue;
            }
            g_array_remove_index(state->chosen, i);
            refresh(state);
            if (count_failing(state) > 0) {
                g_array_insert_val(state->chosen, i, place);
            } else {
                i--;
            }
        }
    }
    refresh(state);
}

/* A quick test that spares most searches for a stand-in. */
static bool lacks_at_most_one(const search *state)
{
    for (const need *one = state->needs; one < state->needs + state->need_count; one++) {
        if (fails(one) && one->fix.count + 1 < SP_LEAST_SIGHTS) {
            return false;
        }
    }
    return true;
}

/* Whether some place is in view both of a position that sees `a` and of one that sees `b`. */
static bool are_neighbours(const search *state, size_t a, size_t b, const bool *share_a_place)
{
    for (size_t i = 0; i < state->need_count; i++) {
        for (size_t k = 0; state->needs[i].sees[a] && k < state->need_count; k++) {
            if (state->needs[k].sees[b] && share_a_place[i * state->need_count + k]) {
                return true;
            }
        }
    }
    return false;
}

static bool merge(const search *state, guint first, guint second)
{
    const size_t a = chosen_at(state, first);
    const size_t b = chosen_at(state, second);
    g_array_remove_index(state->chosen, second);
    g_array_remove_index(state->chosen, first);
    refresh(state);
    const sp_mount worst = MAX(state->places[a].mount, state->places[b].mount);
    const size_t place =
        lacks_at_most_one(state) ? best_place(state, worst, count_failing(state)) : SP_NONE;
    g_array_insert_vals(state->chosen, first, place != SP_NONE ? &place : &a, 1);
    if (place == SP_NONE) {
        g_array_insert_val(state->chosen, second, b);
    }
    refresh(state);
    return place != SP_NONE;
}

static void merge_pairs(const search *state, sp_arena *scratch)
{
    const size_t count = state->need_count;
    bool *share_a_place = SP_NEW(scratch, bool, count *count);
    for (size_t place = 0; place < state->place_count; place++) {
        for (size_t i = 0; i < count; i++) {
            for (size_t k = 0; state->needs[i].sees[place] && k < count; k++) {
                share_a_place[i * count + k] |= state->needs[k].sees[place];
            }
        }
    }
    for (guint first = 0; first < state->chosen->len; first++) {
        for (guint second = first + 1; second < state->chosen->len; second++) {
            if (are_neighbours(state, chosen_at(state, first), chosen_at(state, second),
                               share_a_place) &&
                merge(state, first, second)) {
                drop_needless(state);
                second = first;
            }
        }
    }
}

/* Whether a place would crowd a surveyed reflector, or hide one that some position uses. */
static bool is_in_the_way(const sp_schedule *schedule, const sp_sighting *sightings,
                          const sp_proposal *place)
{
    for (size_t job = 0; job < schedule->plan->job_count; job++) {
        const sp_position *position = &schedule->plan->jobs[job].position;
        for (size_t i = 0; position->level == place->level && i < sightings[job].line_count; i++) {
            const sp_sight_line *line = &sightings[job].lines[i];
            const sp_point at = schedule->scenario->reflectors[line->reflector].at;
            if (sp_point_distance(at, place->at) < LEAST_APART ||
                (line->sight == SP_SIGHT_CLEAR &&
                 sp_resection_hides(position->at, place->at, at))) {
                return true;
            }
        }
    }
    return false;
}

static bool has_pole_at(const GArray *proposals, sp_point at)
{
    for (size_t i = 0; i < proposals->len; i++) {
        const sp_proposal *earlier = &g_array_index(proposals, sp_proposal, i);
        if (earlier->mount == SP_MOUNT_POLE && sp_point_distance(earlier->at, at) < SP_EPSILON) {
            return true;
        }
    }
    return false;
}

static need need_of(const search *state, const sp_scene *scene, const sp_sighting *sighting,
                    sp_arena *scratch)
{
    need one = {.scene = scene,
                .marks = sp_sighting_marks(sighting),
                .surveyed = sighting->fix.count,
                .fix = sighting->fix,
                .sees = SP_NEW(scratch, bool, state->place_count)};
    for (size_t i = 0; i < state->place_count; i++) {
        one.sees[i] = !state->barred[i] && sp_place_serves(&state->places[i], scene);
    }
    return one;
}

static void enter(const search *state, const need *one, size_t first, sp_sighting *sighting)
{
    g_autoptr(GArray) numbers = SP_ARRAY_OF(size_t);
    for (size_t i = 0; i < state->chosen->len; i++) {
        if (one->sees[chosen_at(state, i)]) {
            const size_t number = first + i;
            g_array_append_val(numbers, number);
        }
    }
    sighting->proposals =
        sp_arena_copy_array(one->scene->schedule->arena, numbers, &sighting->proposal_count);
    sighting->mended = one->fix;
}

void sp_mend_level(const GPtrArray *scenes, sp_sighting *sightings, GArray *proposals)
{
    const sp_schedule *schedule = ((const sp_scene *)g_ptr_array_index(scenes, 0))->schedule;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    g_autoptr(GArray) places = sp_places_list(scenes);
    g_autoptr(GArray) chosen = SP_ARRAY_OF(size_t);
    const search state = {.places = (const void *)places->data,
                          .place_count = places->len,
                          .bonus = SP_NEW(scratch, double, places->len),
                          .barred = SP_NEW(scratch, bool, places->len),
                          .needs = SP_NEW(scratch, need, scenes->len),
                          .need_count = scenes->len,
                          .chosen = chosen};
    for (size_t i = 0; i < state.place_count; i++) {
        state.barred[i] = is_in_the_way(schedule, sightings, &state.places[i]);
        state.bonus[i] = has_pole_at(proposals, state.places[i].at) ? WORTH_OF_A_SHARED_POLE : 0;
    }
    for (size_t i = 0; i < state.need_count; i++) {
        const sp_scene *scene = g_ptr_array_index(scenes, i);
        state.needs[i] = need_of(&state, scene, &sightings[scene->job], scratch);
    }
    take_greedily(&state, SP_MOUNT_POLE);
    drop_needless(&state);
    take_greedily(&state, SP_MOUNT_DECK);
    drop_needless(&state);
    merge_pairs(&state, scratch);

    for (const need *one = state.needs; one < state.needs + state.need_count; one++) {
        if (one->open) {
            enter(&state, one, proposals->len, &sightings[one->scene->job]);
        }
        g_array_unref(one->marks);
    }
    for (size_t i = 0; i < chosen->len; i++) {
        g_array_append_val(proposals, state.places[chosen_at(&state, i)]);
    }
}
