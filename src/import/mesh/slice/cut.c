#include "import/mesh/slice/cut.h"

#include "geometry/fit.h"

#include <string.h>

/* Metres by which a point may lie off a straight run. */
static const double STRAIGHT = 1e-4;

enum {
    MOST_LOOSE_ENDS = 200
};

static sp_point crossing(sp_vector low, sp_vector high, double z)
{
    const sp_point top = {high.x, high.y};
    return high.z <= z + SP_EPSILON
               ? top
               : sp_point_between((sp_point){low.x, low.y}, top, (z - low.z) / (high.z - low.z));
}

bool sp_cut_facet(const sp_mesh *mesh, size_t facet, double z, sp_segment *side)
{
    *side = (sp_segment){0};
    for (size_t i = 0; i < 3; i++) {
        const sp_vector a = sp_mesh_corner(mesh, facet, i);
        const sp_vector b = sp_mesh_corner(mesh, facet, (i + 1) % 3);
        if (a.z < z - SP_EPSILON && b.z >= z - SP_EPSILON) {
            side->to = crossing(a, b, z);
        } else if (b.z < z - SP_EPSILON && a.z >= z - SP_EPSILON) {
            side->from = crossing(b, a, z);
        }
    }
    return side->from.x != side->to.x || side->from.y != side->to.y;
}

double sp_cut_length(const sp_mesh *mesh, double z)
{
    double length = 0;
    for (size_t i = 0; i < mesh->facet_count; i++) {
        sp_segment side;
        length += sp_cut_facet(mesh, i, z, &side) ? sp_segment_length(side) : 0;
    }
    return length;
}

/* Side k has the ends 2k and 2k + 1. */
static sp_point end_at(const GArray *sides, size_t end)
{
    const sp_segment *side = &g_array_index(sides, sp_segment, end / 2);
    return end % 2 ? side->to : side->from;
}

typedef struct meeting {
    guint32 ends[2]; /* the first two */
    guint32 count;
} meeting;

static size_t hash_of(sp_point point)
{
    /* Adding 0 turns -0 into 0. */
    const double numbers[] = {point.x + 0.0, point.y + 0.0};
    guint64 bits[2];
    memcpy(bits, numbers, sizeof bits);
    const guint64 odd = G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
    const guint64 mixed = ((bits[0] ^ bits[0] >> 32) * odd) ^ bits[1] ^ bits[1] >> 32;
    return (size_t)((mixed ^ mixed >> 29) * odd >> 32);
}

/* For each end, all that lie at its point. */
static const meeting **find_meetings(const GArray *sides, sp_arena *arena)
{
    const size_t ends = 2 * (size_t)sides->len;
    const size_t mask = ((size_t)1 << g_bit_storage(ends + ends / 4)) - 1;
    meeting *table = SP_NEW(arena, meeting, mask + 1);
    const meeting **meetings = SP_NEW(arena, const meeting *, ends);
    for (size_t end = 0; end < ends; end++) {
        const sp_point at = end_at(sides, end);
        size_t slot = hash_of(at) & mask;
        while (table[slot].count > 0 && (end_at(sides, table[slot].ends[0]).x != at.x ||
                                         end_at(sides, table[slot].ends[0]).y != at.y)) {
            slot = (slot + 1) & mask;
        }
        table[slot].ends[table[slot].count > 0] = (guint32)end;
        table[slot].count++;
        meetings[end] = &table[slot];
    }
    return meetings;
}

void sp_cut_chain(const GArray *sides, sp_arena *arena, GArray *curves)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const meeting **meetings = find_meetings(sides, scratch);
    bool *used = SP_NEW(scratch, bool, sides->len);
    sp_point *points = SP_NEW(scratch, sp_point, sides->len + 1);
    /* From the start of a side where that is possible, so that chains keep their direction. */
    enum {
        FORWARDS,
        BACKWARDS,
        LOOPS
    };
    for (int round = FORWARDS; round <= LOOPS; round++) {
        for (size_t first = round == BACKWARDS; first < 2 * (size_t)sides->len; first += 2) {
            if (used[first / 2] || (round != LOOPS && meetings[first]->count == 2)) {
                continue;
            }
            size_t count = 0;
            points[count++] = end_at(sides, first);
            for (size_t end = first; !used[end / 2];) {
                used[end / 2] = true;
                points[count++] = end_at(sides, end ^ 1);
                const meeting *next = meetings[end ^ 1];
                end = next->count == 2 ? next->ends[next->ends[0] == (end ^ 1)] : end;
            }
            const bool loop = round == LOOPS;
            const sp_curve curve = sp_curve_thin(arena, points, count - loop, loop, STRAIGHT);
            g_array_append_vals(curves, &curve, curve.count > 0);
        }
    }
}

bool sp_cut_close(GArray *sides)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const meeting **meetings = find_meetings(sides, scratch);
    g_autoptr(GArray) loose = SP_ARRAY_OF(sp_point);
    for (size_t end = 0; end < 2 * (size_t)sides->len; end++) {
        const sp_point at = end_at(sides, end);
        g_array_append_vals(loose, &at, meetings[end]->count % 2 && meetings[end]->ends[0] == end);
    }
    const sp_point *ends = (void *)loose->data;
    while (loose->len > 1 && loose->len <= MOST_LOOSE_ENDS) {
        guint pair[2] = {1, 0};
        double least = INFINITY;
        for (guint i = 1; i < loose->len; i++) {
            for (guint k = 0; k < i; k++) {
                if (sp_point_distance(ends[i], ends[k]) < least) {
                    least = sp_point_distance(ends[i], ends[k]);
                    pair[0] = i;
                    pair[1] = k;
                }
            }
        }
        const sp_segment bridge = sp_segment_line(ends[pair[0]], ends[pair[1]]);
        g_array_append_val(sides, bridge);
        g_array_remove_index_fast(loose, pair[0]);
        g_array_remove_index_fast(loose, pair[1]);
    }
    return loose->len == 0;
}
