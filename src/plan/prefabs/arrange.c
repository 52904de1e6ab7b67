#include "plan/prefabs/arrange.h"

#include "plan/prefabs/places.h"

enum {
    MOST_ROUNDS = 3,   /* of moving each position in turn */
    MOST_REPACKS = 6,  /* for one position that is added */
    MOST_ADDED = 1000, /* positions */
    /* In sp_yard.effort, for each spell of moving positions: about 0.2 s. */
    MOVING_EFFORT = 3000000,
    /* The same, where all prefabs have a place and only the work is uneven. */
    EVENING_EFFORT = MOVING_EFFORT / 6,
    /* For all that a level is given to move positions between those that it adds. */
    LEVEL_EFFORT = 5 * MOVING_EFFORT
};

/* m2. Packings that differ by less leave out as much. */
static const double SAME_AREA = 1e-4;

/* Work is even enough if no position has more than this times the mean. */
static const double EVEN_ENOUGH = 1.1;

/* A position is moved for the sake of evenness only if that gains this share of the mean. */
static const double WORTH_MOVING = 0.02;

static bool is_complete(const sp_packing *packing)
{
    return packing->missing == 0;
}

static bool is_even(const sp_packing *packing)
{
    return is_complete(packing) && packing->imbalance <= EVEN_ENOUGH;
}

/* Frees the worse of the two. */
static bool keep_better(sp_packing **best, sp_packing *other)
{
    const bool better =
        is_complete(*best)
            ? is_complete(other) && other->imbalance < (*best)->imbalance - WORTH_MOVING
            : other->missing < (*best)->missing - SAME_AREA;
    sp_packing_free(better ? *best : other);
    *best = better ? other : *best;
    return better;
}

/* In tidy rows if they hold all, and otherwise as tightly as can be. */
static sp_packing *pack(sp_yard *yard, const GArray *stands, sp_packing_rules rules)
{
    rules.lanes.tight = false;
    sp_packing *best = sp_packing_make(yard, stands, rules, NULL);
    if (!is_complete(best)) {
        rules.lanes.tight = true;
        keep_better(&best, sp_packing_make(yard, stands, rules, NULL));
    }
    return best;
}

/* A move must not wall in a robot that was free. */
static bool move_stand(sp_yard *yard, sp_packing **best, size_t index, size_t limit)
{
    g_autoptr(GArray) stands = g_array_copy((*best)->stands);
    g_autoptr(GArray) places = sp_places_to_move(yard, stands, index);
    bool gained = false;
    for (size_t i = 0; i < places->len && !is_even(*best) && yard->effort < limit; i++) {
        g_array_index(stands, sp_stand, index).position.at = g_array_index(places, sp_point, i);
        g_autoptr(sp_packing) other = pack(yard, stands, (*best)->rules);
        if (other->cut_off <= (*best)->cut_off) {
            gained |= keep_better(best, g_steal_pointer(&other));
        }
    }
    return gained;
}

static void move_stands(sp_yard *yard, sp_packing **best)
{
    const size_t effort = is_complete(*best) ? EVENING_EFFORT : MOVING_EFFORT;
    const size_t limit = MIN(yard->effort + effort, LEVEL_EFFORT);
    const size_t count = (*best)->stands->len;
    size_t idle = 0;
    for (size_t i = 0; i < MOST_ROUNDS * count && idle < count; i++) {
        if (is_even(*best) || yard->effort >= limit) {
            return;
        }
        const bool fixed = g_array_index((*best)->stands, sp_stand, i % count).given != SP_NONE;
        idle = !fixed && move_stand(yard, best, i % count, limit) ? 1 : idle + 1;
    }
}

typedef struct trial {
    double missing;
    sp_point at;
} trial;

static int by_missing(const void *a, const void *b)
{
    return SP_COMPARE(((const trial *)a)->missing, ((const trial *)b)->missing);
}

/* Places are ranked by what they add to the packing as it is, and the best are packed afresh. */
static bool add_stand(sp_yard *yard, sp_packing **best)
{
    g_autoptr(GArray) places = sp_places_to_add(yard, *best);
    g_autoptr(GArray) stands = g_array_copy((*best)->stands);
    const sp_stand added = {.position = {.origin = yard->scenario->levels[yard->level].origin,
                                         .level = yard->level,
                                         .step = SP_NONE,
                                         .robot = SP_NONE},
                            .given = SP_NONE,
                            .robot = yard->robot};
    g_array_append_val(stands, added);
    sp_point *at = &g_array_index(stands, sp_stand, stands->len - 1).position.at;
    g_autoptr(GArray) trials = SP_ARRAY_OF(trial);
    for (size_t i = 0; i < places->len; i++) {
        *at = g_array_index(places, sp_point, i);
        g_autoptr(sp_packing) rough = sp_packing_make(yard, stands, (*best)->rules, *best);
        const trial one = {rough->missing, *at};
        g_array_append_val(trials, one);
    }
    g_array_sort(trials, by_missing);
    bool gained = false;
    for (size_t i = 0; i < MIN(trials->len, MOST_REPACKS) && !is_complete(*best); i++) {
        if (gained && yard->effort > LEVEL_EFFORT) {
            break;
        }
        *at = g_array_index(trials, trial, i).at;
        gained |= keep_better(best, pack(yard, stands, (*best)->rules));
    }
    return gained;
}

bool sp_arrange_may_add(const sp_yard *yard)
{
    for (size_t i = 0; i < yard->stands->len; i++) {
        if (g_array_index(yard->stands, sp_stand, i).given != SP_NONE) {
            return yard->scenario->levels[yard->level].more_positions;
        }
    }
    return true;
}

static void add_stands(sp_yard *yard, sp_packing **best)
{
    for (size_t i = 0;
         i < MOST_ADDED && sp_arrange_may_add(yard) && !is_complete(*best) && add_stand(yard, best);
         i++) {
        move_stands(yard, best);
    }
}

/* Packs again under looser rules, which then stay. */
static void relax(sp_yard *yard, sp_packing **best, sp_packing_rules rules)
{
    if (!is_complete(*best)) {
        keep_better(best, pack(yard, (*best)->stands, rules));
        (*best)->rules = rules;
    }
}

/* A position that was added, and then lost its prefabs to a later one, is of no use. */
static void drop_idle(const sp_yard *yard, sp_packing *packing)
{
    sp_lay *lays = (sp_lay *)packing->lays->data;
    for (guint stand = packing->stands->len; stand-- > yard->stands->len;) {
        bool idle = true;
        for (size_t i = 0; i < packing->lays->len; i++) {
            idle &= lays[i].stand != stand;
        }
        for (size_t i = 0; idle && i < packing->lays->len; i++) {
            lays[i].stand -= lays[i].stand != SP_NONE && lays[i].stand > stand;
        }
        if (idle) {
            g_array_remove_index(packing->stands, stand);
        }
    }
}

sp_packing *sp_arrange(sp_yard *yard)
{
    sp_packing_rules rules = {0};
    sp_packing *best = pack(yard, yard->stands, rules);
    move_stands(yard, &best);
    /* Land costs nothing, but a deck that the user drew is filled first. */
    if (yard->deck.edge_count > 0) {
        add_stands(yard, &best);
    }
    if (yard->on_ground) {
        rules.lanes.land = true;
        relax(yard, &best, rules);
        move_stands(yard, &best);
    }
    if (yard->on_ground || yard->deck.edge_count == 0) {
        add_stands(yard, &best);
    }
    rules.askew = true;
    relax(yard, &best, rules);
    rules.overtime = true;
    relax(yard, &best, rules);
    if (is_complete(best)) {
        drop_idle(yard, best);
    }
    return best;
}
