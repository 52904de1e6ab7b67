/* Follows the joints into chains, and makes one line of each straight run. */
#include "import/drawing/mend/mend.h"

#include "import/drawing/mend/ends.h"

/* Metres by which a point may lie off a line and still be part of it. */
static const double STRAIGHT = 1e-4;

typedef struct walk {
    const GArray *segments;
    const size_t *partners;
    bool *used; /* for each segment */
    sp_arena *arena;
    GArray *curves;
    sp_tally *specks;
} walk;

/* The directions, as turns from the first, in which a line passes every point of a run so far. */
typedef struct run {
    sp_point direction;
    double least, most;
} run;

static run run_from(sp_segment first)
{
    return (run){sp_point_sub(first.to, first.from), -G_PI, G_PI};
}

/* Comparing neighbours alone would turn a finely drawn curve into its chord. */
static bool extends(run *straight, sp_segment line, sp_segment next)
{
    const sp_point so_far = sp_point_sub(line.to, line.from);
    if (!sp_segment_is_line(line) || !sp_segment_is_line(next) ||
        sp_point_dot(so_far, sp_point_sub(next.to, next.from)) <= 0) {
        return false;
    }
    const double bearing = sp_point_turn(straight->direction, so_far);
    const double play = STRAIGHT / sp_segment_length(line);
    straight->least = fmax(straight->least, bearing - play);
    straight->most = fmin(straight->most, bearing + play);
    const double wanted = sp_point_turn(straight->direction, sp_point_sub(next.to, line.from));
    return straight->least <= wanted && wanted <= straight->most;
}

/* A loop starts at its sharpest corner, so that its seam does not lie within a straight run. */
static size_t sharpest_corner(const GArray *chain)
{
    size_t corner = 0;
    double least = INFINITY;
    for (size_t i = 0; i < chain->len; i++) {
        const sp_segment before = g_array_index(chain, sp_segment, (i > 0 ? i : chain->len) - 1);
        const sp_segment after = g_array_index(chain, sp_segment, i);
        const double cosine =
            sp_point_dot(sp_segment_direction(before, 1), sp_segment_direction(after, 0));
        const bool both_lines = sp_segment_is_line(before) && sp_segment_is_line(after);
        const double smoothness = both_lines ? cosine : fmin(cosine, 1 - 2 * SP_EPSILON);
        if (smoothness < least - SP_EPSILON) {
            least = smoothness;
            corner = i;
        }
    }
    return corner;
}

static GArray *merged(const GArray *chain, size_t start)
{
    GArray *result = SP_ARRAY_OF(sp_segment);
    sp_segment last = g_array_index(chain, sp_segment, start);
    run straight = run_from(last);
    for (size_t i = 1; i < chain->len; i++) {
        const sp_segment next = g_array_index(chain, sp_segment, (start + i) % chain->len);
        if (extends(&straight, last, next)) {
            last.to = next.to;
        } else {
            g_array_append_val(result, last);
            last = next;
            straight = run_from(last);
        }
    }
    g_array_append_val(result, last);
    return result;
}

static void add_chain(walk *state, size_t first_end)
{
    g_autoptr(GArray) chain = SP_ARRAY_OF(sp_segment);
    double length = 0;
    size_t end = first_end;
    do {
        const sp_segment segment = sp_end_segment(state->segments, end);
        g_array_append_val(chain, segment);
        length += sp_segment_length(segment);
        state->used[end / 2] = true;
        end = state->partners[sp_end_opposite(end)];
    } while (end != SP_NONE && end != first_end);
    const bool closed = end == first_end;
    sp_curve curve = {0};
    if (length >= SP_MEND_SPECK) {
        g_autoptr(GArray) segments = merged(chain, closed ? sharpest_corner(chain) : 0);
        curve = sp_curve_from_segments(state->arena, segments, closed);
    }
    if (curve.count > 0) {
        g_array_append_val(state->curves, curve);
    } else {
        sp_tally_add(state->specks, length);
    }
}

bool sp_mend(GArray *segments, sp_arena *arena, GArray *curves, sp_mending *mending)
{
    *mending = (sp_mending){0};
    if (!sp_mend_doubles(segments, &mending->doubles)) {
        return false;
    }
    const size_t ends = 2 * (size_t)segments->len;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    size_t *partners = SP_NEW(scratch, size_t, ends);
    if (!sp_mend_joints(segments, partners, &mending->gaps)) {
        return false;
    }
    bool *used = SP_NEW(scratch, bool, ends / 2);
    walk state = {segments, partners, used, arena, curves, &mending->specks};
    for (size_t end = 0; end < ends; end++) {
        if (partners[end] == SP_NONE && !used[end / 2]) {
            add_chain(&state, end);
        }
    }
    /* What is left has no loose end. */
    for (size_t end = 0; end < ends; end += 2) {
        if (!used[end / 2]) {
            add_chain(&state, end);
        }
    }
    return true;
}
