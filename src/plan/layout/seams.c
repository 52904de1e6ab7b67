/*
 * Shifts the cuts between sections to where they do least harm. Lots that touch are tied, and a
 * tie between two posts has a price: 1 for a bead of the wall's full height. So a cut costs less
 * through an opening, and a section that its neighbour can take over saves two.
 */
#include "plan/layout/share.h"

/* In cells: the shortest section, and the shortest end of a bead, that is no sliver. */
static const size_t LEAST_SECTION = 6;
static const double LEAST_END = 2.5;

static const double PRICE_OF_SLIVER = 4;   /* times that of the cut */
static const double PRICE_OF_REST = 50;    /* of printing on another position's work */
static const double PRICE_OF_METRE = 0.02; /* of a lot's distance from its post */

enum {
    MOST_ROUNDS = 6
};

typedef struct tie {
    size_t from, to; /* lots; each tie is listed from both */
    double price;
} tie;

typedef struct net {
    sp_share *share;
    const tie *ties; /* by `from` */
    size_t *first;   /* for each lot and one more: where its ties start */
    size_t *seen;    /* for each lot, the last search that met it */
    size_t search;
    GArray *queue; /* of lots */
} net;

static void add_tie(GArray *ties, size_t a, size_t b, double price)
{
    const tie both[] = {{a, b, price}, {b, a, price}};
    if (a != b) {
        g_array_append_vals(ties, both, G_N_ELEMENTS(both));
    }
}

static void tie_cells(const sp_share *share, size_t number, GArray *ties)
{
    const sp_storey *storey = share->storey;
    const sp_part *part = &storey->parts[number];
    const sp_portion *portion = &share->portions[number];
    const sp_cell_span *spans = portion->cells.spans;
    for (size_t first = 0, end = 0; first < portion->cells.span_count; first = end) {
        while (end < portion->cells.span_count && spans[end].stroke == spans[first].stroke) {
            end++;
        }
        const sp_stroke *stroke = &part->strokes[spans[first].stroke];
        const double length = sp_curve_length(&stroke->curve);
        const double price = (double)(stroke->end_layer - stroke->first_layer) *
                             storey->scenario->process.layer_height / part->shape.height;
        for (size_t i = stroke->curve.closed ? first : first + 1; i < end; i++) {
            const double shorter =
                stroke->curve.closed ? length / 4 : fmin(spans[i].along, length - spans[i].along);
            const double lack = fmax(0, 1 - shorter / (LEAST_END * storey->cell_size));
            add_tie(ties, portion->first_lot + spans[i > first ? i - 1 : end - 1].cell,
                    portion->first_lot + spans[i].cell,
                    price * (lack > 0 ? PRICE_OF_SLIVER * (1 + lack) : 1));
        }
    }
}

static size_t lot_at(const sp_portion *portion, sp_point at)
{
    size_t nearest = 0;
    double least = INFINITY;
    for (size_t i = 0; i < portion->cells.count; i++) {
        const double distance = sp_point_distance(portion->cells.shapes[i].centre, at);
        if (distance < least) {
            nearest = i;
            least = distance;
        }
    }
    return portion->first_lot + nearest;
}

static int by_lot(const void *a, const void *b)
{
    const size_t first = ((const tie *)a)->from;
    const size_t second = ((const tie *)b)->from;
    return (first > second) - (first < second);
}

static GArray *find_ties(const sp_share *share)
{
    GArray *ties = SP_ARRAY_OF(tie);
    for (size_t i = 0; i < share->storey->part_count; i++) {
        tie_cells(share, i, ties);
    }
    for (size_t i = 0; i < share->storey->rests->len; i++) {
        const sp_rest rest = g_array_index(share->storey->rests, sp_rest, i);
        add_tie(ties, lot_at(&share->portions[rest.upper], rest.at),
                lot_at(&share->portions[rest.lower], rest.at), PRICE_OF_REST);
    }
    g_array_sort(ties, by_lot);
    return ties;
}

static void start_search(net *all, size_t lot)
{
    g_array_set_size(all->queue, 0);
    g_array_append_val(all->queue, lot);
    all->seen[lot] = ++all->search;
}

/* Queues the lots tied to one that belong to `post`, or to any if that is SP_NONE. */
static void queue_neighbours(net *all, size_t lot, size_t post)
{
    for (size_t i = all->first[lot]; i < all->first[lot + 1]; i++) {
        const size_t next = all->ties[i].to;
        if (all->seen[next] != all->search &&
            (post == SP_NONE || all->share->lots[next].post == post)) {
            all->seen[next] = all->search;
            g_array_append_val(all->queue, next);
        }
    }
}

static double price_of_move(const net *all, size_t number, const sp_choice *choice)
{
    const sp_lot *lot = &all->share->lots[number];
    double price = PRICE_OF_METRE * (choice->cost - sp_lot_choice(lot, lot->post)->cost);
    for (size_t i = all->first[number]; i < all->first[number + 1]; i++) {
        const size_t post = all->share->lots[all->ties[i].to].post;
        price += all->ties[i].price * ((post != choice->post) - (post != lot->post));
    }
    return price;
}

/* Spreads a post over another's lots from `start` on, and keeps as many as pay best. */
static bool push_cut(net *all, size_t start, size_t post)
{
    sp_share *share = all->share;
    const size_t loser = share->lots[start].post;
    g_autoptr(GArray) taken = SP_ARRAY_OF(size_t);
    double price = 0;
    double least = -SP_EPSILON;
    size_t keep = 0;
    start_search(all, start);
    for (size_t i = 0; i < all->queue->len; i++) {
        const size_t lot = g_array_index(all->queue, size_t, i);
        const sp_choice *choice = sp_lot_choice(&share->lots[lot], post);
        if (choice && sp_share_accepts(share, &share->lots[lot], choice)) {
            price += price_of_move(all, lot, choice);
            sp_share_move(share, lot, post);
            g_array_append_val(taken, lot);
            queue_neighbours(all, lot, loser);
            keep = price < least ? taken->len : keep;
            least = fmin(least, price);
        }
    }
    for (size_t i = taken->len; i-- > keep;) {
        sp_share_move(share, g_array_index(taken, size_t, i), loser);
    }
    return keep > 0;
}

/* How many lots hang together with one at its post, counted up to about `enough`. */
static size_t section_size(net *all, size_t start, size_t enough)
{
    start_search(all, start);
    for (size_t i = 0; i < all->queue->len && all->queue->len < enough; i++) {
        queue_neighbours(all, g_array_index(all->queue, size_t, i), all->share->lots[start].post);
    }
    return all->queue->len;
}

/* Lets a section that is too short take a cell from a neighbour that can spare one. */
static bool widen_sliver(net *all, const tie *cut)
{
    sp_share *share = all->share;
    const size_t post = share->lots[cut->from].post;
    const sp_choice *choice = sp_lot_choice(&share->lots[cut->to], post);
    if (cut->price >= PRICE_OF_REST || !choice ||
        !sp_share_accepts(share, &share->lots[cut->to], choice) ||
        section_size(all, cut->from, LEAST_SECTION) >= LEAST_SECTION ||
        section_size(all, cut->to, LEAST_SECTION + 1) <= LEAST_SECTION) {
        return false;
    }
    sp_share_move(share, cut->to, post);
    return true;
}

static bool push_from(net *all, const tie *cut)
{
    return push_cut(all, cut->to, all->share->lots[cut->from].post);
}

static void mend_cuts(net *all, bool (*mend)(net *all, const tie *cut))
{
    const sp_lot *lots = all->share->lots;
    bool changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
        changed = false;
        for (size_t i = 0; i < all->first[all->share->lot_count]; i++) {
            if (lots[all->ties[i].from].post != lots[all->ties[i].to].post) {
                changed |= mend(all, &all->ties[i]);
            }
        }
    }
}

void sp_share_seams(sp_share *share)
{
    g_autoptr(GArray) ties = find_ties(share);
    g_autoptr(GArray) queue = SP_ARRAY_OF(size_t);
    net all = {
        .share = share,
        .ties = (const tie *)ties->data,
        .first = SP_NEW(share->arena, size_t, share->lot_count + 1),
        .seen = SP_NEW(share->arena, size_t, share->lot_count),
        .queue = queue,
    };
    for (size_t i = 0; i < ties->len; i++) {
        all.first[all.ties[i].from + 1]++;
    }
    for (size_t i = 0; i < share->lot_count; i++) {
        all.first[i + 1] += all.first[i];
    }
    mend_cuts(&all, push_from);
    mend_cuts(&all, widen_sliver);
}
