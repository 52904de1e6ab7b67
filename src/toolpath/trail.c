#include "toolpath/trail.h"

#include "geometry/index.h"
#include "toolpath/motion.h"

typedef struct mark {
    sp_move move;
    sp_passing start;
} mark;

struct sp_trail {
    GArray *marks;
    sp_index *index;
    double width, seconds;
};

sp_trail *sp_trail_new(const sp_leg *legs, const sp_move *moves, size_t from, size_t to,
                       double width)
{
    sp_trail *trail = g_new(sp_trail, 1);
    *trail = (sp_trail){.marks = SP_ARRAY_OF(mark), .width = width};
    g_autoptr(GArray) segments = SP_ARRAY_OF(sp_segment);
    for (size_t leg = from; leg < to; leg++) {
        double in_leg = 0;
        for (size_t i = legs[leg].first_move; i < legs[leg].end_move; i++) {
            if (legs[leg].piece != SP_NONE) {
                const mark next = {moves[i], {leg, in_leg, trail->seconds}};
                g_array_append_val(trail->marks, next);
                g_array_append_vals(segments, &moves[i].segment, 1);
            }
            in_leg += moves[i].seconds;
            trail->seconds += moves[i].seconds;
        }
    }
    trail->index = sp_index_new((void *)segments->data, segments->len);
    return trail;
}

void sp_trail_free(sp_trail *trail)
{
    if (trail) {
        g_array_unref(trail->marks);
        sp_index_free(trail->index);
        g_free(trail);
    }
}

double sp_trail_seconds(const sp_trail *trail)
{
    return trail->seconds;
}

static sp_passing passing_at(const mark *place, double share)
{
    const double seconds = sp_move_time_at(&place->move, share);
    return (sp_passing){place->start.leg, place->start.in_leg + seconds,
                        place->start.in_layer + seconds};
}

bool sp_trail_find(const sp_trail *trail, sp_point point, sp_passing *passing)
{
    const size_t nearest = sp_index_nearest(trail->index, point, trail->width / 2);
    if (nearest == SP_NONE) {
        return false;
    }
    const mark *place = &g_array_index(trail->marks, mark, nearest);
    *passing = passing_at(place, sp_segment_nearest(place->move.segment, point));
    return true;
}

/*
 * Between the ends of two moves the interval changes one way only, so the ends of both hold its
 * extremes. They are sampled from just inside, where no other move is as near.
 */
static void sample(const sp_trail *own, const sp_trail *other, bool own_is_above, GArray *bonds)
{
    static const double shares[] = {1e-3, 0.5, 1 - 1e-3};
    for (size_t i = 0; i < own->marks->len; i++) {
        const mark *place = &g_array_index(own->marks, mark, i);
        for (size_t k = 0; k < G_N_ELEMENTS(shares); k++) {
            const sp_passing here = passing_at(place, shares[k]);
            sp_passing there;
            if (sp_trail_find(other, sp_segment_at(place->move.segment, shares[k]), &there)) {
                const sp_passing above = own_is_above ? here : there;
                const sp_passing below = own_is_above ? there : here;
                const sp_time shift = sp_time_from_seconds(above.in_leg - below.in_leg);
                const sp_bond bond = {above.leg, below.leg, shift, shift};
                g_array_append_val(bonds, bond);
            }
        }
    }
}

static int by_legs(const void *a, const void *b)
{
    const sp_bond *first = a;
    const sp_bond *second = b;
    return first->leg != second->leg ? SP_COMPARE(first->leg, second->leg)
                                     : SP_COMPARE(first->below, second->below);
}

void sp_trail_bond(const sp_trail *above, const sp_trail *below, GArray *bonds)
{
    g_autoptr(GArray) samples = SP_ARRAY_OF(sp_bond);
    sample(above, below, true, samples);
    sample(below, above, false, samples);
    g_array_sort(samples, by_legs);
    for (size_t i = 0; i < samples->len; i++) {
        const sp_bond *next = &g_array_index(samples, sp_bond, i);
        if (i == 0 || by_legs(next - 1, next) != 0) {
            g_array_append_vals(bonds, next, 1);
        }
        sp_bond *bond = &g_array_index(bonds, sp_bond, bonds->len - 1);
        bond->least = MIN(bond->least, next->least);
        bond->most = MAX(bond->most, next->most);
    }
}
