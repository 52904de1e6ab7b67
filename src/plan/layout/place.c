#include "plan/layout/place.h"

#include "plan/layout/cover.h"

enum {
    MOST_BEARINGS = 8,
    POSITIONS_TRIED = 300, /* on a large level, further bearings stop at about this many in all */
    CENTRINGS = 3,
    MOST_RELIEFS = 8
};

/* Radians. Off the axes, along which walls tend to run, and stepping by the golden angle. */
static const double FIRST_BEARING = 0.3;
static const double BEARING_STEP = 2.39996;

typedef struct spot {
    sp_point at;
    const sp_footing *footing;
} spot;

static void cover_demand(const sp_demand *demand, GArray *spots)
{
    g_autoptr(sp_cover) cover = sp_cover_new(demand);
    g_autoptr(GArray) best = sp_cover_advance(cover, FIRST_BEARING);
    for (guint i = 1; i < MOST_BEARINGS && best->len > 1 && i * best->len < POSITIONS_TRIED; i++) {
        GArray *other = sp_cover_advance(cover, FIRST_BEARING + i * BEARING_STEP);
        GArray *worse = other->len < best->len ? best : other;
        best = worse == best ? other : best;
        g_array_unref(worse);
    }
    sp_cover_cross(cover);
    sp_cover_shrink(cover, best);
    for (size_t i = 0; i < best->len; i++) {
        const guint candidate = g_array_index(best, guint, i);
        const spot one = {g_array_index(cover->candidates, sp_candidate, candidate).at,
                          &demand->footing};
        g_array_append_val(spots, one);
    }
}

static void order_spots(GArray *spots)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    g_autoptr(GArray) before = g_array_copy(spots);
    sp_point *points = SP_NEW(scratch, sp_point, spots->len);
    size_t *order = SP_NEW(scratch, size_t, spots->len);
    for (size_t i = 0; i < spots->len; i++) {
        points[i] = g_array_index(spots, spot, i).at;
    }
    sp_place_tour(points, spots->len, order);
    for (size_t i = 0; i < spots->len; i++) {
        g_array_index(spots, spot, i) = g_array_index(before, spot, order[i]);
    }
}

static sp_share *share_among(sp_storey *storey, GArray *spots, GArray *positions, sp_error **error)
{
    order_spots(spots);
    g_array_set_size(positions, 0);
    g_array_append_vals(positions, storey->given, (guint)storey->given_count);
    g_array_set_size(positions, positions->len + spots->len);
    for (size_t i = 0; i < spots->len; i++) {
        g_array_index(positions, sp_position, storey->given_count + i) = (sp_position){
            .id = "a placed position",
            .origin = storey->scenario->levels[storey->level].origin,
            .level = storey->level,
            .at = g_array_index(spots, spot, i).at,
            .step = SP_NONE,
            .robot = SP_NONE,
        };
    }
    const sp_share_request request = {(const sp_position *)positions->data, positions->len,
                                      storey->given_count};
    return sp_share_new(storey, request, error);
}

/* Moves a spot to the roomiest place from which it reaches all that it has been given. */
static void centre(const sp_share *share, size_t post, spot *own)
{
    const sp_fleet *fleet = share->storey->fleet;
    const sp_robot *robot = own->footing->robot;
    bool is_needed = robot == &fleet->common;
    for (size_t i = 0; i < fleet->kind_count; i++) {
        is_needed |= robot == fleet->kinds[i] && (share->posts[post].kinds & sp_kinds_of(i));
    }
    /* A place that suits the robot it was found for may be too tight for the one it now needs. */
    if (!is_needed) {
        return;
    }
    const GArray *lots = share->posts[post].lots;
    g_autoptr(GArray) corners = SP_ARRAY_OF(sp_point);
    for (size_t i = 0; i < lots->len; i++) {
        const sp_shape *shape = share->lots[g_array_index(lots, size_t, i)].shape;
        g_array_append_vals(corners, shape->corners, (guint)shape->corner_count);
    }
    sp_points_keep_hull(corners);
    const sp_footing_query query = {(const sp_point *)corners->data, corners->len,
                                    own->footing->reach, SP_FOOTING_ROOMIEST};
    sp_footing_find(own->footing, query, &own->at);
}

/* Drops idle spots, and doubles those with too long a layer. True if it did either. */
static bool revise(const sp_share *share, GArray *spots, bool centring, bool relieving)
{
    bool changed = false;
    for (guint i = spots->len; i-- > 0;) {
        const size_t post = share->storey->given_count + i;
        if (share->posts[post].lots->len == 0) {
            g_array_remove_index(spots, i);
            changed = true;
            continue;
        }
        if (centring) {
            centre(share, post, &g_array_index(spots, spot, i));
        }
        if (relieving && sp_share_is_overloaded(share, post)) {
            const spot twin = g_array_index(spots, spot, i);
            g_array_append_val(spots, twin);
            changed = true;
        }
    }
    return changed;
}

/* Puts a spot by each given position whose layer is too long. True if there is one. */
static bool relieve_given(const sp_share *share, const sp_footing *footing, GArray *spots)
{
    const guint before = spots->len;
    for (size_t i = 0; i < share->storey->given_count; i++) {
        if (sp_share_is_overloaded(share, i)) {
            spot twin = {share->posts[i].position->at, footing};
            centre(share, i, &twin);
            if (sp_footing_nudge(footing, footing->reach, &twin.at)) {
                g_array_append_val(spots, twin);
            }
        }
    }
    return spots->len > before;
}

sp_share *sp_place_positions(sp_storey *storey, GArray *positions, sp_error **error)
{
    size_t demand_count = 0;
    const sp_demand *demands = sp_demands_find(storey, &demand_count, error);
    if (!demands) {
        return NULL;
    }
    g_autoptr(GArray) spots = SP_ARRAY_OF(spot);
    for (size_t i = 0; i < demand_count; i++) {
        if (demands[i].target_count > 0) {
            cover_demand(&demands[i], spots);
        }
    }
    bool changed = false;
    for (int round = 0;; round++) {
        g_autoptr(sp_share) share = share_among(storey, spots, positions, error);
        if (!share) {
            return NULL;
        }
        const bool relieving = round < CENTRINGS + MOST_RELIEFS;
        const bool centring = round < CENTRINGS || (changed && relieving);
        changed = revise(share, spots, centring, relieving);
        changed |= relieving && relieve_given(share, &demands[0].footing, spots);
        if (!changed && !centring) {
            return g_steal_pointer(&share);
        }
    }
}
